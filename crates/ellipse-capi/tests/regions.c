/* Regions, against areas worked out on paper. Valgrind finds any that is not freed. */
#include <ellipse.h>
#include <math.h>
#include <string.h>

#include "check.h"

#define XY(x, y) ((ek_xy){x, y})
#define PI 3.14159265358979323846

/* Whether the region is so, and frees it. */
static int was(ek_region *region, double area, size_t components, size_t holes) {
    ek_region_measures found;
    ek_status status = ek_region_measure(region, &found);
    ek_region_free(region);
    return status == EK_OK && fabs(found.area - area) < 1e-6 && found.component_count == components && found.hole_count == holes;
}

static const ek_vertex squares[] = {{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}, {-2, -2, 0}, {2, -2, 0}, {2, 2, 0}, {-2, 2, 0}};
static const size_t sizes[] = {4, 4};

static void making(void) {
    ek_region *made = NULL;
    CHECK(ek_region_from_bulges(squares, sizes, 2, EK_FILL_EVEN_ODD, &made) == EK_OK && was(made, 12, 1, 1));
    CHECK(ek_region_from_bulges(squares, sizes, 2, EK_FILL_NON_ZERO, &made) == EK_OK && was(made, 16, 1, 0));
    CHECK(ek_region_from_bulges(NULL, NULL, 0, EK_FILL_POSITIVE, &made) == EK_OK && was(made, 0, 0, 0));
    CHECK(ek_region_from_svg_path("M-1 0A1 1 0 0 0 1 0z", EK_FILL_NON_ZERO, 0, &made) == EK_OK && was(made, PI / 2, 1, 0));
    CHECK(ek_region_from_svg_path("M0 0Q1 2 2 0z", EK_FILL_NON_ZERO, 1e-7, &made) == EK_OK && was(made, 4.0 / 3, 1, 0));

    ek_curve curves[] = {ek_line_segment(XY(-1, 0), XY(1, 0)), ek_arc_from_bulge(XY(1, 0), XY(-1, 0), 1), ek_line_segment(XY(5, 5), XY(6, 6))};
    CHECK(ek_region_from_curves(curves, 2, EK_FILL_EVEN_ODD, &made) == EK_OK && was(made, PI / 2, 1, 0));
    ek_region_measures half;
    CHECK(ek_region_from_curves(curves, 2, EK_FILL_EVEN_ODD, &made) == EK_OK && ek_region_measure(made, &half) == EK_OK);
    CHECK(fabs(half.centroid.x) < 1e-12 && fabs(half.centroid.y - 4 / (3 * PI)) < 1e-12);
    ek_region_free(made);
    CHECK(ek_region_from_curves(NULL, 0, EK_FILL_EVEN_ODD, &made) == EK_OK && ek_region_measure(made, &half) == EK_OK && isnan(half.centroid.x));
    ek_region_free(made);
    size_t open_ends;
    curves[0] = ek_line_segment(XY(1, 1e-9), XY(-1, 0));
    CHECK(ek_region_from_outline(curves, 3, 1e-6, &made, &open_ends) == EK_OK && open_ends == 2 && was(made, PI / 2, 1, 0));

    made = NULL;
    const size_t too_many[] = {(size_t)-1, 2};
    const ek_status refusals[][2] = {
        {ek_region_from_curves(curves, 2, EK_FILL_EVEN_ODD, &made), EK_ERROR_GAP},
        {ek_region_from_svg_path("M0 0Q1 2 2 0z", EK_FILL_NON_ZERO, 0, &made), EK_ERROR_BEZIER},
        {ek_region_from_svg_path("M0 0L1 \xff", EK_FILL_NON_ZERO, 0, &made), EK_ERROR_PATH_DATA},
        {ek_region_from_svg_path(NULL, EK_FILL_NON_ZERO, 0, &made), EK_ERROR_NULL},
        {ek_region_from_bulges(squares, sizes, 2, 0, &made), EK_ERROR_UNKNOWN_CHOICE},
        {ek_region_from_bulges(squares, too_many, 2, EK_FILL_EVEN_ODD, &made), EK_ERROR_COUNT_TOO_LARGE},
        {ek_region_from_bulges(squares, sizes, 2, EK_FILL_EVEN_ODD, NULL), EK_ERROR_NULL}};
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++)
        CHECK(refusals[i][0] == refusals[i][1] && strcmp(ek_status_message(refusals[i][1]), "unknown"));
    CHECK(made == NULL);
    ek_region_free(NULL);
}

static void operations(void) {
    ek_region *square, *disc, *made;
    ek_ellipse unit = ek_ellipse_circle(XY(0, 0), 1);
    CHECK(ek_region_from_bulges(squares, sizes, 1, EK_FILL_EVEN_ODD, &square) == EK_OK && ek_region_from_ellipse(&unit, &disc) == EK_OK);
    const ek_region *both[] = {square, disc, NULL};
    CHECK(ek_region_combine(EK_OPERATION_UNION, both, 2, 0, &made) == EK_OK && was(made, 4, 1, 0));
    CHECK(ek_region_combine(EK_OPERATION_INTERSECTION, both, 2, 1e-9, &made) == EK_OK && was(made, PI, 1, 0));
    CHECK(ek_region_combine(EK_OPERATION_XOR, both, 2, 0, &made) == EK_OK && was(made, 4 - PI, 4, 0));
    CHECK(ek_region_combine(EK_OPERATION_UNION, both, 3, 0, &made) == EK_ERROR_NULL);
    CHECK(ek_region_offset(square, 1, EK_JOIN_ROUND, 1e-9, &made) == EK_OK && was(made, 12 + PI, 1, 0));
    CHECK(ek_region_offset(square, 1, EK_JOIN_MITER, 1e-9, &made) == EK_OK && was(made, 16, 1, 0));
    CHECK(ek_region_offset(disc, -2, EK_JOIN_ROUND, 1e-9, &made) == EK_OK && was(made, 0, 0, 0));
    ek_relation relation;
    CHECK(ek_region_relation(square, disc, &relation) == EK_OK && relation == EK_RELATION_A_CONTAINS_B_TOUCHING);

    /* A result outlives its operands. */
    CHECK(ek_region_combine(EK_OPERATION_DIFFERENCE, both, 2, 0, &made) == EK_OK);
    ek_region_free(square);
    ek_region_free(disc);
    ek_location location;
    CHECK(ek_region_locate(made, XY(1, 0), &location) == EK_OK && location == EK_LOCATION_ON);
    CHECK(ek_region_locate(made, XY(0.9, 0.9), &location) == EK_OK && location == EK_LOCATION_INSIDE);

    ek_edge edges[12];
    size_t count, arcs = 0;
    CHECK(ek_region_edges(made, edges, 12, &count) == EK_OK && count == 12 && edges[11].loop_index == 3);
    for (size_t i = 0; i < count; i++) {
        ek_edge edge = edges[i], next = edges[i - i % 3 + (i + 1) % 3];
        CHECK(edge.hole == 0 && edge.end.x == next.start.x && edge.end.y == next.start.y);
        if (edge.kind == EK_EDGE_SEGMENT) continue;
        arcs += edge.kind == EK_EDGE_CIRCULAR;
        CHECK(fabs(edge.sweep + PI / 2) < 1e-15 && edge.center.x == 0 && fabs(edge.v.x - edge.end.x) < 1e-15);
    }
    CHECK(arcs == 4);

    char data[1000];
    CHECK(ek_region_to_svg_path(made, NULL, 0, &count) == EK_ERROR_BUFFER_TOO_SMALL && count < sizeof data);
    CHECK(ek_region_to_svg_path(made, data, count, &count) == EK_OK && strlen(data) + 1 == count);
    ek_region_free(made);
    CHECK(ek_region_from_svg_path(data, EK_FILL_EVEN_ODD, 0, &made) == EK_OK && was(made, 4 - PI, 4, 0));
}

int main(void) {
    making();
    operations();
    return summary();
}
