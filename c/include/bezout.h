/*
 * bezout: exact geometry. docs/c.md is the manual. MIT or Apache-2.0, at your choice.
 *
 * Errors     A function that returns `int` gives a `bezout_error`, which is below -1, if it fails.
 *            So test a sign with BEZOUT_IS_ERROR before you take it as negative.
 * Pointers   A null pointer is an error, except that an array of no items may be null. Any other must
 *            be aligned, and good for as many items as it is said to hold.
 * Ownership  Input is only read, and only during the call. A `bezout_clipped` and a query's answer are
 *            yours until you pass them to bezout_clipped_free and bezout_string_free. Free nothing else.
 * Threads    Any function may be called from any threads at once. There is nothing to initialise.
 * Growth     Later releases may add functions and named values. Those here stay as they are, and so does
 *            the size of every struct but `bezout_clipped`.
 */

#ifndef BEZOUT_H
#define BEZOUT_H

/* Written by cbindgen from c/src. To change it, edit that and run `.ci/c --write`. */

#include <stddef.h>
#include <stdint.h>

/**
 * Whether a returned `int` is a `bezout_error`, and not a sign, a count or BEZOUT_OK.
 */
#define BEZOUT_IS_ERROR(result) ((result) < -1)

/**
 * What a function with no sign or count to give returns if it succeeds.
 */
#define BEZOUT_OK 0

/**
 * A shape's `kind`: see bezout_segment.
 */
#define BEZOUT_SHAPE_SEGMENT 1

/**
 * A shape's `kind`: see bezout_ray.
 */
#define BEZOUT_SHAPE_RAY 2

/**
 * A shape's `kind`: see bezout_line.
 */
#define BEZOUT_SHAPE_LINE 3

/**
 * A shape's `kind`: see bezout_circle.
 */
#define BEZOUT_SHAPE_CIRCLE 4

/**
 * A shape's `kind`: see bezout_arc_through.
 */
#define BEZOUT_SHAPE_ARC_THROUGH 5

/**
 * A shape's `kind`: see bezout_arc_with_bulge.
 */
#define BEZOUT_SHAPE_ARC_WITH_BULGE 6

/**
 * A shape's `kind`: see bezout_arc_around.
 */
#define BEZOUT_SHAPE_ARC_AROUND 7

/**
 * The most hits that two shapes can have.
 */
#define BEZOUT_MAX_HITS 2

/**
 * A bit of a hit's `ends`: it is at the start of a.
 */
#define BEZOUT_AT_A_START 1

/**
 * A bit of a hit's `ends`: it is at the end of a.
 */
#define BEZOUT_AT_A_END 2

/**
 * A bit of a hit's `ends`: it is at the start of b.
 */
#define BEZOUT_AT_B_START 4

/**
 * A bit of a hit's `ends`: it is at the end of b.
 */
#define BEZOUT_AT_B_END 8

/**
 * A region's `fill`: the points in any polygon, each filled even-odd over its own rings.
 */
#define BEZOUT_FILL_ANY_POLYGON 0

/**
 * A region's `fill`: the points whose winding number over all rings is odd.
 */
#define BEZOUT_FILL_EVEN_ODD 1

/**
 * A region's `fill`: the points whose winding number is not zero.
 */
#define BEZOUT_FILL_NONZERO 2

/**
 * A region's `fill`: the points whose winding number is above zero.
 */
#define BEZOUT_FILL_POSITIVE 3

/**
 * A region's `fill`: the points whose winding number is below zero.
 */
#define BEZOUT_FILL_NEGATIVE 4

/**
 * A region's `fill`: the points in some polygon's first ring and in none of its others.
 */
#define BEZOUT_FILL_SHELL_MINUS_HOLES 5

/**
 * An operation: what is in all operands.
 */
#define BEZOUT_INTERSECTION 1

/**
 * An operation: what is in any operand.
 */
#define BEZOUT_UNION 2

/**
 * An operation: what is in the first operand and in no other.
 */
#define BEZOUT_DIFFERENCE 3

/**
 * An operation: what is in an odd number of operands.
 */
#define BEZOUT_XOR 4

/**
 * A flag of bezout_query_with: adds the key "exact", with each number's exact form.
 */
#define BEZOUT_QUERY_EXACT 1

/**
 * A flag of bezout_query_with: adds the key "digits", with each number to that many decimals.
 */
#define BEZOUT_QUERY_DIGITS 2

/**
 * The most decimals that a query may ask for.
 */
#define BEZOUT_MAX_DIGITS 10000

/**
 * What two shapes share at a hit.
 */
enum bezout_hit_kind
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    /**
     * An isolated point.
     */
    BEZOUT_HIT_KIND_POINT = 1,
    /**
     * A stretch. Its ends are not given again as points.
     */
    BEZOUT_HIT_KIND_OVERLAP = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum bezout_hit_kind bezout_hit_kind;
#else
typedef int32_t bezout_hit_kind;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * How the tangents lie at a point.
 */
enum bezout_contact
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    /**
     * A shape is a single point, or the hit is an overlap.
     */
    BEZOUT_CONTACT_NONE = 0,
    /**
     * They are not parallel.
     */
    BEZOUT_CONTACT_TRANSVERSAL = 1,
    /**
     * They are parallel, as they also are for collinear segments that meet end to end.
     */
    BEZOUT_CONTACT_TANGENT = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum bezout_contact bezout_contact;
#else
typedef int32_t bezout_contact;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * Whose ends a point is at.
 */
enum bezout_class
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    /**
     * The hit is an overlap.
     */
    BEZOUT_CLASS_NONE = 0,
    /**
     * Neither shape's.
     */
    BEZOUT_CLASS_X = 1,
    /**
     * One shape's.
     */
    BEZOUT_CLASS_T = 2,
    /**
     * Both shapes'.
     */
    BEZOUT_CLASS_V = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum bezout_class bezout_class;
#else
typedef int32_t bezout_class;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * How b runs along an overlap, compared with a.
 */
enum bezout_direction
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    /**
     * The hit is a point.
     */
    BEZOUT_DIRECTION_NONE = 0,
    /**
     * Both parameters grow together.
     */
    BEZOUT_DIRECTION_SAME = 1,
    /**
     * One falls as the other grows.
     */
    BEZOUT_DIRECTION_OPPOSITE = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum bezout_direction bezout_direction;
#else
typedef int32_t bezout_direction;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * Why a call failed. All are below -1, so that none is a sign or a count.
 */
enum bezout_error
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    /**
     * A pointer is null.
     */
    BEZOUT_ERROR_NULL_POINTER = -2,
    /**
     * A number is NaN or infinite.
     */
    BEZOUT_ERROR_NOT_FINITE = -3,
    /**
     * A kind of shape, an operation, a fill rule or a flag is none of the named ones.
     */
    BEZOUT_ERROR_UNKNOWN_VALUE = -4,
    /**
     * A radius is zero or negative.
     */
    BEZOUT_ERROR_RADIUS_NOT_POSITIVE = -5,
    /**
     * A direction is the zero vector.
     */
    BEZOUT_ERROR_ZERO_DIRECTION = -6,
    /**
     * The two points of a line are one.
     */
    BEZOUT_ERROR_COINCIDENT_POINTS = -7,
    /**
     * Offsets do not start at 0, or decrease, or do not end at the number of points or rings.
     */
    BEZOUT_ERROR_BAD_OFFSETS = -8,
    /**
     * A grid's spacing is negative or subnormal.
     */
    BEZOUT_ERROR_BAD_GRID = -9,
    /**
     * Edges must be snapped to a grid that is too fine for doubles.
     */
    BEZOUT_ERROR_GRID_TOO_FINE = -10,
    /**
     * A point of the result is past the range of doubles.
     */
    BEZOUT_ERROR_NOT_REPRESENTABLE = -11,
    /**
     * A count is past its limit.
     */
    BEZOUT_ERROR_LIMIT = -12,
    /**
     * A query was refused. Its answer says why.
     */
    BEZOUT_ERROR_BAD_QUERY = -13,
    /**
     * The library has a bug, or the system refused it threads or memory.
     */
    BEZOUT_ERROR_INTERNAL = -14,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum bezout_error bezout_error;
#else
typedef int32_t bezout_error;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * A line, a circle or a part of one. It owns nothing, and is checked where it is used.
 * Make it with bezout_segment or one of its siblings, or fill it in yourself.
 */
typedef struct bezout_shape {
    /**
     * One of BEZOUT_SHAPE_*.
     */
    int32_t kind;
    /**
     * The arguments of the function that makes that kind, in order. The rest are ignored.
     */
    double numbers[8];
} bezout_shape;

/**
 * One connected piece of what two shapes share. Each number is the nearest double to the exact value,
 * except that a parameter on a circle or arc is within a few ulps.
 */
typedef struct bezout_hit {
    /**
     * The point, or where an overlap starts along a. NaN if that is at infinity, or on a whole circle.
     */
    double point[2];
    /**
     * The parameters of `point` on a and on b, or NaN likewise.
     */
    double t[2];
    /**
     * Where an overlap ends, or NaN likewise. For a point, `point` again.
     */
    double end_point[2];
    /**
     * The parameters of `end_point` on a and on b, or NaN likewise.
     */
    double end_t[2];
    /**
     * A point or an overlap.
     */
    bezout_hit_kind kind;
    /**
     * For a point, how the tangents lie.
     */
    bezout_contact contact;
    /**
     * For a point, whose ends it is at.
     */
    bezout_class hit_class;
    /**
     * For an overlap, how b runs.
     */
    bezout_direction direction;
    /**
     * For a point, the BEZOUT_AT_* bits of the ends that it is at. For an overlap, 0.
     */
    uint32_t ends;
    /**
     * 1 for a crossing and 2 for a touch. 0 if a shape is a point, or both are on one line or circle.
     */
    uint32_t multiplicity;
    /**
     * Set to 0. A later release may give these a meaning.
     */
    uint32_t reserved[4];
} bezout_hit;

/**
 * Polygons, as a view of arrays that it does not own. `{.xy = xy, .point_count = 4}` is one ring, and
 * all zeros is the empty region. Rings may cross, touch and wind either way, and need not repeat their
 * first point.
 */
typedef struct bezout_region {
    /**
     * x0, y0, x1, y1 and so on: 2 * point_count numbers.
     */
    const double *xy;
    /**
     * The number of points in all rings.
     */
    size_t point_count;
    /**
     * ring_count + 1 indices, from 0 up to point_count. Ring r has the points from ring_offsets[r] to
     * just before ring_offsets[r + 1].
     */
    const size_t *ring_offsets;
    /**
     * If 0, ring_offsets is not read, and any points are one ring.
     */
    size_t ring_count;
    /**
     * polygon_count + 1 indices, from 0 up to the number of rings, which group those likewise.
     */
    const size_t *polygon_offsets;
    /**
     * If 0, polygon_offsets is not read, and any rings are one polygon.
     */
    size_t polygon_count;
    /**
     * One of BEZOUT_FILL_*.
     */
    int32_t fill;
} bezout_region;

/**
 * The result of an operation. Only the library makes one, so a later release may add members at the end.
 */
typedef struct bezout_clipped {
    /**
     * Valid polygons, each a counter-clockwise shell and then its clockwise holes. The offsets are always
     * there, and no ring repeats its first point. The arrays last until bezout_clipped_free.
     */
    struct bezout_region region;
    /**
     * The nearest double to the area of the exact result, before its vertices were rounded.
     */
    double area;
    /**
     * 1 if plain rounding was not valid, so that slivers were dropped or edges snapped. Otherwise 0.
     */
    int32_t mended;
} bezout_clipped;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The library's version, such as "0.1.0". The string is static.
 */
const char *bezout_version(void);

/**
 * The cause of an error in words, for any `int` at all. The string is static, and never null.
 */
const char *bezout_error_message(int result);

/**
 * 1 if a, b, c turn counter-clockwise, -1 if clockwise, 0 if they are in a row; or an error.
 */
int bezout_orient2d(const double a[2], const double b[2], const double c[2]);

/**
 * 1 if a, b, c turn clockwise as seen from d, -1 if counter-clockwise, 0 if all are in a plane; or an error.
 */
int bezout_orient3d(const double a[3], const double b[3], const double c[3], const double d[3]);

/**
 * 1 if d is inside the circle through a, b, c, -1 if outside, 0 if on it; or an error.
 * The sign is the opposite if a, b, c turn clockwise.
 */
int bezout_incircle(const double a[2], const double b[2], const double c[2], const double d[2]);

/**
 * 1 if e is inside the sphere through a, b, c, d, -1 if outside, 0 if on it; or an error.
 * The sign is the opposite if the orient3d of a, b, c, d is -1.
 */
int bezout_insphere(const double a[3], const double b[3], const double c[3], const double d[3], const double e[3]);

/**
 * The segment from (x0, y0), at t = 0, to (x1, y1), at t = 1. Equal ends give that point.
 */
struct bezout_shape bezout_segment(double x0, double y0, double x1, double y1);

/**
 * The points (x, y) + t (dx, dy), for t from 0 up.
 */
struct bezout_shape bezout_ray(double x, double y, double dx, double dy);

/**
 * The whole line through (x0, y0), at t = 0, and (x1, y1), at t = 1.
 */
struct bezout_shape bezout_line(double x0, double y0, double x1, double y1);

/**
 * The circle around (x, y). It has no ends, and t is the angle from +x, counter-clockwise, in [0, 2 pi).
 */
struct bezout_shape bezout_circle(double x, double y, double radius);

/**
 * The arc from (x0, y0) over (xm, ym) to (x1, y1), as in WKT. On any arc, t is the share of the sweep.
 * Points in a row give a segment, and equal ends give the full turn whose diameter runs to (xm, ym).
 */
struct bezout_shape bezout_arc_through(double x0, double y0, double xm, double ym, double x1, double y1);

/**
 * The arc from (x0, y0) to (x1, y1) with bulge = tan(sweep / 4), positive counter-clockwise, as in DXF.
 */
struct bezout_shape bezout_arc_with_bulge(double x0, double y0, double x1, double y1, double bulge);

/**
 * The arc around (x, y), counter-clockwise from the direction (dx0, dy0) to (dx1, dy1).
 * Equal directions give a full turn.
 */
struct bezout_shape bezout_arc_around(double x,
                                      double y,
                                      double radius,
                                      double dx0,
                                      double dy0,
                                      double dx1,
                                      double dy1);

/**
 * Writes the hits of two shapes, in exact order along a. Returns how many there are, or an error.
 * There is nothing to free.
 */
int bezout_intersect(const struct bezout_shape *a,
                     const struct bezout_shape *b,
                     struct bezout_hit hits[BEZOUT_MAX_HITS]);

/**
 * 1 if two shapes have a common point, 0 if not; or an error. No point is computed.
 */
int bezout_intersects(const struct bezout_shape *a, const struct bezout_shape *b);

/**
 * Combines two regions exactly, and rounds the vertices to doubles. Returns BEZOUT_OK or an error.
 * Pass *result to bezout_clipped_free. After an error it is null.
 */
int bezout_clip(int32_t operation,
                const struct bezout_region *a,
                const struct bezout_region *b,
                struct bezout_clipped **result);

/**
 * As bezout_clip, for `count` operands, with one rounding at the end. One operand is made valid, and none
 * give the empty region. Unless `grid` is 0, each coordinate is the nearest double to a multiple of it.
 */
int bezout_combine(int32_t operation,
                   const struct bezout_region *operands,
                   size_t count,
                   double grid,
                   struct bezout_clipped **result);

/**
 * Frees a result and its arrays, on any thread. Null is passed over.
 */
void bezout_clipped_free(struct bezout_clipped *clipped);

/**
 * Answers one query in the JSON of docs/wire-format.md. Both strings are UTF-8, and end with a zero byte.
 * Returns BEZOUT_OK or an error. After BEZOUT_ERROR_BAD_QUERY, *answer is JSON that names the cause, and
 * after any other error it is null. Pass it to bezout_string_free in every case.
 */
int bezout_query(const char *query, char **answer);

/**
 * As bezout_query, with any of the BEZOUT_QUERY_* flags. `digits` counts only with BEZOUT_QUERY_DIGITS.
 */
int bezout_query_with(const char *query, uint32_t flags, uint32_t digits, char **answer);

/**
 * Frees the answer to a query, on any thread. Null is passed over.
 */
void bezout_string_free(char *string);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* BEZOUT_H */
