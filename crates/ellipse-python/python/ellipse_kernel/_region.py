"""Regions: exact Booleans and offsets that keep their arcs."""

import math
import os
import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, final

from . import _geo, _native
from ._answers import Coordinates, Relation
from ._curves import Curve, Ellipse
from ._picture import picture
from ._shape import Immutable, Number, Shape, Vector, Vectors, operands

if TYPE_CHECKING:
    import matplotlib.path

Fill = Literal["evenodd", "nonzero", "positive"]
Operation = Literal["union", "intersection", "difference", "xor"]
# The length of a unit in millimetres, and whether y grows downwards; None unless from a file.
_Units = tuple[float | None, bool] | None


@dataclass(frozen=True, slots=True)
class Edge:
    """A maximal edge of a region, which lies on its left. The ends are correctly rounded."""

    kind: str
    """``"segment"``, ``"circular"`` or ``"elliptical"``."""
    start: Coordinates
    end: Coordinates
    sweep: float
    """The change of the circle's angle or the ellipse's parameter, positive to the left."""
    ellipse: Ellipse | None


@final
class Region(Immutable):
    """A part of the plane bounded by segments and arcs, held exactly.

    ``Region(ellipse)`` is its inside, ``Region(curves)`` that of a closed loop, and ``Region()``
    is empty. ``|``, ``&``, ``-`` and ``^`` are exact, and take an `Ellipse` too.

    >>> square = Region.polygon([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    >>> corners = square - Ellipse.circle((0, 0), 1)
    >>> corners
    <Region of area 0.858407: 4 components, 0 holes>
    >>> corners.locate((1, 0)), corners | Ellipse.circle((0, 0), 1) == square
    ('on', True)
    """

    __slots__ = ("_region", "_units")
    _region: _native.Region
    _units: _Units

    def __new__(cls, boundary: Ellipse | Iterable[Curve] = (), fill: Fill = "evenodd") -> "Region":
        curves = [boundary] if isinstance(boundary, Shape) else boundary
        return _wrap(_native.Region.from_curves(operands(curves), fill))

    @staticmethod
    def circle(center: Vector, radius: Number) -> "Region":
        """A disc."""
        return Region(Ellipse.circle(center, radius))

    @staticmethod
    def polygon(vertices: Vectors) -> "Region":
        """The inside of one loop of `from_bulges`."""
        return Region.from_bulges([vertices])

    @staticmethod
    def from_bulges(loops: Iterable[Vectors], fill: Fill = "evenodd") -> "Region":
        """From closed polylines of (x, y) or (x, y, bulge), which may cross and touch.

        A bulge belongs to the edge that leaves its vertex, as in DXF.
        """
        padded = [[(*v, 0) if len(v) == 2 else v for v in map(tuple, loop)] for loop in loops]
        return _wrap(_native.Region.from_bulges(padded, fill))

    @staticmethod
    def from_outline(curves: Iterable[Curve], tolerance: float) -> "Region":
        """What loose curves enclose, even-odd, once ends within ``tolerance`` are joined.

        They may come in any order and direction. What stays open is named in a warning.

        >>> rim = Arc.from_parameter_degrees(Ellipse.circle((0, 0), 2), -60, 60)
        >>> round(Region.from_outline([rim, Line.segment((1, 1.732), (1, -1.732))], 1e-3).area, 2)
        2.46
        """
        region, notes = _native.Region.from_outline(operands(curves), tolerance)
        for note in notes:
            warnings.warn(note, stacklevel=2)
        return _wrap(region)

    @staticmethod
    def from_svg_path(
        data: str, fill: Fill = "nonzero", tolerance: float | None = None
    ) -> "Region":
        """From SVG path data. Béziers need a tolerance, within which they become arcs."""
        return _wrap(_native.Region.from_svg_path(data, fill, tolerance))

    @staticmethod
    def from_shapely(geometry: object) -> "Region":
        """From polygons: anything with a ``__geo_interface__``, or such a mapping itself."""
        return Region.combine("union", map(Region.from_bulges, _geo.polygons(geometry)))

    @staticmethod
    def read(
        path: str | os.PathLike[str],
        *,
        tolerance: float | None = None,
        layers: Iterable[str] = (),
        like: "Region | None" = None,
    ) -> "Region":
        """What the closed outlines of a DXF or SVG file enclose, as ``ellipse outline`` finds it.

        The coordinates are the file's, or else in the unit and y direction of the file that
        ``like`` came from. What is skipped or stays open is named in a warning.
        """
        names = [layers] if isinstance(layers, str) else list(layers)
        target = None if like is None else like._units or (None, False)
        try:
            region, units, notes = _native.read_region(
                Path(path).read_bytes(), tolerance, names, target
            )
        except ValueError as error:
            raise ValueError(f"{path}: {error}") from None
        for note in notes:
            warnings.warn(f"{path}: {note}", stacklevel=2)
        return _wrap(region, units)

    def write(self, path: str | os.PathLike[str], *, mm_per_unit: float | None = None) -> None:
        """Write a ``.dxf`` or ``.svg`` file, in the unit given or else the one that was read."""
        suffix = Path(path).suffix.lower()
        if suffix not in (".dxf", ".svg"):
            raise ValueError(f"{path}: the name must end in .dxf or .svg")
        if mm_per_unit is not None and not 0 < mm_per_unit < math.inf:
            raise ValueError("mm_per_unit must be positive")
        own, y_down = self._units or (None, False)
        content = _native.write_region(self._region, (mm_per_unit or own, y_down), suffix == ".dxf")
        Path(path).write_bytes(content)

    @staticmethod
    def combine(
        operation: Operation, regions: Iterable["Region | Ellipse"], tolerance: float | None = None
    ) -> "Region":
        """One operation on any number of regions; a difference takes the rest from the first.

        With a tolerance, boundaries that run that near count as one, and slivers go.
        """
        parts = list(map(_as_region, regions))
        units = [region._units for region in parts if region._units]
        if len({mm for mm, _ in units if mm}) > 1 or len({down for _, down in units}) > 1:
            warnings.warn("the files differ in unit or y direction; read with like=", stacklevel=2)
        result = _native.Region.combine(operation, [r._region for r in parts], tolerance)
        return _wrap(result, units[0] if units else None)

    def _with(self, operation: Operation, other: object) -> "Region":
        if not isinstance(other, Region | Ellipse):
            return NotImplemented  # type: ignore[no-any-return]
        return Region.combine(operation, [self, other])

    def __or__(self, other: "Region | Ellipse") -> "Region":
        return self._with("union", other)

    def __and__(self, other: "Region | Ellipse") -> "Region":
        return self._with("intersection", other)

    def __sub__(self, other: "Region | Ellipse") -> "Region":
        return self._with("difference", other)

    def __xor__(self, other: "Region | Ellipse") -> "Region":
        return self._with("xor", other)

    __ror__, __rand__, __rxor__ = __or__, __and__, __xor__

    def __rsub__(self, other: Ellipse) -> "Region":
        return Region(other) - self if isinstance(other, Ellipse) else NotImplemented

    def offset(
        self,
        by: float,
        tolerance: float | None = None,
        *,
        join: Literal["round", "miter"] = "round",
    ) -> "Region":
        """All within ``by`` of the region or, if that is negative, all that is deeper inside.

        The new boundary's distance is right to ``tolerance``: by default 1e-6 of the size, but
        at least 1e-11 of the largest coordinate.

        >>> round(Region.circle((0, 0), 1).offset(1).area / math.pi, 9)
        4.0
        """
        if tolerance is None:
            reach = max(abs(x) for corner in self.bounding_box or [(0,)] for x in corner)
            tolerance = max(1e-6 * (self._size() + abs(float(by))), 1e-11 * reach)
        return _wrap(self._region.offset(by, join, tolerance), self._units)

    def transformed(self, rows: Vectors) -> "Region":
        """The exact affine image. Each row of the matrix is followed by its translation.

        The last row of a homogeneous matrix may be there too.
        """
        return _wrap(self._region.transformed([list(row) for row in rows]), self._units)

    def relation(self, other: "Region | Ellipse") -> Relation:
        """How this region (``a``) and the other (``b``) lie."""
        return Relation(self._region.relation(_as_region(other)._region))

    def locate(self, point: Vector) -> str:
        """``"inside"``, ``"on"`` or ``"outside"``, exactly."""
        return self._region.locate(point)

    @property
    def area(self) -> float:
        """The area, within 1e-12 of the squared perimeter."""
        return self._region.area()

    @property
    def perimeter(self) -> float:
        """The length of the boundary, within 1e-9 of itself."""
        return self._region.perimeter()

    @property
    def centroid(self) -> Coordinates | None:
        """The centre of gravity, unless the region is empty or doubles cannot hold its moments."""
        return tuple(self._region.centroid() or ()) or None

    @property
    def bounding_box(self) -> tuple[Coordinates, ...] | None:
        """The lowest and the highest corner, unless the region is empty."""
        return tuple(map(tuple, self._region.bounding_box() or ())) or None

    @property
    def component_count(self) -> int:
        """How many connected pieces the inside has. Two discs that touch are two."""
        return self._region.counts()[0]

    @property
    def hole_count(self) -> int:
        """How many holes the components have."""
        return self._region.counts()[1]

    @property
    def mm_per_unit(self) -> float | None:
        """The length of a unit in millimetres, if the region comes from a file that says."""
        return self._units[0] if self._units else None

    def components(self) -> list["Region"]:
        """The connected pieces, each with its holes."""
        return [_wrap(part, self._units) for part in self._region.components()]

    def loops(self) -> list[list[Edge]]:
        """The boundary: each outer loop, counter-clockwise, and then its holes."""
        return [
            [
                Edge(kind, tuple(start), tuple(end), sweep, whole and Shape._wrap(whole))
                for kind, start, end, sweep, whole in loop
            ]
            for loop in self._region.loops()
        ]

    def to_bulges(self) -> list[list[Coordinates]]:
        """The loops as (x, y, bulge), rounded. An elliptical edge is a ValueError."""
        return [list(map(tuple, loop)) for loop in self._region.to_bulges()]

    def to_svg_path(self) -> str:
        """The boundary as SVG path data, rounded."""
        return self._region.to_svg_path()

    def to_shapely(self, tolerance: float | None = None) -> Any:
        """Valid polygons within ``tolerance`` of the boundary: by default 1e-5 of the size."""
        return _geo.to_shapely(self._rings(tolerance))

    def to_matplotlib(self, tolerance: float | None = None) -> "matplotlib.path.Path":
        """A path for ``PathPatch``, flattened as for `to_shapely`."""
        return _geo.to_matplotlib(self._rings(tolerance))

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return _geo.mapping(self._rings(None))

    def _size(self) -> float:
        return math.dist(*(self.bounding_box or [(0,), (1,)]))

    def _rings(self, tolerance: float | None) -> _geo.Rings:
        return self._region.flattened(1e-5 * self._size() if tolerance is None else tolerance)

    def __bool__(self) -> bool:
        return self.component_count > 0

    def __eq__(self, other: object) -> bool:
        return not self ^ other if isinstance(other, Region) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._region.counts())

    def __reduce__(self) -> tuple[Any, ...]:
        return Region._restore, (self._region.to_json(), self._units)

    @staticmethod
    def _restore(text: str, units: _Units) -> "Region":
        return _wrap(_native.Region.from_json(text), units)

    def __repr__(self) -> str:
        parts, holes = self._region.counts()
        counts = f"{parts} component{'s' * (parts != 1)}, {holes} hole{'s' * (holes != 1)}"
        return f"<Region of area {self.area:.6g}: {counts}>"

    def _repr_svg_(self) -> str:
        upright = (
            self.transformed([(1, 0, 0), (0, -1, 0)]) if self._units and self._units[1] else self
        )
        return picture(upright.to_svg_path(), upright.bounding_box or [(0, 0), (1, 1)], filled=True)


# A pickle names this, and so depends on no private module.
Region._restore.__module__ = __package__


def _as_region(given: Region | Ellipse) -> Region:
    if not isinstance(given, Region | Ellipse):
        raise TypeError(f"expected a Region or an Ellipse, not {type(given).__name__}")
    return given if isinstance(given, Region) else Region(given)


def _wrap(region: _native.Region, units: _Units = None) -> Region:
    made = object.__new__(Region)
    object.__setattr__(made, "_region", region)
    object.__setattr__(made, "_units", units)
    return made
