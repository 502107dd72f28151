"""Functions on arrays of ellipses and ellipsoids."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._answers import Intersections

Doubles = NDArray[np.float64]
OnInvalid = Literal["raise", "nan"]

ELLIPSE = 5
ELLIPSOID = 10
_LAYOUTS = {ELLIPSE: "[cx, cy, a, b, angle]", ELLIPSOID: "[cx, cy, cz, a, b, c, qw, qx, qy, qz]"}


@dataclass(frozen=True)
class Manner:
    """How a call is to run."""

    strict: bool
    threads: int | None

    @classmethod
    def of(cls, on_invalid: OnInvalid, threads: int | None) -> "Manner":
        if on_invalid not in ("raise", "nan"):
            raise ValueError(f'on_invalid must be "raise" or "nan", not {on_invalid!r}')
        if threads is not None and threads < 1:
            raise ValueError("threads must be at least 1")
        return cls(on_invalid == "raise", threads)


def doubles(name: str, values: ArrayLike) -> Doubles:
    """The same numbers as contiguous doubles, with NaN for masked ones. Nothing is rounded."""
    given: NDArray[Any] = np.asarray(values)
    if given.dtype.kind not in "iuf":
        raise TypeError(
            f"{name}: expected integers or floats, not {given.dtype}; "
            "the classes take Fraction and Decimal, and an Ellipse has to_row()"
        )
    result = np.require(given, np.float64, ["C", "A"])
    if given.dtype.itemsize >= 8 and given.dtype != np.float64:
        with np.errstate(invalid="ignore"):
            if not np.array_equal(result.astype(given.dtype), given, equal_nan=True):
                raise ValueError(f"{name}: a number is no double; the classes take it exactly")
    return np.where(np.ma.getmask(values), np.nan, result) if np.ma.is_masked(values) else result


def rows(name: str, values: ArrayLike, *widths: int) -> Doubles:
    """An array of shapes, whose last axis has one of these lengths."""
    result = doubles(name, values)
    if result.shape == (0,):
        return result.reshape(0, widths[0])
    if result.ndim == 0 or result.shape[-1] not in widths:
        layouts = " or ".join(_LAYOUTS[width] for width in widths)
        raise ValueError(f"{name}: the last axis must be {layouts}; the shape is {result.shape}")
    return result


def _pairs(a: ArrayLike, b: ArrayLike, *widths: int) -> tuple[Doubles, Doubles, tuple[int, ...]]:
    first = rows("a", a, *widths)
    second = rows("b", b, first.shape[-1])
    return first, second, np.broadcast_shapes(first.shape[:-1], second.shape[:-1])


def _measure(name: str, a: ArrayLike, b: ArrayLike, manner: Manner, *widths: int) -> Doubles:
    first, second, shape = _pairs(a, b, *widths)
    out = np.empty(shape)
    _native.measure(name, first, second, manner, out)
    return out[()]


def intersect(
    a: ArrayLike, b: ArrayLike, *, on_invalid: OnInvalid = "raise", threads: int | None = None
) -> Intersections:
    """The common points of ellipses, as curves.

    The last axis of each array is ``[cx, cy, a, b, angle]``, with the angle of the first radius in
    radians. The other axes broadcast. A bad row raises ValueError with its index and cause, unless
    ``on_invalid`` is ``"nan"``. ``threads`` limits the cores that are used.

    >>> found = intersect([0, 0, 5, 5, 0], [0, 3, 4, 2, 0])
    >>> found.points[1], found.multiplicities
    (array([0., 5.]), array([1, 2, 1, 0], dtype=int8))
    """
    first, second, shape = _pairs(a, b, ELLIPSE)
    points, counts = np.empty((*shape, 4, 2)), np.empty(shape, np.int8)
    multiplicities = np.empty((*shape, 4), np.int8)
    _native.points(first, second, Manner.of(on_invalid, threads), points, counts, multiplicities)
    return Intersections(points, counts[()], multiplicities)


def relation(
    a: ArrayLike, b: ArrayLike, *, on_invalid: OnInvalid = "raise", threads: int | None = None
) -> NDArray[np.int8]:
    """How ellipses, or ellipsoids, lie as solids: the values of `Relation`, and -1 for a bad row.

    An ellipsoid is ``[cx, cy, cz, a, b, c, qw, qx, qy, qz]``, with a quaternion of any length but
    zero. The rest is as for `intersect`.

    >>> from ellipse_kernel import Relation
    >>> relation([0, 0, 1, 1, 0], [[2, 0, 1, 1, 0], [3, 0, 1, 1, 0]]) == Relation.SEPARATED
    array([False,  True])
    """
    first, second, shape = _pairs(a, b, ELLIPSE, ELLIPSOID)
    out = np.empty(shape, np.int8)
    _native.relations(first, second, Manner.of(on_invalid, threads), out)
    return out[()]


def common_area(
    a: ArrayLike, b: ArrayLike, *, on_invalid: OnInvalid = "raise", threads: int | None = None
) -> Doubles:
    """The area that ellipses share, within 1e-12 of the smaller one's. See `intersect`.

    >>> print(common_area([0, 0, 1, 1, 0], [0, 0, 3, 2, 0.5]).round(12))
    3.14159265359
    """
    return _measure("common_area", a, b, Manner.of(on_invalid, threads), ELLIPSE)


def iou(
    a: ArrayLike, b: ArrayLike, *, on_invalid: OnInvalid = "raise", threads: int | None = None
) -> Doubles:
    """The area of the intersection over that of the union, within 3e-12. See `intersect`.

    >>> boxes = np.array([[0, 0, 1, 1, 0], [0, 0, 2, 2, 0]])
    >>> iou(boxes[:, None], boxes[None, :])
    array([[1.  , 0.25],
           [0.25, 1.  ]])
    """
    return _measure("iou", a, b, Manner.of(on_invalid, threads), ELLIPSE)


def distance(
    a: ArrayLike,
    b: ArrayLike,
    *,
    solid: bool = False,
    on_invalid: OnInvalid = "raise",
    threads: int | None = None,
) -> Doubles:
    """The distance, within one last place, between ellipses as curves or ellipsoids as solids.

    With ``solid``, an ellipse that lies inside the other is at distance 0. See `relation`.

    >>> distance([0, 0, 1, 1, 0], [[5, 0, 2, 1, 0], [0, 0, 4, 4, 0]])
    array([2., 3.])
    """
    name = "solid_distance" if solid else "distance"
    return _measure(name, a, b, Manner.of(on_invalid, threads), ELLIPSE, ELLIPSOID)


def overlapping_pairs(
    a: ArrayLike,
    b: ArrayLike | None = None,
    *,
    on_invalid: OnInvalid = "raise",
    threads: int | None = None,
) -> NDArray[np.intp]:
    """The indices of all pairs of ellipses whose insides meet, in order, as an array (n, 2).

    The pairs are i < j within ``a``, or else i of ``a`` and j of ``b``. Each is a list of rows.
    A spatial index finds them. With ``on_invalid="nan"`` a bad row is in no pair.

    >>> overlapping_pairs([[0, 0, 3, 3, 0], [9, 0, 1, 1, 0], [1, 0, 1, 1, 0]])
    array([[0, 2]])
    """
    first, second = rows("a", a, ELLIPSE), None if b is None else rows("b", b, ELLIPSE)
    if first.ndim != 2 or (second is not None and second.ndim != 2):
        raise ValueError("expected arrays of the shape (n, 5)")
    return _native.overlapping_pairs(first, second, Manner.of(on_invalid, threads)).reshape(-1, 2)
