// Times CGAL's self_intersections on one thread: `meshes < NUMBERS`, where the numbers are the counts of
// vertices and faces, the positions and the indices. It prints the best nanoseconds and the number of pairs,
// or nothing for a mesh that is not manifold. Merging equal vertices and building the mesh are not timed.
//
//     g++ -O3 -DNDEBUG -std=c++17 meshes.cpp -o meshes -lmpfr -lgmp

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/polygon_soup_to_polygon_mesh.h>
#include <CGAL/Polygon_mesh_processing/repair_polygon_soup.h>
#include <CGAL/Polygon_mesh_processing/self_intersections.h>
#include <CGAL/Surface_mesh.h>

#include <chrono>
#include <iostream>
#include <vector>

namespace PMP = CGAL::Polygon_mesh_processing;
using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;

int main() {
    std::ios::sync_with_stdio(false);
    size_t vertex_count, face_count;
    std::cin >> vertex_count >> face_count;
    std::vector<Point> points(vertex_count);
    std::vector<std::vector<size_t>> faces(face_count, std::vector<size_t>(3));
    for (auto& point : points) std::cin >> point;
    for (auto& face : faces) std::cin >> face[0] >> face[1] >> face[2];
    if (!std::cin) return 1;
    PMP::merge_duplicate_points_in_polygon_soup(points, faces);
    if (!PMP::is_polygon_soup_a_polygon_mesh(faces)) return 0;
    Mesh mesh;
    PMP::polygon_soup_to_polygon_mesh(points, faces, mesh);

    double best = INFINITY, total = 0;
    size_t count = 0;
    for (int pass = 0; pass < 2 || total < 2e8; ++pass) {
        std::vector<std::pair<Mesh::Face_index, Mesh::Face_index>> pairs;
        const auto start = std::chrono::steady_clock::now();
        PMP::self_intersections(mesh, std::back_inserter(pairs));
        const double time = std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
        best = std::min(best, time), total += time;
        // A face with no area is paired with itself.
        count = std::count_if(pairs.begin(), pairs.end(), [](const auto& pair) { return pair.first != pair.second; });
    }
    std::cout << best << ' ' << count;
}
