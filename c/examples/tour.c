/* A sign, a hit, a clipped polygon and a query. docs/c.md says how to build this. */
#include <bezout.h>
#include <stdio.h>
#include <stdlib.h>

static int checked(int result) {
    if (BEZOUT_IS_ERROR(result)) {
        fprintf(stderr, "bezout: %s\n", bezout_error_message(result));
        exit(EXIT_FAILURE);
    }
    return result;
}

static void sign(void) {
    /* In doubles, both products underflow to zero. */
    const double a[2] = {0, 0}, b[2] = {1e-200, 0}, c[2] = {0, 1e-200};
    printf("orient2d: %d\n", checked(bezout_orient2d(a, b, c)));
}

static void hits(void) {
    const bezout_shape road = bezout_segment(0, 5, 9, 5);
    const bezout_shape dome = bezout_arc_through(8, 0, 3, 5, -2, 0);
    bezout_hit found[BEZOUT_MAX_HITS];
    int count = checked(bezout_intersect(&road, &dome, found));
    for (int i = 0; i < count; i++) {
        const char *contact = found[i].contact == BEZOUT_CONTACT_TANGENT ? "tangent" : "not tangent";
        printf("hit: (%g, %g), %s\n", found[i].point[0], found[i].point[1], contact);
    }
}

static void clip(void) {
    const double lawn_xy[] = {0, 0, 4, 0, 4, 4, 0, 4}, bed_xy[] = {1, 1, 3, 1, 2, 3};
    const bezout_region lawn = {.xy = lawn_xy, .point_count = 4}, bed = {.xy = bed_xy, .point_count = 3};
    bezout_clipped *grass;
    checked(bezout_clip(BEZOUT_DIFFERENCE, &lawn, &bed, &grass));

    printf("area: %g\n", grass->area);
    const bezout_region *region = &grass->region;
    for (size_t p = 0; p < region->polygon_count; p++) {
        for (size_t r = region->polygon_offsets[p]; r < region->polygon_offsets[p + 1]; r++) {
            printf("%s:", r == region->polygon_offsets[p] ? "shell" : "hole");
            for (size_t i = region->ring_offsets[r]; i < region->ring_offsets[r + 1]; i++) {
                printf(" (%g, %g)", region->xy[2 * i], region->xy[2 * i + 1]);
            }
            printf("\n");
        }
    }
    bezout_clipped_free(grass);
}

static void query(void) {
    const char *loop = "{\"op\":\"self_intersect\",\"a\":{\"bezier\":{\"points\":[[-6,0],[10,10],[-10,10],[6,0]]}}}";
    char *answer;
    int result = bezout_query(loop, &answer);
    if (answer) printf("answer: %s\n", answer);
    bezout_string_free(answer);
    checked(result);
}

int main(void) {
    sign();
    hits();
    clip();
    query();
    return EXIT_SUCCESS;
}
