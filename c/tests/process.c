/* What a host program may do around its calls: change the float mode, start threads, fork, and refuse threads. */
#define _POSIX_C_SOURCE 200809L
#include <bezout.h>
#include <pthread.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

#ifdef __x86_64__
#include <xmmintrin.h>

static void float_modes(void) {
    const double o[2] = {0, 0}, x[2] = {5e-324, 0}, y[2] = {0, 5e-324};
    const bezout_shape a = bezout_segment(0, 0, 1, 2), b = bezout_segment(0, 1, 1, -7);
    const unsigned plain = _mm_getcsr(), flags = 0x3f;
    /* Flushing as -ffast-math does; rounding down, up and to zero; trapping on everything. */
    const unsigned modes[] = {0x9fc0, 0x3f80, 0x5f80, 0x7f80, 0};
    for (size_t i = 0; i < sizeof modes / sizeof *modes; i++) {
        bezout_hit found[BEZOUT_MAX_HITS];
        _mm_setcsr(modes[i]);
        const int sign = bezout_orient2d(o, x, y), count = bezout_intersect(&a, &b, found);
        const unsigned after = _mm_getcsr();
        _mm_setcsr(plain);
        CHECK(sign == 1 && count == 1 && found[0].point[0] == 0.1 && found[0].point[1] == 0.2);
        CHECK((after & ~flags) == modes[i]);
    }
}
#else
static void float_modes(void) {}
#endif

/* A union that is large enough for the pool: squares of area 4, each of which shares 1 with the next. */
static int large_union(void) {
    enum { COUNT = 1500 };
    double(*xy)[8] = malloc(COUNT * sizeof *xy);
    bezout_region *operands = malloc(COUNT * sizeof *operands);
    CHECK(xy && operands);
    for (int i = 0; i < COUNT; i++) {
        memcpy(xy[i], (double[]){i, i, i + 2, i, i + 2, i + 2, i, i + 2}, sizeof *xy);
        operands[i] = (bezout_region){.xy = xy[i], .point_count = 4};
    }
    bezout_clipped *clipped;
    const int result = bezout_combine(BEZOUT_UNION, operands, COUNT, 0, &clipped);
    CHECK(result == BEZOUT_OK ? clipped->area == 3 * COUNT + 1 : !clipped);
    bezout_clipped_free(clipped);
    free(operands);
    free(xy);
    return result;
}

static void *unite(void *unused) {
    CHECK(large_union() == BEZOUT_OK);
    return unused;
}

static void threads(void) {
    pthread_t started[3];
    for (int i = 0; i < 3; i++) CHECK(pthread_create(&started[i], NULL, unite, NULL) == 0);
    for (int i = 0; i < 3; i++) CHECK(pthread_join(started[i], NULL) == 0);
}

static void in_child(void (*work)(void)) {
    const pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        alarm(120); /* A hang is a failure. */
        work();
        exit(EXIT_SUCCESS);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SUCCESS);
}

static void unite_once(void) { unite(NULL); }

static void unite_and_fork(void) {
    unite_once();
    in_child(unite_once);
}

/* No thread can have such a stack, so the pool panics. */
static void panic(void) {
    CHECK(setenv("RUST_MIN_STACK", "1000000000000000000", 1) == 0 && freopen("/dev/null", "w", stderr));
    CHECK(large_union() == BEZOUT_ERROR_INTERNAL);
    const double o[2] = {0, 0}, x[2] = {1, 0}, y[2] = {0, 1};
    CHECK(bezout_orient2d(o, x, y) == 1);
}

int main(void) {
    in_child(panic);
    float_modes();
    threads();
    in_child(unite_and_fork);
    return EXIT_SUCCESS;
}
