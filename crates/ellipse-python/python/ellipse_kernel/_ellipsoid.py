"""Ellipsoids."""

import math
from typing import Self

from ._curves import Ellipse
from ._picture import polylines
from ._shape import Centred, Number, Vector, Vectors


class Ellipsoid(Centred):
    """A sphere or ellipsoid, from the keys of one of its forms.

    ======================= ==========================================================
    ``center, radius``      a sphere
    ``center, radii``       with a ``quaternion`` (w, x, y, z) of any length but zero
    ``center, conjugate``   three conjugate semi-diameters
    ``center, covariance``  with ``sigmas``
    ``quadric``             the coefficients of xx, yy, zz, xy, xz, yz, x, y, z and 1
    ======================= ==========================================================

    >>> Ellipsoid((0, 0, 0), (1, 2, 3)).distance(Ellipsoid.sphere((0, 0, 9), 2))
    4.0
    """

    __slots__ = ()

    def __init__(
        self,
        center: Vector | None = None,
        radii: Vector | None = None,
        quaternion: Vector | None = None,
        *,
        radius: Number | None = None,
        conjugate: Vectors | None = None,
        covariance: Vectors | None = None,
        sigmas: Number | None = None,
        quadric: Vector | None = None,
    ) -> None:
        self._build({key: value for key, value in locals().items() if key != "self"})

    @classmethod
    def sphere(cls, center: Vector, radius: Number) -> Self:
        """A sphere."""
        return cls(center, radius=radius)

    @classmethod
    def from_row(cls, row: Vector) -> Self:
        """From ``(cx, cy, cz, a, b, c, qw, qx, qy, qz)``, as the functions on arrays take it."""
        cx, cy, cz, a, b, c, *quaternion = row
        return cls((cx, cy, cz), (a, b, c), quaternion)

    def _repr_svg_(self) -> str:
        """Its outline and its three principal sections, seen from above at a slant."""
        spokes = [
            [radius * x for x in axis] for radius, axis in zip(self.radii, self.axes, strict=True)
        ]
        seen = [(0.8 * x - 0.6 * y, 0.3 * x + 0.4 * y + math.sqrt(0.75) * z) for x, y, z in spokes]
        moments = [[sum(w[i] * w[j] for w in seen) for j in (0, 1)] for i in (0, 1)]
        outline = Ellipse((0, 0), covariance=moments)
        turns = [math.tau * i / 96 for i in range(97)]
        sections = [
            [[a * math.cos(t) + b * math.sin(t) for a, b in zip(u, v, strict=True)] for t in turns]
            for u, v in zip(seen, seen[1:] + seen[:1], strict=True)
        ]
        return polylines([[outline.point_at(t) for t in turns], *sections], filled=False)
