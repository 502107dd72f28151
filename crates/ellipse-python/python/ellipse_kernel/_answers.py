"""What the queries give back."""

from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from ._curves import Curve

Coordinates = tuple[float, ...]


class Relation(IntEnum):
    """How two shapes ``a`` and ``b`` lie as solids. Arrays hold these values, and -1 for a bad row.

    >>> print(Relation.TOUCHING_OUTSIDE)
    touching_outside
    """

    SEPARATED = 0
    TOUCHING_OUTSIDE = 1
    OVERLAPPING = 2
    A_CONTAINS_B = 3
    A_CONTAINS_B_TOUCHING = 4
    B_CONTAINS_A = 5
    B_CONTAINS_A_TOUCHING = 6
    EQUAL = 7

    def __str__(self) -> str:
        return self.name.lower()


@dataclass(frozen=True, slots=True)
class _Place:
    coordinates: Coordinates

    @property
    def x(self) -> float:
        """The first coordinate."""
        return self.coordinates[0]

    @property
    def y(self) -> float:
        """The second coordinate."""
        return self.coordinates[1]


@dataclass(frozen=True, slots=True)
class Point(_Place):
    """A common point, correctly rounded. Multiplicity 1 is a plain crossing, more a tangency."""

    multiplicity: int

    @property
    def z(self) -> float:
        """The third coordinate of a point in space."""
        if len(self.coordinates) < 3:
            raise AttributeError("a point of the plane has no z")
        return self.coordinates[2]


class Intersection(NamedTuple):
    """The isolated common points of two curves, sorted, and the pieces that they share."""

    points: tuple[Point, ...]
    overlaps: tuple["Curve", ...]


class Intersections(NamedTuple):
    """The common points of many pairs of ellipses."""

    points: NDArray[np.float64]
    """Of shape (..., 4, 2): correctly rounded, sorted, and padded with NaN."""
    counts: NDArray[np.int8]
    """0 to 4, and -1 for a bad row. Equal ellipses have 0."""
    multiplicities: NDArray[np.int8]
    """Of shape (..., 4), padded with 0."""


@dataclass(frozen=True, slots=True)
class Contact(_Place):
    """A connected stretch along which two curves stay within a tolerance."""

    kind: str
    """``"crossing"``, ``"touch"`` or ``"coincident"``."""
    gap: float
    ends: tuple[Coordinates, ...] | None
    angle: float | None
    """Between the tangents, from 0 to π/2."""
    joint: bool
    """Whether an end of either curve lies in the stretch."""
