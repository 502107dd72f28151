"""What all shapes have in common."""

import json
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, ClassVar, NoReturn, Self

import numpy as np

from . import _native
from ._answers import Coordinates, Intersection, Point, Relation

Number = int | float | Fraction | Decimal | str | np.integer[Any] | np.floating[Any]
Vector = Iterable[Number]
Vectors = Iterable[Vector]


class Immutable:
    """No attribute can be set or deleted."""

    __slots__ = ()

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"{type(self).__name__} is immutable")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError(f"{type(self).__name__} is immutable")


class Shape(Immutable):
    """A shape, held exactly. Two are equal when they are the same set of points."""

    __slots__ = ("_shape",)
    _shape: _native.Shape
    _classes: ClassVar[dict[str, type["Shape"]]] = {}

    def __init_subclass__(cls) -> None:
        Shape._classes.setdefault(cls.__name__, cls)

    def _build(self, keys: dict[str, Any]) -> None:
        if hasattr(self, "_shape"):
            raise AttributeError(f"{type(self).__name__} is immutable")
        shape = _native.Shape(keys)
        if not isinstance(self, Shape._classes.get(shape.kind(), ())):
            raise ValueError(f"these numbers describe no {type(self).__name__}")
        object.__setattr__(self, "_shape", shape)

    @staticmethod
    def _wrap(shape: _native.Shape) -> Any:
        made = object.__new__(Shape._classes[shape.kind()])
        object.__setattr__(made, "_shape", shape)
        return made

    @classmethod
    def from_dict(cls, keys: dict[str, Any]) -> Self:
        """The shape with these keys of the JSON format, as `to_dict` gives them."""
        made = object.__new__(cls)
        made._build(keys)
        return made

    def to_dict(self) -> dict[str, Any]:
        """The keys of the JSON format. A number that is no double is a string such as "1/3"."""
        keys: dict[str, Any] = json.loads(self._shape.json())
        return keys

    def __getstate__(self) -> dict[str, Any]:
        return self.to_dict()

    def __setstate__(self, keys: dict[str, Any]) -> None:
        self._build(keys)

    def __repr__(self) -> str:
        return self._call(self.to_dict())

    def _call(self, keys: dict[str, Any], *arguments: str) -> str:
        named = (f"{key}={_tuples(value)!r}" for key, value in keys.items())
        return f"{type(self).__name__}({', '.join([*arguments, *named])})"

    def __eq__(self, other: object) -> bool:
        return self._shape.equals(other._shape) if isinstance(other, Shape) else NotImplemented

    def __hash__(self) -> int:
        # Correctly rounded numbers do not depend on the form.
        try:
            return hash(self._rows("bounding_box"))
        except (TypeError, ValueError):
            return 0

    def _rows(self, name: str) -> tuple[Coordinates, ...]:
        return tuple(map(tuple, self._shape.rows(name)))

    def transformed(self, rows: Vectors) -> Self:
        """The exact affine image. Each row of the matrix is followed by its translation.

        The last row of a homogeneous matrix may be there too.
        """
        image: Self = self._wrap(self._shape.transformed([list(row) for row in rows]))
        return image

    def intersect(self, other: "Shape") -> Intersection:
        """What two curves, or a line and an ellipsoid's surface, have in common."""
        points, overlaps = self._shape.intersect(operand(other))
        listed = tuple(Point(tuple(place), multiplicity) for place, multiplicity in points)
        return Intersection(listed, tuple(map(self._wrap, overlaps)))

    def locate(self, point: Vector) -> str:
        """``"inside"``, ``"on"`` or ``"outside"``; for an arc or line, ``"on"`` or ``"off"``."""
        return self._shape.locate(operand(point))

    def distance(self, other: "Shape | Vector") -> float:
        """The distance to a shape or point, within one last place.

        It is between curves, from a point to a curve or surface, and between ellipsoids as solids.
        """
        return self._shape.distance(operand(other))[0]

    def nearest(self, other: "Shape | Vector") -> tuple[Coordinates, Coordinates]:
        """A point of this shape and one of the other that are `distance` apart."""
        own, others = self._shape.distance(operand(other))[1]
        return tuple(own), tuple(others)

    @property
    def bounding_box(self) -> tuple[Coordinates, ...]:
        """The lowest and the highest corner of the least box of doubles round the shape."""
        return self._rows("bounding_box")


class Centred(Shape):
    """An ellipse or ellipsoid. Its properties are correctly rounded."""

    __slots__ = ()

    @property
    def center(self) -> Coordinates:
        """The centre."""
        return self._rows("center")[0]

    @property
    def radii(self) -> Coordinates:
        """The radii, the greatest first."""
        return self._rows("radii")[0]

    @property
    def axes(self) -> tuple[Coordinates, ...]:
        """A unit vector along each radius."""
        return self._rows("axes")

    @property
    def covariance(self) -> tuple[Coordinates, ...]:
        """The rows of the matrix of which the shape is one standard deviation."""
        return self._rows("covariance")

    def relation(self, other: Self) -> Relation:
        """How this shape (``a``) and the other (``b``) lie as solids."""
        return Relation(self._shape.relation(operand(other)))


def operand(given: Shape | Vector) -> _native.Shape:
    """A shape, or else a point."""
    return given._shape if isinstance(given, Shape) else _native.Shape({"point": given})


def operands(curves: Iterable[Shape]) -> list[_native.Shape]:
    """Shapes, and nothing else."""
    listed = list(curves)
    for curve in listed:
        if not isinstance(curve, Shape):
            raise TypeError(f"expected an Ellipse, Arc or Line, not {type(curve).__name__}")
    return [curve._shape for curve in listed]


def _tuples(value: object) -> object:
    return tuple(map(_tuples, value)) if isinstance(value, list) else value
