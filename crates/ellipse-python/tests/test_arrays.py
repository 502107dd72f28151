import _thread
import math
import multiprocessing
import signal
import threading

import ellipse_kernel as ek
import numpy as np
import pytest
import shapely
import shapely.affinity


def boxes(count, seed=1, spread=1):
    low, high = [-spread, -spread, 0.2, 0.2, 0], [spread, spread, 2, 2, math.tau]
    return np.random.default_rng(seed).uniform(low, high, (count, 5))


def ellipse(row):
    return ek.Ellipse(row[:2], row[2:4], row[4])


def polygon(row):
    disc = shapely.affinity.scale(shapely.Point(0, 0).buffer(1, quad_segs=512), *row[2:4])
    turned = shapely.affinity.rotate(disc, row[4], origin=(0, 0), use_radians=True)
    return shapely.affinity.translate(turned, *row[:2])


def test_arrays_give_the_answers_of_the_classes():
    a, b = boxes(300), boxes(300, 2)
    found, relations, distances = ek.intersect(a, b), ek.relation(a, b), ek.distance(a, b)
    for i, (first, second) in enumerate(zip(map(ellipse, a), map(ellipse, b), strict=True)):
        points = [list(point.coordinates) for point in first.intersect(second).points]
        assert found.points[i, : found.counts[i]].tolist() == points
        assert np.isnan(found.points[i, found.counts[i] :]).all()
        assert (relations[i], distances[i]) == (first.relation(second), first.distance(second))


def test_measures_agree_with_fine_polygons():
    a, b = boxes(30, spread=2), boxes(30, 2, spread=2)
    p, q = list(map(polygon, a)), list(map(polygon, b))
    common = shapely.area(shapely.intersection(p, q))
    assert ek.common_area(a, b) == pytest.approx(common, abs=1e-4)
    assert ek.iou(a, b) == pytest.approx(common / shapely.area(shapely.union(p, q)), abs=1e-4)
    assert ek.distance(a, b, solid=True) == pytest.approx(shapely.distance(p, q), abs=1e-4)
    assert (ek.iou(a, a) == pytest.approx(1)) and (ek.iou(a, a) <= 1).all()


def test_broadcasting_layouts_and_threads_change_nothing():
    a, b = boxes(70).astype(np.float32), boxes(90, 2)
    want = ek.iou(np.repeat(a, 90, axis=0), np.tile(b, (70, 1)), threads=1).reshape(70, 90)
    assert np.array_equal(ek.iou(a[:, None], b), want)
    assert np.array_equal(ek.iou(a[None].tolist(), np.asfortranarray(b)[::-1, None]), want.T[::-1])
    assert np.array_equal(ek.iou(a[3], b.astype(">f8")), want[3])
    assert ek.iou([], b[0]).shape == (0,) and ek.intersect(a[:0, None], b).points.shape[:2] == (
        0,
        90,
    )


def test_a_bad_row_is_named_or_gives_nan():
    a = boxes(6000).reshape(2, 3000, 5)
    a[1, 7, 2], a[1, 2900, 0] = -1, np.nan
    with pytest.raises(ValueError, match=r"^b\[1, 7\]: a radius is not positive$"):
        ek.iou(a[0, 0], a)
    assert np.argwhere(np.isnan(ek.iou(a, a[0], on_invalid="nan"))).tolist() == [[1, 7], [1, 2900]]
    assert ek.intersect(a, a[0], on_invalid="nan").counts[1, 7] == -1
    assert ek.relation(a, a[0], on_invalid="nan")[1, 7] == -1
    masked = np.ma.masked_array(a[0, :2], [[1, 0, 0, 0, 0], [0] * 5])
    assert np.isnan(ek.iou(masked, a[0, 0], on_invalid="nan")).tolist() == [True, False]


@pytest.mark.parametrize(
    ("a", "error", "cause"),
    [
        ([0, 0, 1, 1], ValueError, "last axis"),
        ([2**53 + 1, 0, 1, 1, 0], ValueError, "no double"),
        (["0", "0", "1", "1", "0"], TypeError, "integers or floats"),
        (boxes(3), ValueError, "broadcast"),
    ],
)
def test_arrays_that_are_no_ellipses_are_refused(a, error, cause):
    with pytest.raises(error, match=cause):
        ek.iou(a, boxes(2))


def test_ellipsoids_have_relations_and_distances():
    a = [0, 0, 0, 1, 2, 3, 1, 0, 0, 0]
    b = [[0, 0, z, 2, 2, 2, 1, 1, 0, 0] for z in (4, 5, 9)]
    names = [str(ek.Relation(code)) for code in ek.relation(a, b)]
    assert names == ["overlapping", "touching_outside", "separated"]
    assert ek.distance(a, b).tolist() == [0, 0, 4]


def test_overlapping_pairs_are_those_of_all_pairs():
    a, b = boxes(300, spread=12), boxes(200, 2, spread=12)
    a[0], a[1], a[2] = [0, 0, 9, 8, 1], [40, 0, 1, 1, 0], [42, 0, 1, 1, 0]

    def meet(others):
        return ek.relation(a[:, None], others) > ek.Relation.TOUCHING_OUTSIDE

    assert np.array_equal(ek.overlapping_pairs(a), np.argwhere(np.triu(meet(a), 1)))
    want = np.argwhere(meet(b))
    assert np.array_equal(ek.overlapping_pairs(a, b), want)
    b[want[0, 1], 2] = 0
    found = ek.overlapping_pairs(a, b, on_invalid="nan")
    assert np.array_equal(found, want[want[:, 1] != want[0, 1]])


def test_converters_go_there_and_back():
    a = boxes(50)
    assert ek.iou(ek.from_covariance(*ek.to_covariance(a)), a) == pytest.approx(1)
    assert ek.from_opencv(ek.to_opencv(a)) == pytest.approx(a)
    nested = [((x, y), (w, h), angle) for x, y, w, h, angle in ek.to_opencv(a)]
    assert ek.from_opencv(nested) == pytest.approx(a)
    with pytest.raises(ValueError, match=r"covariance\[1\]: .*not positive definite"):
        ek.from_covariance([0, 0], [np.eye(2), np.ones((2, 2))])


def test_a_long_call_lets_other_threads_run_and_can_be_interrupted():
    # A shell's background job starts with the signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    a = boxes(20_000)
    threading.Timer(0.1, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        ek.distance(a[:, None], a[:5000] + [9, 0, 0, 0, 0])


def union_and_iou(seed):
    a = boxes(600, seed, spread=30)
    discs = [ek.Region.circle(row[:2], row[2]) for row in a]
    return ek.Region.combine("union", discs), ek.iou(a[:40, None], a).sum()


@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="no fork")
def test_a_forked_child_works_after_its_parent():
    want = union_and_iou(1)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(union_and_iou, [1]).get(timeout=120) == want
