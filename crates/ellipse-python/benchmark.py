"""Times the functions on arrays beside shapely, and beside the Rust batch if that is built.

usage: python benchmark.py [PATH_OF_ELLIPSE_BENCH]
"""

import json
import subprocess
import sys
import timeit
from collections.abc import Callable
from typing import Any

import ellipse_kernel as ek
import numpy as np
import shapely

COUNT = 20_000


def report(name: str, call: Callable[[], object], count: int = COUNT) -> float:
    nanoseconds = min(timeit.repeat(call, number=1, repeat=15)) / count * 1e9
    print(f"{name:44}{nanoseconds:9.0f} ns")
    return nanoseconds


def polygons(rows: Any) -> Any:
    t = np.linspace(0, 2 * np.pi, 64, endpoint=False)
    x, y, a, b, angle = rows.T[..., None]
    points = x + 1j * y + np.exp(1j * angle) * (a * np.cos(t) + 1j * b * np.sin(t))
    return shapely.polygons(np.stack([points.real, points.imag], -1))


def main() -> None:
    low, high = [-1, -1, 0.2, 0.2, 0], [1, 1, 2, 2, 2 * np.pi]
    a, b = np.random.default_rng(1).uniform(low, high, (2, COUNT, 5))
    p, q = polygons(a[:2000]), polygons(b[:2000])

    def polygon_iou() -> Any:
        common = shapely.area(shapely.intersection(p, q))
        return common / (shapely.area(p) + shapely.area(q) - common)

    points = report("intersect, one thread", lambda: ek.intersect(a, b, threads=1))
    report("intersect, all cores", lambda: ek.intersect(a, b))
    report("relation, one thread", lambda: ek.relation(a, b, threads=1))
    report("distance, one thread", lambda: ek.distance(a, b, threads=1))
    ours = report("iou, one thread", lambda: ek.iou(a, b, threads=1))
    theirs = report("shapely's iou of 64-gons, already built", polygon_iou, len(p))
    print(f"iou is {theirs / ours:.1f} times as fast as shapely")
    for bench in sys.argv[1:]:
        command = [bench, "calls", "--json", "--no-peers", "a batch from angles"]
        batch = json.loads(subprocess.check_output(command))["ns"] / 64
        print(f"intersect takes {points / batch:.2f} times the Rust batch's {batch:.0f} ns")


if __name__ == "__main__":
    main()
