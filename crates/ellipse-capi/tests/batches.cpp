// From C++11: the frozen layouts, batches on several threads, and the floating-point environment.
#include <ellipse.h>

#include <cfenv>
#include <cmath>
#include <future>
#include <vector>
#ifdef __SSE2__
#include <xmmintrin.h>
#endif

#include "check.h"

#if SIZE_MAX == UINT64_MAX
#define FROZEN(type, size, last, offset) static_assert(sizeof(type) == size && offsetof(type, last) == offset, #type)
FROZEN(ek_xy, 16, y, 8);
FROZEN(ek_xyz, 24, z, 16);
FROZEN(ek_ellipse, 56, numbers, 8);
FROZEN(ek_curve, 144, numbers, 64);
FROZEN(ek_ellipsoid, 128, numbers, 8);
FROZEN(ek_line3, 56, q, 32);
FROZEN(ek_point, 24, multiplicity, 16);
FROZEN(ek_points, 104, points, 8);
FROZEN(ek_point3, 32, multiplicity, 24);
FROZEN(ek_points3, 72, points, 8);
FROZEN(ek_overlap, 32, to, 16);
FROZEN(ek_curve_intersection, 176, overlaps, 112);
FROZEN(ek_intersecting_pair, 200, intersection, 24);
FROZEN(ek_contact, 32, kind, 24);
FROZEN(ek_surface_intersection, 72, tangent_points, 24);
FROZEN(ek_polyline, 24, tangential, 20);
#endif

// Round shapes of radius 100, `i` apart, so that they touch at 200. Every 37th has no radius.
static const size_t COUNT = 301;
static bool is_broken(size_t i) { return i % 37 == 5; }
static double radius(size_t i) { return is_broken(i) ? 0 : 100; }
static ek_status expected_status(size_t i) { return is_broken(i) ? EK_ERROR_RADIUS_NOT_POSITIVE : EK_OK; }

static ek_relation expected_relation(size_t i) {
    if (is_broken(i)) return 0;
    if (i == 0) return EK_RELATION_EQUAL;
    return i < 200 ? EK_RELATION_OVERLAPPING : i == 200 ? EK_RELATION_TOUCHING_OUTSIDE : EK_RELATION_SEPARATED;
}

static bool are_expected(const ek_points &found, size_t i) {
    // The radicand is exact, so the root is correctly rounded.
    const double x = i / 2.0, y = std::sqrt(10000 - x * x);
    const ek_point &low = found.points[0], &high = found.points[1];
    switch (expected_relation(i)) {
    case EK_RELATION_OVERLAPPING: return found.count == 2 && low.x == x && low.y == -y && high.x == x && high.y == y;
    case EK_RELATION_TOUCHING_OUTSIDE: return found.count == 1 && low.x == x && low.y == 0 && low.multiplicity == 2;
    default: return found.count == 0;
    }
}

static bool planar_batches_are_right() {
    std::vector<ek_ellipse> a(COUNT, ek_ellipse_circle({0, 0}, 100)), b;
    for (size_t i = 0; i < COUNT; i++) b.push_back(ek_ellipse_circle({double(i), 0}, radius(i)));
    std::vector<ek_points> points(COUNT);
    std::vector<ek_relation> relations(COUNT, 99);
    std::vector<ek_status> first(COUNT, 99), second(COUNT, 99);
    bool right = ek_ellipse_batch_intersect(a.data(), b.data(), COUNT, points.data(), first.data()) == expected_status(5) &&
                 ek_ellipse_batch_relation(a.data(), b.data(), COUNT, relations.data(), second.data()) == expected_status(5);
    for (size_t i = 0; i < COUNT; i++)
        right &= first[i] == expected_status(i) && are_expected(points[i], i) && relations[i] == expected_relation(i);
    return right && first == second;
}

static bool solid_batch_is_right() {
    std::vector<ek_ellipsoid> a, b;
    for (size_t i = 0; i < COUNT; i++) {
        a.push_back(ek_ellipsoid_sphere({0, 0, 0}, radius(i)));
        b.push_back(ek_ellipsoid_sphere({0, 0, double(i)}, 100));
    }
    std::vector<ek_relation> relations(COUNT, 99);
    std::vector<ek_status> statuses(COUNT, 99);
    bool right = ek_ellipsoid_batch_relation(a.data(), b.data(), 5, relations.data(), statuses.data()) == EK_OK &&
                 statuses[5] == 99 &&
                 ek_ellipsoid_batch_relation(a.data(), b.data(), COUNT, relations.data(), statuses.data()) == expected_status(5);
    for (size_t i = 0; i < COUNT; i++) right &= statuses[i] == expected_status(i) && relations[i] == expected_relation(i);
    return right;
}

static void other_float_environments_are_refused() {
    const ek_ellipse circle = ek_ellipse_circle({0, 0}, 1);
    for (int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
        std::fesetround(mode);
        CHECK(ek_ellipse_validate(&circle) == EK_ERROR_FLOAT_ENVIRONMENT);
        std::fesetenv(FE_DFL_ENV);
    }
#ifdef __SSE2__
    const unsigned flush_to_zero = 0x8000, denormals_are_zero = 0x40;
    for (unsigned flag : {flush_to_zero, denormals_are_zero}) {
        _mm_setcsr(_mm_getcsr() | flag);
        CHECK(ek_ellipse_validate(&circle) == EK_ERROR_FLOAT_ENVIRONMENT);
        std::fesetenv(FE_DFL_ENV);
    }
#endif
    CHECK(ek_ellipse_validate(&circle) == EK_OK);
}

int main() {
    std::vector<std::future<bool>> threads;
    for (auto work : {planar_batches_are_right, planar_batches_are_right, solid_batch_is_right})
        threads.push_back(std::async(std::launch::async, work));
    for (auto &thread : threads) CHECK(thread.get());
    CHECK(ek_ellipse_batch_intersect(nullptr, nullptr, 0, nullptr, nullptr) == EK_OK);
    other_float_environments_are_refused();
    return summary();
}
