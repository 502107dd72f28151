import copy
import math
import os
import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from xml.dom import minidom

import ellipse_kernel as ek
import numpy as np
import pytest
import shapely
from ellipse_kernel import Arc, Ellipse, Ellipsoid, Line, Region

THIRD = Fraction(1, 3)
SHAPES = [
    Ellipse((THIRD, 0.1), (2, 1), degrees=30),
    Ellipse(conic=(1, 0, 2, 0, 0, -3)).transformed([(1, 2, THIRD), (0, 1, 0)]),
    Arc(ends=[(0, 0), (1, THIRD)], bulge=0.3),
    Arc(ends=[(0, 0), (1, 1)], radii=(2, 3), sweep=True),
    Arc.from_parameters(Ellipse((0, 0), (2, 1)), 0.5, 4),
    Line.ray((0, 0), (1, THIRD)),
    Line.from_direction((0, 0, 1), (1, 1, THIRD)),
    Ellipsoid((0, 0, THIRD), (1, 2, 3), (1, 2, 3, 4)),
    Ellipsoid.sphere((0, 0, 0), 1).transformed([(1, 2, 0, 0), (0, 1, 0, 0), (0, 0, 3, 1)]),
]
LENS = Region(Ellipse((0, 0), (3, 1), 0.4)) & Ellipse.circle((THIRD, 0), 2)
PLATE = Region.polygon([(0, 0), (8, 0, 0.5), (8, 4), (0, 4)]) - Ellipse((4, 2), (2, 1), 0.3)


@pytest.mark.parametrize("shape", [*SHAPES, LENS, PLATE, Region()], ids=repr)
def test_shapes_are_immutable_values_that_draw_themselves(shape):
    for twin in (pickle.loads(pickle.dumps(shape)), copy.deepcopy(shape)):
        assert (
            twin == shape
            and hash(twin) == hash(shape)
            and twin != SHAPES[0].transformed([(2, 0, 0), (0, 1, 0)])
        )
    assert b"ellipse_kernel._" not in pickle.dumps(shape)
    assert minidom.parseString(shape._repr_svg_()).getElementsByTagName("path")
    with pytest.raises(AttributeError):
        shape.center = (1, 1)


@pytest.mark.parametrize("shape", SHAPES, ids=repr)
def test_what_is_printed_makes_the_same_shape(shape):
    assert eval(repr(shape)) == shape == type(shape).from_dict(shape.to_dict())


@pytest.mark.parametrize("tenth", [Fraction(1, 10), Decimal("1E-1"), "0.1"])
def test_numbers_are_taken_exactly(tenth):
    a, b = Ellipse.circle((0, 0), tenth), Ellipse.circle((Decimal("0.3"), 0), Fraction(1, 5))
    assert a.relation(b) == ek.Relation.TOUCHING_OUTSIDE
    assert (a.locate((tenth, 0)), a.locate((0.1, 0))) == ("on", "outside")
    assert Region.polygon([(0, 0), (tenth, 0), (0, 1)]).locate((0.1, 0)) == "outside"


def test_numpy_scalars_and_long_integers_are_exact():
    assert Ellipse.circle(np.zeros(2, np.int64), np.float32(0.1)).radii[0] == np.float32(0.1)
    assert Ellipse.circle((0, 0), 2**80 + 1).locate((2**80, 0)) == "inside"


@pytest.mark.parametrize(
    ("make", "error", "cause"),
    [
        (lambda: Ellipse((0, 0), (1, -1)), ValueError, "radii.*not positive"),
        (lambda: Ellipse((0, math.nan), (1, 1)), ValueError, "center.*NaN"),
        (lambda: Ellipse((0, 0), (1, 1), 1, degrees=2), ValueError, "degrees|angle"),
        (lambda: Ellipse((0, 0, 0), radius=1), ValueError, "no Ellipse"),
        (lambda: Ellipse.circle((0, 0), Decimal("1e999999999")), ValueError, "exponent"),
        (lambda: Ellipse.circle((0, None), 1), TypeError, "center.*number"),
        (lambda: Arc(through=[(0, 0), (1, 1), (2, 2)]), ValueError, "one line"),
        (lambda: SHAPES[0].distance(SHAPES[-1]), TypeError, "curve"),
        (lambda: Region.from_svg_path("M0 0Q1 1 2 0"), ValueError, "tolerance"),
        (lambda: Region.combine("sum", []), ValueError, "one of union"),
        (lambda: Region.combine("union", np.ones((2, 5))), TypeError, "Region or an Ellipse"),
        (lambda: Region([(0, 0), (1, 0), (0, 1)]), TypeError, "Arc or Line, not tuple"),
        (lambda: LENS.transformed([(1, 0, 0), (0, 1, 0), (0, 1, 1)]), ValueError, "2 rows"),
        (lambda: Region.from_shapely(shapely.Point(0, 0)), TypeError, "not Point"),
        (lambda: LENS.to_shapely(1e-300), ValueError, "vertices"),
    ],
)
def test_bad_input_is_refused_by_its_cause(make, error, cause):
    with pytest.raises(error, match=cause):
        make()


def test_booleans_keep_the_identities_of_areas():
    a, b = LENS, PLATE
    assert (a | b).area + (a & b).area == pytest.approx(a.area + b.area, rel=1e-12)
    assert (a - b) | (b - a) == a ^ b != a
    assert [edge.kind for edge in PLATE.loops()[1]] == ["elliptical"]


def test_polygons_go_to_shapely_and_matplotlib_and_back():
    flat = PLATE.to_shapely(1e-3)
    assert flat.hausdorff_distance(shapely.geometry.shape(PLATE)) < 1.1e-3
    assert abs(flat.area - PLATE.area) < 1e-3 * PLATE.perimeter and len(flat.interiors) == 1
    assert Region.from_shapely(flat).area == pytest.approx(flat.area, rel=1e-12)
    assert (Region.circle((0, 0), 2) - Region.circle((0.6, 0.8), 0.999)).to_shapely(0.1).is_valid
    assert [len(ring) > 8 for ring in PLATE.to_matplotlib().to_polygons()] == [True, True]
    assert Region().to_shapely().is_empty and not len(Region().to_matplotlib())


def test_files_read_back_in_their_units(tmp_path):
    PLATE.write(tmp_path / "plate.dxf", mm_per_unit=25.4)
    plate = Region.read(tmp_path / "plate.dxf")
    assert (plate.area, plate.hole_count, plate.mm_per_unit) == (pytest.approx(PLATE.area), 1, 25.4)
    plate.offset(0.1).write(tmp_path / "kerf.svg")
    kerf = Region.read(tmp_path / "kerf.svg", like=plate)
    assert kerf.relation(plate) == ek.Relation.A_CONTAINS_B
    with pytest.warns(UserWarning, match="like="):
        plate | Region.read(tmp_path / "kerf.svg")


def test_what_a_file_leaves_open_is_a_warning(tmp_path):
    (tmp_path / "open.svg").write_text('<svg><path id="lid" d="M0 0H4V3"/><circle r="1"/></svg>')
    with pytest.warns(UserWarning, match="2 open ends.*lid"):
        assert Region.read(tmp_path / "open.svg").area == pytest.approx(math.pi)
    with pytest.warns(UserWarning, match="2 open ends.*curve 1"):
        assert Region.from_outline([SHAPES[0], Line.segment((7, 7), (8, 8))], 1e-6)
    PLATE.write(tmp_path / "plate.dxf")
    with pytest.warns(UserWarning, match='no layer "cut", only .*"0"'):
        assert Region.read(tmp_path / "plate.dxf", layers=["0", "cut"])
    (tmp_path / "bad.dxf").write_text("no drawing")
    with pytest.raises(ValueError, match="bad.dxf"):
        Region.read(tmp_path / "bad.dxf")


def test_a_distance_has_its_nearest_points():
    disc = Ellipse.circle((0, 0), 5)
    assert (disc.distance((6, 8)), disc.nearest((6, 8))) == (5, ((3, 4), (6, 8)))
    assert Line.segment((6, 8), (6, 20)).nearest(disc) == ((6, 8), (3, 4))


def test_rows_and_homogeneous_matrices_are_taken():
    row = np.array([1, 2, 3, 1, 0])
    moved = Ellipse.from_row(row).transformed(np.array([[1, 0, 4], [0, 1, 0], [0, 0, 1]]))
    assert moved.to_row() == (5, 2, 3, 1, 0) and Region(moved).relation(moved) == ek.Relation.EQUAL
    solid = Ellipsoid.from_row([0, 0, 0, 1, 2, 3, 1, 0, 0, 0])
    (point,) = solid.intersect(Line.ray((0, 0, 0), (0, 0, 1))).points
    assert (point.x, point.y, point.z) == (0, 0, 3)


def test_the_default_tolerance_of_an_offset_suits_map_coordinates():
    peg = Region.circle((5e6, 4e6), 0.01).offset(Decimal("0.01"))
    assert peg.area == pytest.approx(math.pi * 0.02**2, rel=1e-6)


INTERRUPTED = """
import os, signal, threading
import ellipse_kernel as ek

# Each pair crosses, and numbers this small need big integers: many minutes of work.
ovals = [ek.Ellipse((0, 0), (1e-200, 3e-200), i / 300) for i in range(600)]
regions = [ek.Region(oval) for oval in ovals]
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    ek.Region.combine("xor", regions)
except KeyboardInterrupt:
    print((ek.Region.circle((0, 0), 2) - ek.Region.circle((0, 0), 1)).hole_count)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="no SIGINT to send")
def test_an_operation_on_regions_can_be_interrupted_and_holds_up_nothing():
    command, one_thread = [sys.executable, "-c", INTERRUPTED], {"RAYON_NUM_THREADS": "1"}
    done = subprocess.run(
        command, env=os.environ | one_thread, capture_output=True, timeout=60, check=True
    )
    assert done.stdout.split() == [b"1"]
