/* Forms, straight pairs, distances, measures and cuts, against answers worked out on paper. */
#include <ellipse.h>
#include <math.h>
#include <string.h>

#include "check.h"

#define XY(x, y) ((ek_xy){x, y})
#define XYZ(x, y, z) ((ek_xyz){x, y, z})
#define PI 3.14159265358979323846

static int at(ek_xy p, double x, double y) { return p.x == x && p.y == y; }
static int near(double value, double truth) { return fabs(value - truth) <= 1e-12; }
static ek_curve circle(double x, double y, double r) { return ek_curve_from_ellipse(ek_ellipse_circle(XY(x, y), r)); }

static ek_curve_intersection intersection(ek_curve a, ek_curve b) {
    ek_curve_intersection found;
    CHECK(ek_curve_intersect(&a, &b, &found) == EK_OK);
    return found;
}

static void forms(void) {
    ek_ellipse plain = ek_ellipse_from_radii(XY(1, 0), XY(10, 6));
    ek_ellipse same[] = {ek_ellipse_from_foci(XY(-7, 0), XY(9, 0), 10), ek_ellipse_from_covariance(XY(1, 0), 25, 0, 9, 2)};
    ek_relation relation;
    for (int i = 0; i < 2; i++) CHECK(ek_ellipse_relation(&plain, &same[i], &relation) == EK_OK && relation == EK_RELATION_EQUAL);

    ek_ellipse sheared = ek_ellipse_from_conjugate(XY(1, 2), XY(1, 1), XY(2, 0));
    ek_covariance flat;
    CHECK(ek_ellipse_covariance(&sheared, &flat) == EK_OK && at(flat.center, 1, 2) && flat.xx == 5 && flat.xy == 1 && flat.yy == 1);
    ek_ellipsoid solid = ek_ellipsoid_from_covariance(XYZ(1, 2, 3), XYZ(2, 2, 0), XYZ(0, 3, 0), XYZ(0, 0, 5), 2);
    ek_covariance3 deep;
    CHECK(ek_ellipsoid_covariance(&solid, &deep) == EK_OK && deep.center.z == 3);
    CHECK(deep.rows[0].x == 8 && deep.rows[0].y == 4 && deep.rows[1].x == 4 && deep.rows[2].z == 20);

    ek_curve_intersection found = intersection(ek_arc_through(XY(-4, 3), XY(0, 5), XY(4, 3)), ek_line_from_direction(XY(3, 9), XY(0, 1e-30)));
    CHECK(found.count == 1 && found.points[0].x == 3 && found.points[0].y == 4);
    ek_ellipsoid ball = ek_ellipsoid_sphere(XYZ(0, 0, 0), 5);
    ek_line3 upright = ek_line3_from_direction(XYZ(3, 0, 9), XYZ(0, 0, 1));
    ek_points3 points;
    CHECK(ek_ellipsoid_intersect_line(&ball, &upright, &points) == EK_OK && points.count == 2 && points.points[0].z == -4);

    const struct { ek_curve curve; ek_status status; } bad[] = {
        {ek_arc_through(XY(0, 0), XY(1, 1), XY(3, 3)), EK_ERROR_COLLINEAR},
        {ek_line_from_direction(XY(1, 1), XY(0, 0)), EK_ERROR_ZERO_DIRECTION},
        {ek_curve_from_ellipse(ek_ellipse_from_foci(XY(0, 0), XY(2, 0), 1)), EK_ERROR_FOCI_TOO_FAR},
        {ek_curve_from_ellipse(ek_ellipse_from_covariance(XY(0, 0), 1, 1, 1, 1)), EK_ERROR_NOT_POSITIVE_DEFINITE},
        {ek_curve_from_ellipse(ek_ellipse_from_covariance(XY(0, 0), 1, 0, 1, 0)), EK_ERROR_SIGMAS_NOT_POSITIVE}};
    for (int i = 0; i < 5; i++)
        CHECK(ek_curve_validate(&bad[i].curve) == bad[i].status && strcmp(ek_status_message(bad[i].status), "unknown"));
}

static void straight(void) {
    ek_curve diagonal = ek_line_segment(XY(4, 4), XY(0, 0)), level = ek_line_through(XY(1, 2), XY(0, 2));
    ek_curve_intersection found = intersection(diagonal, level);
    CHECK(found.count == 1 && found.points[0].x == 2 && found.overlap_count == 0);
    found = intersection(diagonal, ek_line_ray(XY(1, 1), XY(2, 2)));
    CHECK(found.count == 0 && found.overlap_count == 1 && at(found.overlaps[0].from, 1, 1) && at(found.overlaps[0].to, 4, 4));
    found = intersection(level, ek_line_ray(XY(5, 2), XY(4, 2)));
    CHECK(found.overlap_count == 1 && at(found.overlaps[0].from, -INFINITY, 2) && at(found.overlaps[0].to, 5, 2));
    found = intersection(level, level);
    CHECK(at(found.overlaps[0].from, -INFINITY, 2) && at(found.overlaps[0].to, INFINITY, 2));

    uint32_t is_on;
    CHECK(ek_curve_passes_through(&diagonal, XY(0.1, 0.1), &is_on) == EK_OK && is_on == 1);
    CHECK(ek_curve_passes_through(&diagonal, XY(5, 5), &is_on) == EK_OK && is_on == 0);
}

static void distances(void) {
    ek_curve round = circle(0, 0, 5), segment = ek_line_segment(XY(6, 8), XY(9, 9));
    ek_distance flat;
    CHECK(ek_curve_distance(&segment, &round, &flat) == EK_OK && flat.value == 5);
    CHECK(at(flat.nearest[0], 6, 8) && at(flat.nearest[1], 3, 4));
    CHECK(ek_curve_distance_to_point(&round, XY(0, -1), &flat) == EK_OK && flat.value == 4 && at(flat.nearest[0], 0, -5));
    CHECK(ek_distance_between_points(XY(1, 1), XY(4, 5), &flat) == EK_OK && flat.value == 5);

    ek_ellipsoid a = ek_ellipsoid_from_radii(XYZ(0, 0, 0), XYZ(3, 2, 1)), b = ek_ellipsoid_sphere(XYZ(0, 0, 7), 2);
    ek_distance3 deep;
    CHECK(ek_ellipsoid_distance(&a, &b, &deep) == EK_OK && deep.value == 4 && deep.nearest[1].z == 5);
    CHECK(ek_ellipsoid_distance_to_point(&a, XYZ(0, 0, 0.25), &deep) == EK_OK && deep.value == 0.75);
    CHECK(ek_distance3_between_points(XYZ(1, 1, 1), XYZ(3, 4, 7), &deep) == EK_OK && deep.value == 7 && deep.nearest[1].z == 7);
}

static void measures(void) {
    ek_curve half = ek_arc_from_parameter_degrees(ek_ellipse_circle(XY(0, 0), 5), 0, 180), ray = ek_line_ray(XY(0, 0), XY(1, 0));
    ek_range range;
    ek_box box;
    ek_xy point;
    double value;
    CHECK(ek_curve_parameter_range(&half, &range) == EK_OK && range.start == 0 && range.end == PI);
    CHECK(ek_curve_point_at(&half, 0, &point) == EK_OK && at(point, 5, 0));
    CHECK(ek_curve_tangent_at(&half, 0, &point) == EK_OK && at(point, 0, 1));
    CHECK(ek_curve_curvature_at(&half, 1, &value) == EK_OK && value == 0.2);
    CHECK(ek_curve_length(&half, &value) == EK_OK && near(value, 5 * PI));
    CHECK(ek_curve_bounding_box(&half, &box) == EK_OK && at(box.least, -5, 0) && at(box.greatest, 5, 5));
    CHECK(ek_curve_length(&ray, &value) == EK_ERROR_UNBOUNDED && ek_curve_point_at(&ray, NAN, &point) == EK_ERROR_NOT_FINITE);
    ek_points touching;
    CHECK(ek_curve_tangents_from(&half, XY(0, 6.25), &touching) == EK_OK && touching.count == 2);
    CHECK(touching.points[0].x == -3 && touching.points[0].y == 4);

    ek_ellipse wide = ek_ellipse_from_radii(XY(0, 0), XY(2, 1)), tall = ek_ellipse_from_radii(XY(0, 0), XY(1, 2));
    CHECK(ek_ellipse_common_area(&wide, &tall, &value) == EK_OK && near(value, 8 * atan(0.5)));
}

static void contacts(void) {
    ek_curve base = ek_line_segment(XY(0, 0), XY(4, 0)), upright = ek_line_segment(XY(1, 1e-10), XY(1, 3));
    ek_contact_detail found;
    size_t count;
    CHECK(ek_curve_contact_details(&base, &upright, 1e-9, &found, 1, &count) == EK_OK && count == 1);
    CHECK(found.contact.kind == EK_CONTACT_TOUCH && found.joint == 1 && near(found.angle, PI / 2));
    ek_curve along = ek_line_segment(XY(3, 0), XY(9, 0));
    CHECK(ek_curve_contact_details(&base, &along, 0, &found, 1, &count) == EK_OK && found.has_ends == 1);
    CHECK(at(found.ends[0], 3, 0) && at(found.ends[1], 4, 0) && found.angle == 0);
    CHECK(ek_curve_contact_with_point(&base, XY(2, 1e-10), 1e-9, &found, &count) == EK_OK && count == 1 && found.joint == 0);
    CHECK(ek_curve_contact_with_point(&base, XY(2, 1e-8), 1e-9, &found, &count) == EK_OK && count == 0);
}

static void cuts(void) {
    ek_curve segment = ek_line_segment(XY(8, 3), XY(-8, 3)), round = circle(0, 0, 5);
    ek_hit hits[2];
    ek_piece pieces[3];
    size_t count;
    CHECK(ek_curve_hits(&segment, &round, 1, 0, NULL, 0, &count) == EK_ERROR_BUFFER_TOO_SMALL && count == 2);
    CHECK(ek_curve_hits(&segment, &round, 1, 0, hits, 2, &count) == EK_OK);
    CHECK(hits[0].point.x == 4 && hits[0].cutter == 0 && near(hits[1].parameters[0], 0.75) && near(hits[0].parameters[1], atan2(3, 4)));

    CHECK(ek_curve_split(&round, &segment, 1, 0, pieces, 3, &count) == EK_OK && count == 2);
    CHECK(at(pieces[0].ends[0], 4, 3) && at(pieces[0].ends[1], -4, 3) && near(pieces[0].range.start, atan2(3, 4)));
    uint32_t is_on;
    CHECK(ek_curve_passes_through(&pieces[0].curve, XY(0, 5), &is_on) == EK_OK && is_on == 1);
    CHECK(ek_curve_passes_through(&pieces[1].curve, XY(0, 5), &is_on) == EK_OK && is_on == 0);

    CHECK(ek_curve_trim(&segment, &round, 1, 0, EK_NO_HIT, 0, pieces) == EK_OK && at(pieces[0].ends[0], 8, 3) && at(pieces[0].ends[1], 4, 3));
    CHECK(ek_curve_trim(&segment, &round, 1, 0, 1, EK_NO_HIT, pieces) == EK_OK && at(pieces[0].ends[0], -4, 3));
    CHECK(ek_curve_trim(&round, &segment, 1, 0, 1, 0, pieces) == EK_OK && at(pieces[0].ends[0], -4, 3) && at(pieces[0].ends[1], 4, 3));
    CHECK(ek_curve_trim(&segment, &round, 1, 0, 1, 0, pieces) == EK_ERROR_NO_SUCH_PART);
    CHECK(ek_curve_trim(&segment, &round, 1, 0, 0, 2, pieces) == EK_ERROR_NO_SUCH_PART);

    /* A clockwise arc keeps its direction. */
    ek_curve cap = ek_arc_from_bulge(XY(-4, 3), XY(4, 3), -0.5), axis = ek_line_through(XY(0, 0), XY(0, 1));
    CHECK(ek_curve_split(&cap, &axis, 1, 0, pieces, 3, &count) == EK_OK && at(pieces[0].ends[0], -4, 3) && at(pieces[0].ends[1], 0, 5));

    /* A triangle and its incircle, in doubles. */
    ek_xy top = {5, 5 * sqrt(3)};
    ek_curve sides[] = {ek_line_segment(XY(0, 0), XY(10, 0)), ek_line_segment(XY(10, 0), top), ek_line_segment(top, XY(0, 0))};
    ek_curve incircle = circle(5, 5 / sqrt(3), 5 / sqrt(3));
    CHECK(ek_curve_split(&incircle, sides, 3, 1e-9, pieces, 3, &count) == EK_OK && count == 3);
    CHECK(ek_curve_split(&incircle, sides, 3, -1, pieces, 3, &count) == EK_ERROR_TOLERANCE_NEGATIVE);
    CHECK(ek_curve_split(&incircle, NULL, 3, 0, pieces, 3, &count) == EK_ERROR_NULL);
}

int main(void) {
    forms();
    straight();
    distances();
    measures();
    contacts();
    cuts();
    return summary();
}
