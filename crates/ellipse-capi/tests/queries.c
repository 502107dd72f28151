/* Every function of the header, from C99, against answers worked out on paper. */
#include <ellipse.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"

#define XY(x, y) ((ek_xy){x, y})
#define XYZ(x, y, z) ((ek_xyz){x, y, z})

static int is(ek_point p, double x, double y, uint32_t multiplicity) {
    return p.x == x && p.y == y && p.multiplicity == multiplicity;
}

static ek_relation relation(ek_ellipse a, ek_ellipse b) {
    ek_relation found;
    return ek_ellipse_relation(&a, &b, &found) == EK_OK ? found : 0;
}

static ek_relation solid_relation(ek_ellipsoid a, ek_ellipsoid b) {
    ek_relation found;
    return ek_ellipsoid_relation(&a, &b, &found) == EK_OK ? found : 0;
}

static ek_curve_intersection intersection(ek_curve a, ek_curve b) {
    ek_curve_intersection found;
    CHECK(ek_curve_intersect(&a, &b, &found) == EK_OK);
    return found;
}

static ek_status validity(ek_ellipse ellipse) { return ek_ellipse_validate(&ellipse); }
static ek_status curve_validity(ek_curve curve) { return ek_curve_validate(&curve); }

static void ellipses(void) {
    ek_ellipse circle = ek_ellipse_circle(XY(0, 0), 5), b = ek_ellipse_from_radii(XY(0, 3), XY(4, 2));
    ek_points found;
    CHECK(ek_ellipse_intersect(&circle, &b, &found) == EK_OK && found.count == 3);
    /* y = 3 leaves x = -4 and 4 on both. */
    CHECK(is(found.points[0], -4, 3, 1) && is(found.points[1], 0, 5, 2) && is(found.points[2], 4, 3, 1));

    ek_ellipse tilted = ek_ellipse_from_axis(XY(1, 2), XY(10, 5), XY(3, 4));
    CHECK(relation(tilted, ek_ellipse_from_major(XY(1, 2), XY(6, 8), 0.5)) == EK_RELATION_EQUAL);
    CHECK(relation(tilted, ek_ellipse_from_conjugate(XY(1, 2), XY(6, 8), XY(-4, 3))) == EK_RELATION_EQUAL);
    CHECK(relation(tilted, ek_ellipse_from_conic(73, -72, 52, -2, -136, -2363)) == EK_RELATION_EQUAL);
    CHECK(relation(b, ek_ellipse_from_degrees(XY(0, 3), XY(2, 4), 90)) == EK_RELATION_EQUAL);
    CHECK(relation(ek_ellipse_from_angle(XY(1, 2), XY(3, 4), 1),
                   ek_ellipse_from_axis(XY(1, 2), XY(3, 4), XY(0.5403023058681398, 0.8414709848078965))) ==
          EK_RELATION_EQUAL);

    const struct { double x, radius; const char *name; } others[] = {
        {7, 1, "separated"},    {6, 1, "touching_outside"},      {5, 1, "overlapping"},
        {0, 1, "a_contains_b"}, {4, 1, "a_contains_b_touching"}, {0, 6, "b_contains_a"},
        {1, 6, "b_contains_a_touching"}, {0, 5, "equal"}};
    for (ek_relation i = 0; i < 8; i++) {
        CHECK(relation(circle, ek_ellipse_circle(XY(others[i].x, 0), others[i].radius)) == i + 1);
        CHECK(!strcmp(ek_relation_name(i + 1), others[i].name));
    }

    ek_location location;
    CHECK(ek_ellipse_locate(&b, XY(3, 3), &location) == EK_OK && location == EK_LOCATION_INSIDE);
    CHECK(ek_ellipse_locate(&b, XY(4, 3), &location) == EK_OK && location == EK_LOCATION_ON);
    CHECK(ek_ellipse_locate(&b, XY(0, 0), &location) == EK_OK && !strcmp(ek_location_name(location), "outside"));
}

static void curves(void) {
    ek_ellipse circle = ek_ellipse_circle(XY(0, 0), 5);
    ek_curve whole = ek_curve_from_ellipse(circle), level = ek_line_through(XY(0, 3), XY(1, 3));
    CHECK(intersection(whole, level).count == 2);
    CHECK(is(intersection(whole, ek_line_ray(XY(0, 3), XY(-1, 3))).points[0], -4, 3, 1));
    CHECK(intersection(whole, ek_line_ray(XY(0, 3), XY(-1, 3))).count == 1);
    CHECK(intersection(whole, ek_line_segment(XY(0, 3), XY(1, 3))).count == 0);
    CHECK(is(intersection(whole, ek_line_segment(XY(0, 1), XY(9, 1))).points[0], sqrt(24), 1, 1));

    const ek_curve quarters[] = {ek_arc(circle, XY(1, 0), XY(0, 1)), ek_arc_from_parameters(circle, 0, 1.5),
                                 ek_arc_from_parameter_degrees(circle, 0, 90),
                                 ek_arc_from_svg(XY(5, 0), XY(0, 5), XY(5, 5), 0, 0, 7)};
    for (int i = 0; i < 4; i++) {
        ek_curve_intersection found = intersection(quarters[i], level);
        CHECK(found.count == 1 && is(found.points[0], 4, 3, 1) && found.overlap_count == 0);
    }

    ek_curve_intersection shared = intersection(quarters[0], ek_arc_from_bulge(XY(4, 3), XY(-4, 3), 0.5));
    CHECK(shared.count == 0 && shared.overlap_count == 1);
    CHECK(shared.overlaps[0].from.x == 4 && shared.overlaps[0].from.y == 3);
    CHECK(shared.overlaps[0].to.x == 0 && shared.overlaps[0].to.y == 5);

    const ek_curve drawing[] = {quarters[0], ek_line_segment(XY(8, 8), XY(9, 9)), level,
                                ek_curve_from_ellipse(ek_ellipse_circle(XY(8, 9), 1))};
    ek_intersecting_pair pairs[2];
    size_t count;
    CHECK(ek_curve_intersecting_pairs(drawing, 4, pairs, 1, &count) == EK_ERROR_BUFFER_TOO_SMALL && count == 2);
    CHECK(ek_curve_intersecting_pairs(drawing, 4, pairs, 2, &count) == EK_OK && count == 2);
    CHECK(pairs[0].a == 0 && pairs[0].b == 2 && is(pairs[0].intersection.points[0], 4, 3, 1));
    CHECK(pairs[1].a == 1 && pairs[1].b == 3 && pairs[1].status == EK_OK && pairs[1].intersection.count == 2);
    CHECK(ek_curve_intersecting_pairs(NULL, 0, NULL, 0, &count) == EK_OK && count == 0);
}

static void contacts(void) {
    ek_curve circle = ek_curve_from_ellipse(ek_ellipse_circle(XY(0, 0), 5));
    ek_curve secant = ek_line_through(XY(0, 3), XY(1, 3)), near = ek_line_through(XY(5.001, 0), XY(5.001, 1));
    /* On the heap, where valgrind sees a write past the end. */
    ek_contact *one = malloc(sizeof *one);
    size_t count;
    CHECK(ek_curve_contacts(&circle, &secant, 0.01, NULL, 0, &count) == EK_ERROR_BUFFER_TOO_SMALL && count == 2);
    CHECK(ek_curve_contacts(&circle, &secant, 0.01, one, 1, &count) == EK_ERROR_BUFFER_TOO_SMALL && count == 2);
    CHECK(one->x == -4 && one->y == 3 && one->gap == 0 && one->kind == EK_CONTACT_CROSSING);
    CHECK(ek_curve_contacts(&circle, &near, 0.01, one, 1, &count) == EK_OK && count == 1);
    CHECK(one->kind == EK_CONTACT_TOUCH && one->gap >= 5.001 - 5 && one->gap <= 0.02);
    CHECK(ek_curve_contacts(&circle, &near, 0.0001, NULL, 0, &count) == EK_OK && count == 0);
    CHECK(ek_curve_contacts(&circle, &circle, 0, one, 1, &count) == EK_OK && one->kind == EK_CONTACT_COINCIDENT);
    CHECK(!strcmp(ek_contact_kind_name(one->kind), "coincident"));
    CHECK(ek_curve_contacts(&circle, &near, -1, one, 1, &count) == EK_ERROR_TOLERANCE_NEGATIVE);
    free(one);
}

static void ellipsoids(void) {
    ek_xyz center = {1, 2, 3};
    ek_ellipsoid a = ek_ellipsoid_from_radii(center, XYZ(2, 3, 1)), ball = ek_ellipsoid_sphere(center, 2);
    CHECK(solid_relation(a, ek_ellipsoid_from_quaternion(center, XYZ(3, 2, 1), 1, 0, 0, 1)) == EK_RELATION_EQUAL);
    CHECK(solid_relation(a, ek_ellipsoid_from_conjugate(center, XYZ(0, 3, 0), XYZ(0, 0, 1), XYZ(2, 0, 0))) == EK_RELATION_EQUAL);
    CHECK(solid_relation(a, ek_ellipsoid_from_quadric(9, 4, 36, 0, 0, 0, -18, -16, -216, 313)) == EK_RELATION_EQUAL);
    CHECK(solid_relation(a, ek_ellipsoid_sphere(XYZ(1, 2, 6), 2)) == EK_RELATION_TOUCHING_OUTSIDE);

    ek_location location;
    CHECK(ek_ellipsoid_locate(&a, XYZ(1, 5, 3), &location) == EK_OK && location == EK_LOCATION_ON);

    const ek_line3 lines[] = {ek_line3_segment(center, XYZ(1, 2, 3.5)), ek_line3_ray(center, XYZ(1, 2, 3.5)),
                              ek_line3_through(center, XYZ(1, 2, 3.5))};
    ek_points3 found;
    for (size_t i = 0; i < 3; i++) CHECK(ek_ellipsoid_intersect_line(&a, &lines[i], &found) == EK_OK && found.count == i);
    CHECK(found.points[0].z == 2 && found.points[0].multiplicity == 1);
    CHECK(found.points[1].x == 1 && found.points[1].y == 2 && found.points[1].z == 4);

    /* Two circles that cross at the ends of the middle axis. */
    ek_surface_intersection both;
    CHECK(ek_ellipsoid_intersect(&a, &ball, &both) == EK_OK && both.components == 1 && both.tangent_point_count == 2);
    CHECK(both.topology == EK_TOPOLOGY_CROSSING_CONICS && strcmp(ek_topology_name(both.topology), "crossing_conics") == 0);
    CHECK(both.tangent_points[0].x == -1 && both.tangent_points[1].x == 3 && both.tangent_points[1].z == 3);

    ek_polyline halves[4];
    size_t count, size;
    CHECK(ek_ellipsoid_trace(&a, &ball, 0.1, halves, 4, &count, NULL, 0, &size) == EK_ERROR_BUFFER_TOO_SMALL);
    ek_xyz *vertices = malloc(size * sizeof *vertices);
    CHECK(ek_ellipsoid_trace(&a, &ball, 0.1, NULL, 0, &count, vertices, size, &size) == EK_ERROR_BUFFER_TOO_SMALL);
    CHECK(ek_ellipsoid_trace(&a, &ball, 0.1, halves, 4, &count, vertices, size, &size) == EK_OK && count == 4);
    CHECK(halves[3].first + halves[3].count == size);
    for (int i = 0; i < 4; i++) {
        const ek_xyz *half = vertices + halves[i].first;
        CHECK(!halves[i].closed && !halves[i].tangential && fabs(half[0].x - half[halves[i].count - 1].x) == 4);
    }
    free(vertices);
}

static void refusals(void) {
    ek_xy o = {0, 0}, x = {1, 0};
    CHECK(validity(ek_ellipse_circle(o, 1)) == EK_OK);
    CHECK(validity(ek_ellipse_circle(o, NAN)) == EK_ERROR_NOT_FINITE);
    CHECK(validity(ek_ellipse_circle(o, 0)) == EK_ERROR_RADIUS_NOT_POSITIVE);
    CHECK(validity(ek_ellipse_from_major(o, x, -1)) == EK_ERROR_RATIO_NOT_POSITIVE);
    CHECK(validity(ek_ellipse_from_axis(o, XY(1, 2), o)) == EK_ERROR_ZERO_DIRECTION);
    CHECK(validity(ek_ellipse_from_conjugate(o, x, x)) == EK_ERROR_DEPENDENT_AXES);
    CHECK(validity(ek_ellipse_from_conic(1, 0, -1, 0, 0, 1)) == EK_ERROR_NOT_DEFINITE);
    CHECK(validity(ek_ellipse_from_conic(1, 0, 1, 0, 0, 0)) == EK_ERROR_SINGLE_POINT);
    CHECK(validity(ek_ellipse_from_conic(1, 0, 1, 0, 0, 1)) == EK_ERROR_NO_REAL_POINT);
    CHECK(curve_validity(ek_line_ray(x, x)) == EK_ERROR_SAME_POINTS);
    CHECK(curve_validity(ek_arc_from_bulge(o, x, 0)) == EK_ERROR_ZERO_BULGE);
    CHECK(curve_validity(ek_arc_from_parameters(ek_ellipse_circle(o, 1), 0, INFINITY)) == EK_ERROR_NOT_FINITE);

    ek_ellipse ellipse = ek_ellipse_circle(XY(DBL_MAX, 0), DBL_MAX);
    ek_curve curve = ek_curve_from_ellipse(ellipse), line = ek_line_through(o, x);
    ek_ellipsoid ball = ek_ellipsoid_sphere(XYZ(0, 0, 0), 1);
    ek_line3 ray = ek_line3_ray(XYZ(0, 0, 0), XYZ(1, 0, 0));
    ek_curve_intersection found = {.count = 99};
    CHECK(ek_curve_intersect(&curve, &line, &found) == EK_ERROR_OVERFLOW);

    uint32_t code, status;
    size_t count;
    ek_points points;
    const ek_status nulls[] = {
        ek_ellipse_validate(NULL), ek_curve_validate(NULL), ek_ellipsoid_validate(NULL), ek_line3_validate(NULL),
        ek_ellipse_relation(NULL, &ellipse, &code), ek_ellipse_relation(&ellipse, NULL, &code),
        ek_ellipse_relation(&ellipse, &ellipse, NULL), ek_ellipse_intersect(&ellipse, &ellipse, NULL),
        ek_ellipse_locate(&ellipse, o, NULL), ek_curve_intersect(&curve, NULL, &found),
        ek_curve_contacts(&curve, &line, 1, NULL, 1, &count), ek_curve_contacts(&curve, &line, 1, NULL, 0, NULL),
        ek_curve_intersecting_pairs(NULL, 1, NULL, 0, &count), ek_curve_intersecting_pairs(&curve, 1, NULL, 1, &count),
        ek_ellipsoid_relation(&ball, NULL, &code), ek_ellipsoid_locate(NULL, ray.p, &code),
        ek_ellipsoid_intersect_line(&ball, &ray, NULL), ek_ellipsoid_intersect(&ball, &ball, NULL),
        ek_ellipsoid_trace(&ball, &ball, 1, NULL, 0, &count, NULL, 0, NULL),
        ek_ellipse_batch_intersect(&ellipse, &ellipse, 1, &points, NULL),
        ek_ellipse_batch_relation(NULL, &ellipse, 1, &code, &status),
        ek_ellipsoid_batch_relation(&ball, &ball, 1, NULL, &status)};
    for (size_t i = 0; i < sizeof nulls / sizeof *nulls; i++) CHECK(nulls[i] == EK_ERROR_NULL);
    CHECK(ek_ellipse_batch_relation(&ellipse, &ellipse, (size_t)-1, &code, &status) == EK_ERROR_COUNT_TOO_LARGE);

    const uint32_t unknown[] = {0, 77, UINT32_MAX};
    for (int i = 0; i < 3; i++) {
        ellipse.form = curve.form = ball.form = ray.form = unknown[i];
        CHECK(ek_ellipse_validate(&ellipse) == EK_ERROR_UNKNOWN_FORM && ek_curve_validate(&curve) == EK_ERROR_UNKNOWN_FORM);
        CHECK(ek_ellipsoid_validate(&ball) == EK_ERROR_UNKNOWN_FORM && ek_line3_validate(&ray) == EK_ERROR_UNKNOWN_FORM);
        CHECK(!strcmp(ek_relation_name(unknown[i]), "unknown") && !strcmp(ek_location_name(unknown[i]), "unknown"));
    }
    CHECK(!strcmp(ek_status_message(UINT32_MAX), "unknown"));
    CHECK(!strcmp(ek_status_message(EK_ERROR_NULL), "a pointer is null"));
    CHECK(!strcmp(ek_status_message(EK_ERROR_RADIUS_NOT_POSITIVE), "a radius is not positive"));
    for (status = EK_OK; status <= EK_ERROR_INTERNAL; status++) CHECK(strcmp(ek_status_message(status), "unknown") != 0);
    for (status = EK_ERROR_NOT_FINITE; status <= EK_ERROR_OVERFLOW; status++) CHECK(strcmp(ek_status_message(status), "unknown") != 0);
}

int main(void) {
    ellipses();
    curves();
    contacts();
    ellipsoids();
    refusals();
    return summary();
}
