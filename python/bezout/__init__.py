"""An exact geometry kernel: how shapes meet, never wrong, at close to the speed of float code.

Every decision is exact for the numbers given, and an int, `Fraction` or `Decimal` is taken as it is. Results are the
nearest floats, and exact on request. Points are pairs.

>>> hit, = intersect(Segment((0, 5), (9, 5)), Circle((3, 0), 5))
>>> hit.point, hit.contact
((3.0, 5.0), 'tangent')

`clip` has the Boolean operations, `read` the file formats, and `check` tests other geometry code. The submodules are
`space`, `fit`, `fonts`, `testing` and, with Hypothesis, `strategies`.
"""

from . import fit, fonts, space, testing
from ._affine import Affine
from ._check.campaign import Verdict, check, generate, judge, kinds
from ._check.report import Example, Finding, Report
from ._edges import Crossings, HitArrays, crossings, edges_in_boxes, intersect_segments
from ._errors import InputError, InputWarning
from ._files import Drawing, Feature, Subpath, read, read_areas, read_region
from ._graph import Face, Graph, HalfEdge, Vertex
from ._hits import Hit, Overlap, PointHit, intersect, intersects, line_relation, self_intersect
from ._lines import Lines, clip_lines, node, polygonize
from ._native import VERSION as _VERSION
from ._native import Irrational
from ._operands import from_wire
from ._places import Departure, Leg, Place, signed_area
from ._predicates import incircle, insphere, orient2d, orient3d
from ._projective import HomogeneousLine, HomogeneousPoint
from ._records import Defect, Relation, Rounding, Source
from ._region import BaseRegion, Overlay, Region, clip
from ._shape import BezoutCount, Closest, Shape
from ._shapes import Arc, Bezier, Circle, Ellipse, Implicit, Line, Nurbs, Parametric, Path, Ray, Segment
from ._wire import query

__version__ = _VERSION

__all__ = [
    "Affine", "Arc", "BaseRegion", "Bezier", "BezoutCount", "Circle", "Closest", "Crossings", "Defect", "Departure",
    "Drawing", "Ellipse", "Example", "Face", "Feature", "Finding", "Graph", "HalfEdge", "Hit", "HitArrays",
    "HomogeneousLine", "HomogeneousPoint", "Implicit", "InputError", "InputWarning", "Irrational", "Leg", "Line",
    "Lines", "Nurbs", "Overlap", "Overlay", "Parametric", "Path", "Place", "PointHit", "Ray", "Region", "Relation",
    "Report", "Rounding", "Segment", "Shape", "Source", "Subpath", "Verdict", "Vertex", "check", "clip", "clip_lines",
    "crossings", "edges_in_boxes", "fit", "fonts", "from_wire", "generate", "incircle", "insphere", "intersect",
    "intersect_segments", "intersects", "judge", "kinds", "line_relation", "node", "orient2d", "orient3d", "polygonize",
    "query", "read", "read_areas", "read_region", "self_intersect", "signed_area", "space", "testing",
]  # fmt: skip
