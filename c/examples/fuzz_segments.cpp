// A libFuzzer target that checks a textbook test of whether two segments meet. It soon finds a pair for
// which that is wrong, prints it as a query, and aborts. With -DEXACT_SIGNS the test is right.
// Link it with clang's -fsanitize=fuzzer, or with driver.cpp.
#include <bezout.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace {

using Point = std::array<double, 2>;

int turn(Point a, Point b, Point c) {
#ifdef EXACT_SIGNS
    return bezout_orient2d(a.data(), b.data(), c.data());
#else
    double area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    return (area > 0) - (area < 0);
#endif
}

bool in_box(Point a, Point b, Point p) {
    auto between = [&](int i) { return std::min(a[i], b[i]) <= p[i] && p[i] <= std::max(a[i], b[i]); };
    return between(0) && between(1);
}

// The code under test.
bool segments_meet(Point p, Point q, Point r, Point s) {
    int pqr = turn(p, q, r), pqs = turn(p, q, s), rsp = turn(r, s, p), rsq = turn(r, s, q);
    return (pqr * pqs < 0 && rsp * rsq < 0) || (pqr == 0 && in_box(p, q, r)) || (pqs == 0 && in_box(p, q, s)) ||
           (rsp == 0 && in_box(r, s, p)) || (rsq == 0 && in_box(r, s, q));
}

// Random doubles are never close calls. These are tenths from 0 to 1.5, and some are moved by an ulp.
double coordinate(std::uint8_t byte) {
    double tenths = (byte % 16) / 10.0;
    return byte < 224 ? tenths : std::nextafter(tenths, byte < 240 ? -2.0 : 2.0);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    if (size < 8) return 0;
    auto point = [&](int i) { return Point{coordinate(data[2 * i]), coordinate(data[2 * i + 1])}; };
    const Point p = point(0), q = point(1), r = point(2), s = point(3);

    const bezout_shape a = bezout_segment(p[0], p[1], q[0], q[1]), b = bezout_segment(r[0], r[1], s[0], s[1]);
    const int exact = bezout_intersects(&a, &b);
    if (BEZOUT_IS_ERROR(exact)) {
        std::fprintf(stderr, "bezout: %s\n", bezout_error_message(exact));
        std::abort();
    }
    if (segments_meet(p, q, r, s) != (exact == 1)) {
        std::fprintf(stderr,
                     "wrong: these segments %s\n"
                     R"({"op":"intersect","a":{"segment":[[%.17g,%.17g],[%.17g,%.17g]]},)"
                     R"("b":{"segment":[[%.17g,%.17g],[%.17g,%.17g]]}})"
                     "\n",
                     exact ? "meet" : "do not meet", p[0], p[1], q[0], q[1], r[0], r[1], s[0], s[1]);
        std::abort();
    }
    return 0;
}
