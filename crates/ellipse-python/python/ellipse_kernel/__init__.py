"""Exact intersections, areas, distances, Booleans and offsets of ellipses, arcs and lines.

Functions take arrays whose last axis is ``[cx, cy, a, b, angle]``, and broadcast:

>>> import ellipse_kernel as ek
>>> ek.intersect([0, 0, 5, 5, 0], [[0, 3, 4, 2, 0], [9, 9, 1, 1, 0]]).counts
array([3, 0], dtype=int8)

The classes are immutable, and take int, float, Fraction and Decimal exactly:

>>> plate = ek.Region.polygon([(0, 0), (8, 0), (8, 4), (0, 4)]) - ek.Ellipse.circle((4, 2), 1)
>>> round(plate.area, 6), plate.hole_count
(28.858407, 1)
"""

from . import _native
from ._answers import Contact, Intersection, Intersections, Point, Relation
from ._arrays import common_area, distance, intersect, iou, overlapping_pairs, relation
from ._convert import from_covariance, from_opencv, to_covariance, to_opencv
from ._curves import Arc, Curve, Ellipse, Line
from ._ellipsoid import Ellipsoid
from ._oracle import Report, assert_correct, grade
from ._region import Edge, Region

__version__ = _native.VERSION

__all__ = [
    "Arc",
    "Contact",
    "Curve",
    "Edge",
    "Ellipse",
    "Ellipsoid",
    "Intersection",
    "Intersections",
    "Line",
    "Point",
    "Region",
    "Relation",
    "Report",
    "assert_correct",
    "common_area",
    "distance",
    "from_covariance",
    "from_opencv",
    "grade",
    "intersect",
    "iou",
    "overlapping_pairs",
    "relation",
    "to_covariance",
    "to_opencv",
]

# Pickles name a class by its module, so the private modules stay free to change.
for _name in __all__:
    globals()[_name].__module__ = __name__
