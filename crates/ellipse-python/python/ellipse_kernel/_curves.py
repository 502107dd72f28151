"""Ellipses, arcs and lines."""

import math
from collections.abc import Iterable
from typing import Self

from ._answers import Contact, Coordinates, Point
from ._picture import polylines
from ._shape import Centred, Number, Shape, Vector, Vectors, operand, operands


class Curve(Shape):
    """An `Ellipse`, `Arc` or `Line`."""

    __slots__ = ()

    @property
    def parameter_range(self) -> Coordinates:
        """The least and the greatest t in ``p + t (q - p)`` or ``center + u cos t + v sin t``."""
        return self._rows("parameter_range")[0]

    @property
    def length(self) -> float:
        """The length, correctly rounded."""
        return self._shape.length()

    def point_at(self, t: float) -> Coordinates:
        """The point at a parameter, correctly rounded."""
        return tuple(self._shape.point_at(t))

    def tangent_at(self, t: float) -> Coordinates:
        """The unit vector towards greater parameters."""
        return tuple(self._shape.tangent_at(t))

    def curvature_at(self, t: float) -> float:
        """The curvature, positive where the curve turns left."""
        return self._shape.curvature_at(t)

    def tangents_from(self, point: Vector) -> tuple[Point, ...]:
        """Where the tangent lines through a point touch the curve.

        >>> [touch.coordinates for touch in Ellipse((0, 0), (5, 3)).tangents_from((6.25, 0))]
        [(4.0, -1.8), (4.0, 1.8)]
        """
        return tuple(Point(tuple(at), count) for at, count in self._shape.tangents_from(point))

    def contacts(self, other: "Curve | Vector", tolerance: float) -> list[Contact]:
        """Each stretch along which the curve stays within ``tolerance`` of a curve or point.

        >>> a, b = Ellipse.circle((0, 0), 0.1), Ellipse.circle((0.3, 0), 0.2)
        >>> len(a.intersect(b).points), [contact.kind for contact in a.contacts(b, 1e-9)]
        (2, ['touch'])
        """
        found = self._shape.contacts(operand(other), tolerance)
        return [
            Contact(tuple(place), kind, gap, tuple(map(tuple, ends or ())) or None, angle, joint)
            for place, kind, gap, ends, angle, joint in found
        ]

    def split(self, cutters: Iterable["Curve"], tolerance: float | None = None) -> list["Curve"]:
        """The pieces between the points where the cutters meet the curve, or come that near.

        >>> cap, rest = Ellipse.circle((0, 0), 5).split([Line((0, 3), (1, 3))])
        >>> cap.ends
        ((4.0, 3.0), (-4.0, 3.0))
        """
        return list(map(self._wrap, self._shape.split(operands(cutters), tolerance)))

    def _repr_svg_(self) -> str:
        start, end = self.parameter_range
        points = [self.point_at(min(start + (end - start) * i / 96, end)) for i in range(97)]
        return polylines([points], filled=isinstance(self, Ellipse))


class Ellipse(Centred, Curve):
    """A circle or ellipse, from the keys of one of its forms.

    ======================================= ==================================================
    ``center, radius``                      a circle
    ``center, radii``                       with ``angle`` (radians), ``degrees`` or ``axis``
    ``center, major, ratio``                as in DXF
    ``center, conjugate=(u, v)``            the points center + u cos t + v sin t
    ``center, covariance``                  with ``sigmas``
    ``foci, semi_major``
    ``conic=(A, B, C, D, E, F)``            A x² + B xy + C y² + D x + E y + F = 0
    ======================================= ==================================================

    >>> from fractions import Fraction
    >>> a = Ellipse.circle((0, 0), Fraction(1, 10))
    >>> a
    Ellipse(center=(0.0, 0.0), radius='1/10')
    >>> a.intersect(Ellipse.circle(("0.3", 0), "0.2")).points
    (Point(coordinates=(0.1, 0.0), multiplicity=2),)
    >>> Ellipse(foci=[(-3, 0), (3, 0)], semi_major=5) == Ellipse((0, 0), (5, 4))
    True
    """

    __slots__ = ()

    def __init__(
        self,
        center: Vector | None = None,
        radii: Vector | None = None,
        angle: Number | None = None,
        *,
        radius: Number | None = None,
        degrees: Number | None = None,
        axis: Vector | None = None,
        major: Vector | None = None,
        ratio: Number | None = None,
        conjugate: Vectors | None = None,
        covariance: Vectors | None = None,
        sigmas: Number | None = None,
        foci: Vectors | None = None,
        semi_major: Number | None = None,
        conic: Vector | None = None,
    ) -> None:
        self._build({key: value for key, value in locals().items() if key != "self"})

    @classmethod
    def circle(cls, center: Vector, radius: Number) -> Self:
        """A circle."""
        return cls(center, radius=radius)

    @classmethod
    def from_row(cls, row: Vector) -> Self:
        """From ``(cx, cy, a, b, angle)``, as the functions on arrays take it."""
        cx, cy, a, b, angle = row
        return cls((cx, cy), (a, b), angle)

    @property
    def area(self) -> float:
        """The area, within a few last places."""
        return math.pi * math.prod(self.radii)

    def common_area(self, other: "Ellipse") -> float:
        """The area that the two share, within 1e-12 of the smaller one's."""
        return self._shape.common_area(operand(other))

    def to_row(self) -> Coordinates:
        """``(cx, cy, a, b, angle)`` for the functions on arrays, rounded."""
        cos, sin = self.axes[0]
        return (*self.center, *self.radii, math.atan2(sin, cos))


class Arc(Curve):
    """A part of an ellipse, ends included, from the keys of one of its forms.

    =================================== ======================================================
    ``ellipse, start, end``             counter-clockwise between two directions from the centre
    ``ends, bulge``                     as in DXF
    ``ends, radii``                     with ``degrees``, ``large`` and ``sweep``, as in SVG
    ``through=(p, m, q)``               circular
    =================================== ======================================================

    >>> Arc(ends=[(4, 3), (-4, 3)], bulge=0.5) == Arc(Ellipse.circle((0, 0), 5), (4, 3), (-4, 3))
    True
    """

    __slots__ = ()

    def __init__(
        self,
        ellipse: Ellipse | None = None,
        start: Vector | None = None,
        end: Vector | None = None,
        *,
        ends: Vectors | None = None,
        bulge: Number | None = None,
        radii: Vector | None = None,
        degrees: Number | None = None,
        large: bool | None = None,
        sweep: bool | None = None,
        through: Vectors | None = None,
    ) -> None:
        keys = {"from": start, "to": end, "ends": ends, "bulge": bulge, "through": through}
        own = {"radii": radii, "degrees": degrees, "large": large, "sweep": sweep}
        if ellipse is not None and any(value is not None for value in own.values()):
            raise ValueError("an arc of a given ellipse takes only start and end")
        self._build(keys | (own if ellipse is None else ellipse.to_dict()))

    @staticmethod
    def from_parameters(ellipse: Ellipse, start: float, end: float) -> "Arc":
        """The arc on which the ellipse's parameter grows from ``start`` to ``end``, in radians."""
        arc: Arc = Shape._wrap(operand(ellipse).between(start, end, False))
        return arc

    @staticmethod
    def from_parameter_degrees(ellipse: Ellipse, start: float, end: float) -> "Arc":
        """The same in degrees. Multiples of 45 give exact ends."""
        arc: Arc = Shape._wrap(operand(ellipse).between(start, end, True))
        return arc

    @property
    def ellipse(self) -> Ellipse:
        """The whole curve."""
        whole: Ellipse = self._wrap(self._shape.ellipse())
        return whole

    @property
    def ends(self) -> tuple[Coordinates, ...]:
        """The two ends in counter-clockwise order, correctly rounded."""
        return self._rows("ends")

    def __repr__(self) -> str:
        keys = self.to_dict()
        if "from" not in keys:
            return self._call(keys)
        return self._call({"start": keys["from"], "end": keys["to"]}, repr(self.ellipse))


class Line(Curve):
    """The whole line through two points, or a `ray` or `segment`, in the plane or in space.

    >>> Line.segment((0, 0), (4, 4)).intersect(Line.ray((2, 2), (9, 9))).overlaps
    (Line.segment((2.0, 2.0), (4.0, 4.0)),)
    """

    __slots__ = ()

    def __init__(self, p: Vector, q: Vector) -> None:
        self._build({"line": (p, q)})

    @classmethod
    def ray(cls, p: Vector, q: Vector) -> Self:
        """From ``p`` through ``q`` and on."""
        return cls.from_dict({"ray": (p, q)})

    @classmethod
    def segment(cls, p: Vector, q: Vector) -> Self:
        """From ``p`` to ``q``."""
        return cls.from_dict({"segment": (p, q)})

    @classmethod
    def from_direction(cls, origin: Vector, direction: Vector) -> Self:
        """The whole line through ``origin`` along ``direction``."""
        return cls.from_dict({"origin": origin, "direction": direction})

    @property
    def ends(self) -> tuple[Coordinates, ...]:
        """The points p and q, correctly rounded."""
        return self._rows("ends")

    def __repr__(self) -> str:
        match self.to_dict():
            case {"origin": p, "direction": q}:
                name = ".from_direction"
            case keys:
                ((kind, (p, q)),) = keys.items()
                name = "" if kind == "line" else f".{kind}"
        return f"Line{name}({tuple(p)!r}, {tuple(q)!r})"

    def _repr_svg_(self) -> str:
        return polylines([self.ends], filled=False)
