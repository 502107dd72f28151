"""Between rows ``[cx, cy, a, b, angle]`` and other layouts. These round; the classes do not."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import ELLIPSE, Doubles, Manner, OnInvalid, doubles, rows


def from_covariance(
    center: ArrayLike,
    covariance: ArrayLike,
    sigmas: ArrayLike = 1,
    *,
    on_invalid: OnInvalid = "raise",
) -> Doubles:
    """The ellipses that lie ``sigmas`` standard deviations from their centres.

    The arrays have the shapes (..., 2), (..., 2, 2) and (...), and broadcast. The symmetric part of
    each matrix must be positive definite.

    >>> from_covariance([1, 2], [[4, 0], [0, 1]], sigmas=3)
    array([1., 2., 6., 3., 0.])
    """
    means, matrices = doubles("center", center), doubles("covariance", covariance)
    if means.shape[-1:] != (2,) or matrices.shape[-2:] != (2, 2):
        raise ValueError("expected centres of the shape (..., 2) and covariances of (..., 2, 2)")
    parts = [means, matrices[..., 0, :], matrices[..., 1, :], doubles("sigmas", sigmas)[..., None]]
    shape = np.broadcast_shapes(*(part.shape[:-1] for part in parts))
    given = np.concatenate([np.broadcast_to(p, (*shape, p.shape[-1])) for p in parts], axis=-1)
    out = np.empty((*shape, ELLIPSE))
    _native.rows_of_covariances(np.ascontiguousarray(given), Manner.of(on_invalid, None), out)
    return out


def to_covariance(ellipses: ArrayLike) -> tuple[Doubles, Doubles]:
    """The centres, and the matrices of which the ellipses are one standard deviation.

    >>> to_covariance([1, 2, 6, 3, 0])[1]
    array([[36.,  0.],
           [ 0.,  9.]])
    """
    given = rows("ellipses", ellipses, ELLIPSE)
    cos, sin = np.cos(given[..., 4]), np.sin(given[..., 4])
    axes = np.stack([np.stack([cos, -sin], -1), np.stack([sin, cos], -1)], -2)
    axes *= given[..., None, 2:4]
    return given[..., :2].copy(), axes @ np.swapaxes(axes, -1, -2)


def from_opencv(rectangles: ArrayLike | Sequence[Any]) -> Doubles:
    """The ellipses in OpenCV's rotated rectangles, as ``cv2.fitEllipse`` gives them.

    It takes ``((cx, cy), (width, height), degrees)``, a list of those, or an array whose last axis
    has these five numbers.

    >>> from_opencv(((10, 20), (8, 4), 180))
    array([10.        , 20.        ,  4.        ,  2.        ,  3.14159265])
    """
    return rows("rectangles", _flat(rectangles), ELLIPSE) * [1, 1, 0.5, 0.5, np.pi / 180]


def to_opencv(ellipses: ArrayLike) -> Doubles:
    """Rows ``[cx, cy, width, height, degrees]`` of the rotated rectangles round the ellipses.

    >>> to_opencv([10, 20, 4, 2, np.pi])
    array([ 10.,  20.,   8.,   4., 180.])
    """
    return rows("ellipses", ellipses, ELLIPSE) * [1, 1, 2, 2, 180 / np.pi]


def _flat(item: Any) -> Any:
    match item:
        case [[x, y], [width, height], degrees] if np.ndim(degrees) == 0:
            return [x, y, width, height, degrees]
        case [*items]:
            return [_flat(inner) for inner in items]
        case _:
            return item
