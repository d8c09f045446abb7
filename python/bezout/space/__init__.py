"""Lines, planes, triangles, solids and meshes in three dimensions. Points are triples."""

from ._hits import Area, CircleSection, Feature, Hit, LineSection, Overlap, PointHit, intersect, intersects
from ._mesh import FacePairs, FirstHit, Mesh, RayHits, read_mesh
from ._pairs import Witness, distance, line_relation, relate, separates, witness
from ._shape import Closest, Shadow, Shape, Solid
from ._shapes import Capsule, Cylinder, Line, Plane, Polyhedron, Ray, Segment, Sphere, Triangle

__all__ = [
    "Area", "Capsule", "CircleSection", "Closest", "Cylinder", "FacePairs", "Feature", "FirstHit", "Hit", "Line",
    "LineSection", "Mesh", "Overlap", "Plane", "PointHit", "Polyhedron", "Ray", "RayHits", "Segment", "Shadow", "Shape",
    "Solid", "Sphere", "Triangle", "Witness", "distance", "intersect", "intersects", "line_relation", "read_mesh",
    "relate", "separates", "witness",
]  # fmt: skip
