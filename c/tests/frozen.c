/* What compiled programs rely on. This need only compile. Add to it, and change nothing. */
#include <bezout.h>

#define IS(name, value) _Static_assert((name) == (value), #name " has changed")
#define AT(type, member, offset) IS(offsetof(type, member), offset)

IS(BEZOUT_OK, 0);
IS(BEZOUT_SHAPE_SEGMENT, 1);
IS(BEZOUT_SHAPE_RAY, 2);
IS(BEZOUT_SHAPE_LINE, 3);
IS(BEZOUT_SHAPE_CIRCLE, 4);
IS(BEZOUT_SHAPE_ARC_THROUGH, 5);
IS(BEZOUT_SHAPE_ARC_WITH_BULGE, 6);
IS(BEZOUT_SHAPE_ARC_AROUND, 7);
IS(BEZOUT_MAX_HITS, 2);
IS(BEZOUT_AT_A_START, 1);
IS(BEZOUT_AT_A_END, 2);
IS(BEZOUT_AT_B_START, 4);
IS(BEZOUT_AT_B_END, 8);
IS(BEZOUT_FILL_ANY_POLYGON, 0);
IS(BEZOUT_FILL_EVEN_ODD, 1);
IS(BEZOUT_FILL_NONZERO, 2);
IS(BEZOUT_FILL_POSITIVE, 3);
IS(BEZOUT_FILL_NEGATIVE, 4);
IS(BEZOUT_FILL_SHELL_MINUS_HOLES, 5);
IS(BEZOUT_INTERSECTION, 1);
IS(BEZOUT_UNION, 2);
IS(BEZOUT_DIFFERENCE, 3);
IS(BEZOUT_XOR, 4);
IS(BEZOUT_QUERY_EXACT, 1);
IS(BEZOUT_QUERY_DIGITS, 2);
IS(BEZOUT_MAX_DIGITS, 10000);
IS(BEZOUT_HIT_KIND_POINT, 1);
IS(BEZOUT_HIT_KIND_OVERLAP, 2);
IS(BEZOUT_CONTACT_NONE, 0);
IS(BEZOUT_CONTACT_TRANSVERSAL, 1);
IS(BEZOUT_CONTACT_TANGENT, 2);
IS(BEZOUT_CLASS_NONE, 0);
IS(BEZOUT_CLASS_X, 1);
IS(BEZOUT_CLASS_T, 2);
IS(BEZOUT_CLASS_V, 3);
IS(BEZOUT_DIRECTION_NONE, 0);
IS(BEZOUT_DIRECTION_SAME, 1);
IS(BEZOUT_DIRECTION_OPPOSITE, 2);
IS(BEZOUT_ERROR_NULL_POINTER, -2);
IS(BEZOUT_ERROR_NOT_FINITE, -3);
IS(BEZOUT_ERROR_UNKNOWN_VALUE, -4);
IS(BEZOUT_ERROR_RADIUS_NOT_POSITIVE, -5);
IS(BEZOUT_ERROR_ZERO_DIRECTION, -6);
IS(BEZOUT_ERROR_COINCIDENT_POINTS, -7);
IS(BEZOUT_ERROR_BAD_OFFSETS, -8);
IS(BEZOUT_ERROR_BAD_GRID, -9);
IS(BEZOUT_ERROR_GRID_TOO_FINE, -10);
IS(BEZOUT_ERROR_NOT_REPRESENTABLE, -11);
IS(BEZOUT_ERROR_LIMIT, -12);
IS(BEZOUT_ERROR_BAD_QUERY, -13);
IS(BEZOUT_ERROR_INTERNAL, -14);

#if SIZE_MAX == UINT64_MAX
IS(sizeof(bezout_shape), 72);
AT(bezout_shape, kind, 0);
AT(bezout_shape, numbers, 8);
IS(sizeof(bezout_hit), 104);
AT(bezout_hit, point, 0);
AT(bezout_hit, t, 16);
AT(bezout_hit, end_point, 32);
AT(bezout_hit, end_t, 48);
AT(bezout_hit, kind, 64);
AT(bezout_hit, contact, 68);
AT(bezout_hit, hit_class, 72);
AT(bezout_hit, direction, 76);
AT(bezout_hit, ends, 80);
AT(bezout_hit, multiplicity, 84);
IS(sizeof(bezout_region), 56);
AT(bezout_region, xy, 0);
AT(bezout_region, point_count, 8);
AT(bezout_region, ring_offsets, 16);
AT(bezout_region, ring_count, 24);
AT(bezout_region, polygon_offsets, 32);
AT(bezout_region, polygon_count, 40);
AT(bezout_region, fill, 48);
AT(bezout_clipped, region, 0);
AT(bezout_clipped, area, 56);
AT(bezout_clipped, mended, 64);
#endif

/* A declaration that differs from the header's is an error. */
const char *bezout_version(void);
const char *bezout_error_message(int);
int bezout_orient2d(const double *, const double *, const double *);
int bezout_orient3d(const double *, const double *, const double *, const double *);
int bezout_incircle(const double *, const double *, const double *, const double *);
int bezout_insphere(const double *, const double *, const double *, const double *, const double *);
bezout_shape bezout_segment(double, double, double, double);
bezout_shape bezout_ray(double, double, double, double);
bezout_shape bezout_line(double, double, double, double);
bezout_shape bezout_circle(double, double, double);
bezout_shape bezout_arc_through(double, double, double, double, double, double);
bezout_shape bezout_arc_with_bulge(double, double, double, double, double);
bezout_shape bezout_arc_around(double, double, double, double, double, double, double);
int bezout_intersect(const bezout_shape *, const bezout_shape *, bezout_hit *);
int bezout_intersects(const bezout_shape *, const bezout_shape *);
int bezout_clip(int32_t, const bezout_region *, const bezout_region *, bezout_clipped **);
int bezout_combine(int32_t, const bezout_region *, size_t, double, bezout_clipped **);
void bezout_clipped_free(bezout_clipped *);
int bezout_query(const char *, char **);
int bezout_query_with(const char *, uint32_t, uint32_t, char **);
void bezout_string_free(char *);
