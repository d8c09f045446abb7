/* Every function through the header, with good input and bad. Run under valgrind, it checks ownership too. */
#include <bezout.h>
#include <math.h>
#include <string.h>

#include "check.h"

static void signs(void) {
    const double o[3] = {0, 0, 0}, x[3] = {2, 0, 0}, y[3] = {0, 2, 0}, down[3] = {0, 0, -2};
    const double in[3] = {1, 1, -1}, on[3] = {2, 2, 0}, out[3] = {3, 3, 3};
    CHECK(bezout_orient2d(o, x, y) == 1 && bezout_orient2d(o, y, x) == -1 && bezout_orient2d(o, in, on) == 0);
    CHECK(bezout_orient3d(o, x, y, in) == 1 && bezout_orient3d(o, x, y, out) == -1);
    CHECK(bezout_orient3d(o, x, y, on) == 0);
    CHECK(bezout_incircle(o, x, y, in) == 1 && bezout_incircle(o, x, y, out) == -1);
    CHECK(bezout_incircle(o, x, y, on) == 0);
    CHECK(bezout_insphere(o, x, y, down, in) == 1 && bezout_insphere(o, x, y, down, out) == -1);
    CHECK(bezout_insphere(o, x, y, down, on) == 0);

    const double nan[3] = {0, NAN, 0}, infinite[3] = {-INFINITY, 0, 0}, *bad[] = {NULL, nan, infinite};
    for (int which = 0; which < 3; which++) {
        for (int at = 0; at < 5; at++) {
            const int error = bad[which] ? BEZOUT_ERROR_NOT_FINITE : BEZOUT_ERROR_NULL_POINTER;
            const double *p[5] = {o, x, y, down, in};
            p[at] = bad[which];
            CHECK(at >= 3 || bezout_orient2d(p[0], p[1], p[2]) == error);
            CHECK(at >= 4 || bezout_orient3d(p[0], p[1], p[2], p[3]) == error);
            CHECK(at >= 4 || bezout_incircle(p[0], p[1], p[2], p[3]) == error);
            CHECK(bezout_insphere(p[0], p[1], p[2], p[3], p[4]) == error);
        }
    }
}

static int refuses(bezout_shape bad, int error) {
    const bezout_shape good = bezout_segment(0, 0, 1, 1);
    bezout_hit found[BEZOUT_MAX_HITS];
    return bezout_intersect(&bad, &good, found) == error && bezout_intersect(&good, &bad, found) == error &&
           bezout_intersects(&bad, &good) == error && bezout_intersects(&good, &bad) == error;
}

static void hits(void) {
    const bezout_shape spur = bezout_segment(2, 3, 2, 0), road = bezout_line(0, 0, 8, 0), back = bezout_ray(4, 0, -2, 0);
    bezout_hit found[BEZOUT_MAX_HITS], *hit = found;
    CHECK(bezout_intersect(&spur, &road, found) == 1 && hit->kind == BEZOUT_HIT_KIND_POINT);
    CHECK(hit->point[0] == 2 && hit->point[1] == 0 && hit->t[0] == 1 && hit->t[1] == 0.25);
    CHECK(hit->contact == BEZOUT_CONTACT_TRANSVERSAL && hit->hit_class == BEZOUT_CLASS_T);
    CHECK(hit->ends == BEZOUT_AT_A_END && hit->multiplicity == 1 && hit->reserved[3] == 0);
    CHECK(bezout_intersect(&road, &back, found) == 1 && hit->kind == BEZOUT_HIT_KIND_OVERLAP);
    CHECK(hit->direction == BEZOUT_DIRECTION_OPPOSITE && isnan(hit->point[0]) && isnan(hit->t[1]));
    CHECK(hit->end_point[0] == 4 && hit->end_t[0] == 0.5 && hit->end_t[1] == 0);

    const bezout_shape top = bezout_arc_with_bulge(1, 0, -1, 0, 1), bottom = bezout_arc_around(0, 0, 1, -3, 0, 2, 0);
    CHECK(bezout_intersect(&top, &bottom, found) == 2 && found[1].hit_class == BEZOUT_CLASS_V);
    CHECK(found[1].point[0] == -1 && found[1].ends == (BEZOUT_AT_A_END | BEZOUT_AT_B_START));
    CHECK(bezout_intersects(&top, &road) == 1 && bezout_intersects(&top, &spur) == 0);

    CHECK(refuses(bezout_segment(0, 0, NAN, 1), BEZOUT_ERROR_NOT_FINITE));
    CHECK(refuses(bezout_arc_through(0, 0, 1, INFINITY, 2, 0), BEZOUT_ERROR_NOT_FINITE));
    CHECK(refuses(bezout_circle(0, 0, 0), BEZOUT_ERROR_RADIUS_NOT_POSITIVE));
    CHECK(refuses(bezout_ray(1, 1, 0, 0), BEZOUT_ERROR_ZERO_DIRECTION));
    CHECK(refuses(bezout_line(1, 1, 1, 1), BEZOUT_ERROR_COINCIDENT_POINTS));
    CHECK(refuses((bezout_shape){.kind = 0}, BEZOUT_ERROR_UNKNOWN_VALUE));
    CHECK(bezout_intersect(NULL, &top, found) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(bezout_intersect(&top, NULL, found) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(bezout_intersect(&top, &top, NULL) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(bezout_intersects(NULL, &top) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(bezout_intersects(&top, NULL) == BEZOUT_ERROR_NULL_POINTER);
}

/* The area of a result, or the error. */
static double area(int32_t operation, const bezout_region *operands, size_t count, double grid) {
    bezout_clipped stale, *clipped = &stale;
    const int result = bezout_combine(operation, operands, count, grid, &clipped);
    CHECK((result == BEZOUT_OK) == (clipped != NULL));
    const double found = clipped ? clipped->area : result;
    bezout_clipped_free(clipped);
    return found;
}

static double area_of(bezout_region region) { return area(BEZOUT_UNION, &region, 1, 0); }

/* Squares of areas 16 and 4 that share 1, both counter-clockwise; and a clockwise one of area 9. */
static const double squares[] = {0, 0, 4, 0, 4, 4, 0, 4, 3, 3, 5, 3, 5, 5, 3, 5, 7, 0, 7, 3, 10, 3, 10, 0};
static const size_t fours[] = {0, 4, 8, 12};

static void clipping(void) {
    const bezout_region each[] = {
        {.xy = squares, .point_count = 4}, {.xy = squares + 8, .point_count = 4}, {.xy = squares + 16, .point_count = 4}};
    CHECK(area(BEZOUT_INTERSECTION, each, 2, 0) == 1 && area(BEZOUT_UNION, each, 3, 0) == 28);
    CHECK(area(BEZOUT_DIFFERENCE, each, 2, 0) == 15 && area(BEZOUT_XOR, each, 2, 0) == 18);
    CHECK(area(BEZOUT_UNION, NULL, 0, 0) == 0 && area_of((bezout_region){.xy = NULL}) == 0);

    bezout_region all = {.xy = squares, .point_count = 12, .ring_offsets = fours, .ring_count = 3};
    const struct { int32_t fill; double together, grouped; } fills[] = {
        {BEZOUT_FILL_ANY_POLYGON, 27, 28}, {BEZOUT_FILL_EVEN_ODD, 27, 27}, {BEZOUT_FILL_NONZERO, 28, 28},
        {BEZOUT_FILL_POSITIVE, 19, 19},    {BEZOUT_FILL_NEGATIVE, 9, 9},   {BEZOUT_FILL_SHELL_MINUS_HOLES, 15, 19}};
    for (size_t i = 0; i < sizeof fills / sizeof *fills; i++) {
        all.fill = fills[i].fill;
        bezout_region grouped = all;
        grouped.polygon_offsets = (const size_t[]){0, 1, 1, 3};
        grouped.polygon_count = 3;
        CHECK(area_of(all) == fills[i].together && area_of(grouped) == fills[i].grouped);
    }

    /* A result is an operand, and the next result does not point into it. */
    bezout_clipped *first, *second;
    CHECK(bezout_clip(BEZOUT_XOR, &each[0], &each[1], &first) == BEZOUT_OK && first->region.polygon_count == 2);
    CHECK(bezout_clip(BEZOUT_INTERSECTION, &first->region, &each[1], &second) == BEZOUT_OK);
    bezout_clipped_free(first);
    const double corner[] = {3, 4, 4, 4, 4, 3, 5, 3, 5, 5, 3, 5};
    CHECK(second->region.point_count == 6 && memcmp(second->region.xy, corner, sizeof corner) == 0 && !second->mended);
    bezout_clipped_free(second);

    /* On this grid the sliver collapses, but the area is that of the exact result. */
    const bezout_region sliver = {.xy = (const double[]){0, 0, 8, 0, 8, 0.25}, .point_count = 3};
    CHECK(bezout_combine(BEZOUT_UNION, &sliver, 1, 1, &first) == BEZOUT_OK && first->mended && first->area == 1);
    CHECK(first->region.polygon_count == 0 && first->region.point_count == 0 && first->region.ring_offsets[0] == 0);
    bezout_clipped_free(first);
}

static void bad_clipping(void) {
    const bezout_region good = {.xy = squares, .point_count = 4};
    CHECK(area(0, &good, 1, 0) == BEZOUT_ERROR_UNKNOWN_VALUE);
    CHECK(area(BEZOUT_UNION, NULL, 1, 0) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(area(BEZOUT_UNION, &good, SIZE_MAX, 0) == BEZOUT_ERROR_LIMIT);
    CHECK(area(BEZOUT_UNION, &good, 1, -1) == BEZOUT_ERROR_BAD_GRID);
    CHECK(area(BEZOUT_UNION, &good, 1, 1e-310) == BEZOUT_ERROR_BAD_GRID);
    CHECK(area(BEZOUT_UNION, &good, 1, NAN) == BEZOUT_ERROR_NOT_FINITE);
    CHECK(area_of((bezout_region){.fill = 6}) == BEZOUT_ERROR_UNKNOWN_VALUE);
    CHECK(area_of((bezout_region){.point_count = 1}) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(area_of((bezout_region){.ring_count = 1}) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(area_of((bezout_region){.polygon_count = 1}) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(area_of((bezout_region){.xy = squares, .point_count = SIZE_MAX}) == BEZOUT_ERROR_LIMIT);
    CHECK(area_of((bezout_region){.ring_offsets = fours, .ring_count = SIZE_MAX}) == BEZOUT_ERROR_LIMIT);
    CHECK(area_of((bezout_region){.xy = (const double[]){0, NAN}, .point_count = 1}) == BEZOUT_ERROR_NOT_FINITE);

    const size_t offsets[][3] = {{1, 2, 3}, {0, 4, 3}, {0, 1, 2}, {0, 1, 4}};
    for (int i = 0; i < 4; i++) {
        CHECK(area_of((bezout_region){squares, 3, offsets[i], 2, NULL, 0, 0}) == BEZOUT_ERROR_BAD_OFFSETS);
        CHECK(area_of((bezout_region){squares, 12, fours, 3, offsets[i], 2, 0}) == BEZOUT_ERROR_BAD_OFFSETS);
    }

    bezout_clipped stale, *clipped = &stale;
    CHECK(bezout_clip(BEZOUT_UNION, NULL, &good, &clipped) == BEZOUT_ERROR_NULL_POINTER && !clipped);
    CHECK(bezout_clip(BEZOUT_UNION, &good, NULL, &clipped) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(bezout_clip(BEZOUT_UNION, &good, &good, NULL) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(bezout_combine(BEZOUT_UNION, &good, 1, 0, NULL) == BEZOUT_ERROR_NULL_POINTER);
}

/* Whether a query gives that result, and an answer with `part` in it, or none if that is null. */
static int answers(const char *query, uint32_t flags, uint32_t digits, int result, const char *part) {
    char stale, *answer = &stale;
    const int is_right = bezout_query_with(query, flags, digits, &answer) == result &&
                         (part ? answer && strstr(answer, part) : !answer);
    bezout_string_free(answer);
    return is_right;
}

static void queries(void) {
    char *answer;
    const char *pretty = "{\n  \"id\": \"\\u0000\xc3\xa9\",\n  \"op\": \"orient2d\",\n  \"points\": [[0,0],[1,0],[0,\"1/3\"]]\n}\n";
    CHECK(bezout_query(pretty, &answer) == BEZOUT_OK && strcmp(answer, "{\"id\":\"\\u0000\xc3\xa9\",\"sign\":1}") == 0);
    answer[1] = 0; /* As strtok would. */
    bezout_string_free(answer);

    const char *closest = "{\"op\":\"closest\",\"a\":{\"point\":[1,0]},\"b\":{\"segment\":[[0,0],[1,3]]}}";
    CHECK(answers(closest, BEZOUT_QUERY_EXACT, UINT32_MAX, BEZOUT_OK, "\"exact\":{\"point\":[\"1/10\",\"3/10\"]"));
    CHECK(answers(closest, BEZOUT_QUERY_DIGITS, 3, BEZOUT_OK, "\"digits\":{\"point\":[\"0.100\",\"0.300\"]"));
    CHECK(answers(closest, BEZOUT_QUERY_DIGITS, BEZOUT_MAX_DIGITS + 1, BEZOUT_ERROR_LIMIT, NULL));
    CHECK(answers(closest, 4, 0, BEZOUT_ERROR_UNKNOWN_VALUE, NULL));
    CHECK(answers(NULL, 0, 0, BEZOUT_ERROR_NULL_POINTER, NULL));
    CHECK(bezout_query(closest, NULL) == BEZOUT_ERROR_NULL_POINTER);
    CHECK(answers(" ", 0, 0, BEZOUT_ERROR_BAD_QUERY, "the query is empty"));
    CHECK(answers("{\"op\":\"\xff\"}", 0, 0, BEZOUT_ERROR_BAD_QUERY, "UTF-8"));
    CHECK(answers("{\"op\":\"fly\"}", 0, 0, BEZOUT_ERROR_BAD_QUERY, "\"code\":\"unsupported\""));
    CHECK(answers("{}\n{}", 0, 0, BEZOUT_ERROR_BAD_QUERY, "\"code\":\"syntax\""));
}

static void messages(void) {
    for (int one = BEZOUT_ERROR_NULL_POINTER; one >= BEZOUT_ERROR_INTERNAL; one--) {
        CHECK(BEZOUT_IS_ERROR(one) && strcmp(bezout_error_message(one), bezout_error_message(-1000)) != 0);
        for (int other = one + 1; other <= 2; other++) {
            CHECK(strcmp(bezout_error_message(one), bezout_error_message(other)) != 0);
        }
    }
    CHECK(!BEZOUT_IS_ERROR(-1) && strcmp(bezout_version(), VERSION) == 0);
}

int main(void) {
    signs();
    hits();
    clipping();
    bad_clipping();
    queries();
    messages();
    return EXIT_SUCCESS;
}
