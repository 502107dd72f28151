"""Polygons as shapely and matplotlib have them. Neither is imported until it is needed."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    import matplotlib.path

# Closed rings, each with whether it is a hole of the outer ring before it.
Rings = list[tuple[bool, list[list[float]]]]


def polygons(geometry: object) -> Iterator[list[list[Any]]]:
    """The rings of each polygon in a GeoJSON-like object, without any z."""
    match getattr(geometry, "__geo_interface__", geometry):
        case {"type": "Polygon", "coordinates": rings}:
            yield [[point[:2] for point in ring] for ring in rings]
        case {"type": "MultiPolygon", "coordinates": parts}:
            for rings in parts:
                yield from polygons({"type": "Polygon", "coordinates": rings})
        case {"geometries": parts} | {"features": parts}:
            for part in parts:
                yield from polygons(part)
        case {"geometry": part}:
            yield from polygons(part)
        case other:
            found = other.get("type") if isinstance(other, Mapping) else type(other).__name__
            raise TypeError(f"expected polygons, not {found}")


def mapping(rings: Rings) -> dict[str, Any]:
    """As ``__geo_interface__`` has it."""
    parts: list[list[list[list[float]]]] = []
    for is_hole, ring in rings:
        if not is_hole:
            parts.append([])
        parts[-1].append(ring)
    if len(parts) == 1:
        return {"type": "Polygon", "coordinates": parts[0]}
    return {"type": "MultiPolygon", "coordinates": parts}


def to_shapely(rings: Rings) -> Any:
    """The chords of loops that are closer than the tolerance may cross, which is mended."""
    import shapely

    geometry = shapely.geometry.shape(mapping(rings))
    if geometry.is_valid:
        return geometry
    return shapely.make_valid(geometry, method="structure", keep_collapsed=False)


def to_matplotlib(rings: Rings) -> "matplotlib.path.Path":
    """One compound path."""
    from matplotlib.path import Path

    return Path.make_compound_path(*(Path(np.array(ring), closed=True) for _, ring in rings))
