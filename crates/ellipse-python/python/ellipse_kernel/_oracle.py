"""Grading floating-point code against exact answers."""

import json
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from . import _native
from ._answers import Relation

Subject = Callable[[Any, Any], Any]


@dataclass(frozen=True)
class Report:
    """How a function did. It prints as a table, with the simplest failure of each family."""

    failures: int
    """Wrong counts or relations, points beyond the tolerance, and exceptions."""
    bugs: int
    """The failures that a change of the input by a few last places does not excuse."""
    text: str = field(repr=False)
    json: str = field(repr=False)
    html: str = field(repr=False)

    @property
    def passed(self) -> bool:
        """Whether nothing failed."""
        return self.failures == 0

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        return self.text


def grade(
    function: Subject,
    *,
    families: Iterable[str] | None = None,
    count: int = 200,
    seed: int = 1,
    tolerance: float | None = None,
    axis: bool = False,
) -> Report:
    """Run a function of two ellipses on ``count`` hard cases of each family.

    It gets two arrays ``[cx, cy, a, b, angle]``, and returns its common points, as (x, y) in any
    order, or a `Relation`. That angle is rounded. With ``axis`` it gets the exact
    ``[cx, cy, a, b, ux, uy]``, where the first radius lies along (ux, uy). An exception is a
    failure. ``tolerance`` is how far a point may be off, relative to the size of the shapes.

    >>> report = grade(lambda a, b: [], families=["generic"], count=20)
    >>> report.passed, report.bugs > 0
    (False, True)
    """

    def row(numbers: list[float]) -> Any:
        return np.array(numbers if axis else [*numbers[:4], math.atan2(numbers[5], numbers[4])])

    def subject(a: list[float], b: list[float]) -> str:
        answer = function(row(a), row(b))
        if isinstance(answer, Relation | np.integer):
            return json.dumps({"relation": str(Relation(int(answer)))})
        return json.dumps({"points": [{"x": _finite(x), "y": _finite(y)} for x, y in answer]})

    names = (
        None if families is None else [families] if isinstance(families, str) else list(families)
    )
    return Report(*_native.grade(subject, names, count, seed, tolerance))


def assert_correct(function: Subject, **options: Any) -> None:
    """`grade` for a test: raise AssertionError with the report if the function has bugs.

    >>> import ellipse_kernel as ek
    >>> assert_correct(ek.relation, families=["generic", "thin"])
    """
    __tracebackhide__ = True
    report = grade(function, **options)
    if report.bugs:
        raise AssertionError(report.text)


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None
