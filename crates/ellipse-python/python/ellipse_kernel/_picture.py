"""Small pictures for notebooks."""

from collections.abc import Iterable, Sequence


def picture(path: str, corners: Sequence[Sequence[float]], *, filled: bool) -> str:
    """An SVG image of path data that lies in a box, with y upwards."""
    (left, bottom), (right, top) = corners
    margin = max(right - left, top - bottom) / 20 or 1
    box = left - margin, -top - margin, right - left + 2 * margin, top - bottom + 2 * margin
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" width="240" height="180" '
        f'viewBox="{" ".join(map(repr, box))}"><path transform="scale(1,-1)" d="{path}" '
        f'fill="{"#3b82c440" if filled else "none"}" stroke="#3b82c4" stroke-width="2" '
        'vector-effect="non-scaling-stroke"/></svg>'
    )


def polylines(lines: Iterable[Sequence[Sequence[float]]], *, filled: bool) -> str:
    """An SVG image of polylines."""
    lines = list(lines)
    xs, ys = ([point[axis] for line in lines for point in line] for axis in (0, 1))
    path = "".join("M" + "L".join(f"{p[0]!r} {p[1]!r}" for p in line) for line in lines)
    return picture(path, [(min(xs), min(ys)), (max(xs), max(ys))], filled=filled)
