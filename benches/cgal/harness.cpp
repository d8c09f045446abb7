// Times CGAL on one row's input, and prints nanoseconds per call: `harness ROW < NUMBERS`.
// Each call builds the shapes from doubles, intersects them, and converts every point to doubles.
//
//     g++ -O2 -DNDEBUG -std=c++17 harness.cpp -o harness -lmpfr -lgmp

#include <CGAL/Arr_Bezier_curve_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/CORE_algebraic_number_traits.h>
#include <CGAL/Cartesian.h>
#include <CGAL/Exact_circular_kernel_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_sweep_2_algorithms.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <iostream>
#include <string>
#include <vector>

using Epeck = CGAL::Exact_predicates_exact_constructions_kernel;
using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;
using Circular = CGAL::Exact_circular_kernel_2;
using Numbers = std::vector<double>;

static volatile double sink;

template <class Point> void read(const Point& point) { sink = CGAL::to_double(point.x()) + CGAL::to_double(point.y()); }

template <class Work> double nanoseconds(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
}

// The best of three passes over the first cases, of `size` numbers each.
template <class Call> double per_call(const Numbers& numbers, size_t size, Call call) {
    const size_t count = std::min<size_t>(4096, numbers.size() / size);
    double best = INFINITY;
    for (int pass = 0; pass < 3; ++pass)
        best = std::min(best, nanoseconds([&] { for (size_t i = 0; i < count; ++i) call(&numbers[i * size]); }));
    return best / count;
}

Epeck::Segment_2 segment(const double* n) { return {{n[0], n[1]}, {n[2], n[3]}}; }

void segments(const double* n) {
    const auto hit = CGAL::intersection(segment(n), segment(n + 4));
    if (!hit) return;
    if (const auto* point = boost::get<Epeck::Point_2>(&*hit)) return read(*point);
    read(boost::get<Epeck::Segment_2>(*hit).source());
    read(boost::get<Epeck::Segment_2>(*hit).target());
}

template <class A, class B> void meet(const A& a, const B& b) {
    std::vector<typename CGAL::CK2_Intersection_traits<Circular, A, B>::type> hits;
    CGAL::intersection(a, b, std::back_inserter(hits));
    for (const auto& hit : hits)
        if (const auto* point = boost::get<std::pair<Circular::Circular_arc_point_2, unsigned>>(&hit)) read(point->first);
}

Circular::Circle_2 circle(const double* center, Circular::FT radius) { return {{center[0], center[1]}, radius * radius}; }

// Through its ends and its middle, counter-clockwise.
Circular::Circular_arc_2 arc(const double* n, double bulge) {
    const Circular::Point_2 start(n[0], n[1]), end(n[2], n[3]);
    const auto middle = CGAL::midpoint(start, end) + (end - start).perpendicular(CGAL::CLOCKWISE) * Circular::FT(bulge) / 2;
    return bulge > 0 ? Circular::Circular_arc_2(start, middle, end) : Circular::Circular_arc_2(end, middle, start);
}

void ray_and_triangle(const double* n) {
    const auto point = [n](int at) { return Epick::Point_3(n[at], n[at + 1], n[at + 2]); };
    sink = CGAL::do_intersect(Epick::Ray_3(point(0), Epick::Vector_3(n[3], n[4], n[5])), Epick::Triangle_3(point(6), point(9), point(12)));
}

void cubics(const double* n) {
    using Algebra = CGAL::CORE_algebraic_number_traits;
    using Rational = CGAL::Cartesian<Algebra::Rational>;
    using Traits = CGAL::Arr_Bezier_curve_traits_2<Rational, CGAL::Cartesian<Algebra::Algebraic>, Algebra>;
    CGAL::Arrangement_2<Traits> arrangement;
    std::vector<Traits::Curve_2> curves;
    for (const double* curve : {n, n + 8}) {
        std::vector<Rational::Point_2> points;
        for (int i = 0; i < 8; i += 2) points.emplace_back(Algebra::Rational(curve[i]), Algebra::Rational(curve[i + 1]));
        curves.emplace_back(points.begin(), points.end());
    }
    CGAL::insert(arrangement, curves.begin(), curves.end());
    for (const auto vertex : arrangement.vertex_handles()) sink = vertex->point().approximate().first;
}

// Each pair runs in a process of its own, since some crash or hang. Those are left out of the mean.
double per_cubic_pair(const Numbers& numbers) {
    double total = 0, finished = 0, failed = 0;
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(5);
    for (size_t at = 0; at < numbers.size() && std::chrono::steady_clock::now() < deadline; at += 16) {
        int channel[2];
        double time;
        if (pipe(channel) != 0) break;
        if (fork() == 0) {
            alarm(2);
            time = nanoseconds([&] { cubics(&numbers[at]); });
            _exit(write(channel[1], &time, sizeof time) != sizeof time);
        }
        close(channel[1]);
        if (::read(channel[0], &time, sizeof time) == sizeof time) total += time, ++finished; else ++failed;
        close(channel[0]);
        wait(nullptr);
    }
    std::cerr << failed << " of " << failed + finished << " cubic pairs crashed or took over 2 s\n";
    return total / finished;
}

double all_pairs(const Numbers& numbers) {
    return nanoseconds([&] {
        std::vector<Epeck::Segment_2> all;
        for (size_t at = 0; at < numbers.size(); at += 4) all.push_back(segment(&numbers[at]));
        std::vector<Epeck::Point_2> points;
        CGAL::compute_intersection_points(all.begin(), all.end(), std::back_inserter(points));
        for (const auto& point : points) read(point);
    });
}

int main(int count, char** arguments) {
    const std::string row = count > 1 ? arguments[1] : "";
    std::ios::sync_with_stdio(false);
    const Numbers numbers{std::istream_iterator<double>(std::cin), {}};
    if (row == "segment-segment") std::cout << per_call(numbers, 8, segments);
    else if (row == "segment-circle") std::cout << per_call(numbers, 7, [](const double* n) {
        meet(Circular::Line_arc_2(Circular::Point_2(n[0], n[1]), Circular::Point_2(n[2], n[3])), circle(n + 4, n[6]));
    });
    else if (row == "circle-circle") std::cout << per_call(numbers, 6, [](const double* n) { meet(circle(n, n[4]), circle(n + 2, n[5])); });
    else if (row == "arc-arc") std::cout << per_call(numbers, 10, [](const double* n) { meet(arc(n, n[8]), arc(n + 4, n[9])); });
    else if (row == "ray-triangle") std::cout << per_call(numbers, 15, ray_and_triangle);
    else if (row == "cubic-cubic") std::cout << per_cubic_pair(numbers);
    else if (row == "all-pairs") std::cout << all_pairs(numbers);
    else return std::cerr << "unknown row '" << row << "'\n", 2;
}
