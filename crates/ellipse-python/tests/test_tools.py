import doctest
import json
import math
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import ellipse_kernel as ek
import numpy as np
import pytest

ROOT = Path(__file__).parents[3]


def exact_points(a, b):
    first, second = (ek.Ellipse(x[:2], x[2:4], axis=x[4:]) for x in (a, b))
    return [point.coordinates for point in first.intersect(second).points]


def test_the_oracle_passes_exact_code_and_fails_wrong_code(capfd):
    assert ek.grade(exact_points, count=10, axis=True).passed
    with pytest.raises(AssertionError, match="generic"):
        ek.assert_correct(lambda a, b: exact_points(a, b)[1:], families="generic", axis=True)
    report = ek.grade(lambda a, b: 1 / 0, families=["grid"], count=3)
    assert report.failures == 3 and "ZeroDivisionError" in str(report) and json.loads(report.json)
    assert capfd.readouterr().err == ""


def test_the_oracle_stops_at_an_interruption_and_never_passes_nothing():
    with pytest.raises(SystemExit):
        ek.grade(lambda a, b: sys.exit())
    with pytest.raises(ValueError, match="no pair"):
        ek.grade(exact_points, families=["solid_generic"], count=2)


def test_the_command_answers_and_gives_its_status():
    query = '{"a":{"center":[0,0],"radius":1},"b":{"point":[1,0]}}\n'
    command = [sys.executable, "-m", "ellipse_kernel", "query"]
    for text, status in [(query, 0), (query + "{}", 1)]:
        done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
        assert (done.returncode, done.stdout.splitlines()[0]) == (status, '{"relation":"on"}')


def test_the_docstrings_run():
    runner, parser = doctest.DocTestRunner(), doctest.DocTestParser()
    names = {**vars(ek), "np": np, "math": math}
    for module in pkgutil.iter_modules(ek.__path__):
        source = Path(ek.__path__[0], f"{module.name}.py")
        for text in (
            re.findall(r'"""(.*?)"""', source.read_text(), re.DOTALL) if source.exists() else []
        ):
            runner.run(parser.get_doctest(text, dict(names), module.name, None, 0))
    runner.run(parser.get_doctest(ek.__doc__, {}, "package", None, 0))
    assert runner.failures == 0 and runner.tries > 30


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "crates/ellipse-python/README.md"])
def test_the_examples_of_the_manual_run(page, tmp_path):
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    assert blocks
    for block in blocks:
        (tmp_path / "example.py").write_text(block)
        subprocess.run([sys.executable, "example.py"], cwd=tmp_path, check=True, timeout=300)
