/* The declarations of the first release. This file is never changed. */
#ifndef ELLIPSE_H
#define ELLIPSE_H
#include <stddef.h>
#include <stdint.h>
#define EK_CURVE_ELLIPSE 1
#define EK_CURVE_ARC 2
#define EK_CURVE_ARC_PARAMETERS 3
#define EK_CURVE_ARC_PARAMETER_DEGREES 4
#define EK_CURVE_ARC_BULGE 5
#define EK_CURVE_ARC_SVG 6
#define EK_CURVE_LINE 7
#define EK_CURVE_RAY 8
#define EK_CURVE_SEGMENT 9
#define EK_ELLIPSE_CIRCLE 1
#define EK_ELLIPSE_RADII 2
#define EK_ELLIPSE_AXIS 3
#define EK_ELLIPSE_ANGLE 4
#define EK_ELLIPSE_DEGREES 5
#define EK_ELLIPSE_MAJOR 6
#define EK_ELLIPSE_CONJUGATE 7
#define EK_ELLIPSE_CONIC 8
#define EK_ELLIPSOID_SPHERE 1
#define EK_ELLIPSOID_RADII 2
#define EK_ELLIPSOID_QUATERNION 3
#define EK_ELLIPSOID_CONJUGATE 4
#define EK_ELLIPSOID_QUADRIC 5
typedef uint32_t ek_status;
typedef struct ek_ellipse {
  uint32_t form;
  double numbers[6];
} ek_ellipse;
typedef struct ek_point {
  double x;
  double y;
  uint32_t multiplicity;
} ek_point;
typedef struct ek_points {
  size_t count;
  struct ek_point points[4];
} ek_points;
typedef uint32_t ek_relation;
typedef struct ek_ellipsoid {
  uint32_t form;
  double numbers[15];
} ek_ellipsoid;
typedef struct ek_curve {
  uint32_t form;
  struct ek_ellipse ellipse;
  double numbers[10];
} ek_curve;
typedef struct ek_xy {
  double x;
  double y;
} ek_xy;
typedef struct ek_overlap {
  struct ek_xy from;
  struct ek_xy to;
} ek_overlap;
typedef struct ek_curve_intersection {
  size_t count;
  struct ek_point points[4];
  size_t overlap_count;
  struct ek_overlap overlaps[2];
} ek_curve_intersection;
typedef struct ek_intersecting_pair {
  size_t a;
  size_t b;
  ek_status status;
  struct ek_curve_intersection intersection;
} ek_intersecting_pair;
typedef uint32_t ek_location;
typedef uint32_t ek_contact_kind;
typedef struct ek_contact {
  double x;
  double y;
  double gap;
  ek_contact_kind kind;
} ek_contact;
typedef struct ek_xyz {
  double x;
  double y;
  double z;
} ek_xyz;
typedef struct ek_line3 {
  uint32_t form;
  struct ek_xyz p;
  struct ek_xyz q;
} ek_line3;
typedef struct ek_point3 {
  double x;
  double y;
  double z;
  uint32_t multiplicity;
} ek_point3;
typedef struct ek_points3 {
  size_t count;
  struct ek_point3 points[2];
} ek_points3;
typedef uint32_t ek_topology;
typedef struct ek_surface_intersection {
  ek_topology topology;
  size_t components;
  size_t tangent_point_count;
  struct ek_xyz tangent_points[2];
} ek_surface_intersection;
typedef struct ek_polyline {
  size_t first;
  size_t count;
  uint32_t closed;
  uint32_t tangential;
} ek_polyline;
#define EK_RELATION_SEPARATED 1
#define EK_RELATION_TOUCHING_OUTSIDE 2
#define EK_RELATION_OVERLAPPING 3
#define EK_RELATION_A_CONTAINS_B 4
#define EK_RELATION_A_CONTAINS_B_TOUCHING 5
#define EK_RELATION_B_CONTAINS_A 6
#define EK_RELATION_B_CONTAINS_A_TOUCHING 7
#define EK_RELATION_EQUAL 8
#define EK_LOCATION_INSIDE 1
#define EK_LOCATION_ON 2
#define EK_LOCATION_OUTSIDE 3
#define EK_CONTACT_CROSSING 1
#define EK_CONTACT_TOUCH 2
#define EK_CONTACT_COINCIDENT 3
#define EK_OK 0
#define EK_ERROR_NULL 1
#define EK_ERROR_BUFFER_TOO_SMALL 2
#define EK_ERROR_COUNT_TOO_LARGE 3
#define EK_ERROR_UNKNOWN_FORM 4
#define EK_ERROR_FLOAT_ENVIRONMENT 5
#define EK_ERROR_INTERNAL 6
#define EK_ERROR_NOT_FINITE 100
#define EK_ERROR_RADIUS_NOT_POSITIVE 101
#define EK_ERROR_RATIO_NOT_POSITIVE 102
#define EK_ERROR_ZERO_DIRECTION 103
#define EK_ERROR_DEPENDENT_AXES 104
#define EK_ERROR_NOT_DEFINITE 105
#define EK_ERROR_SINGLE_POINT 106
#define EK_ERROR_NO_REAL_POINT 107
#define EK_ERROR_SAME_POINTS 108
#define EK_ERROR_ZERO_BULGE 109
#define EK_ERROR_BOTH_STRAIGHT 110
#define EK_ERROR_TOLERANCE_NEGATIVE 111
#define EK_ERROR_TOLERANCE_TOO_FINE 112
#define EK_ERROR_TOO_MANY_VERTICES 113
#define EK_ERROR_NEARLY_DEGENERATE 114
#define EK_ERROR_OVERFLOW 115
#define EK_TOPOLOGY_EMPTY 1
#define EK_TOPOLOGY_ONE_POINT 2
#define EK_TOPOLOGY_TWO_POINTS 3
#define EK_TOPOLOGY_ONE_LOOP 4
#define EK_TOPOLOGY_TWO_LOOPS 5
#define EK_TOPOLOGY_LOOP_AND_POINT 6
#define EK_TOPOLOGY_FIGURE_EIGHT 7
#define EK_TOPOLOGY_CUSP 8
#define EK_TOPOLOGY_ONE_CONIC 9
#define EK_TOPOLOGY_CONIC_AND_POINT 10
#define EK_TOPOLOGY_CONIC_THROUGH_POINT 11
#define EK_TOPOLOGY_TWO_CONICS 12
#define EK_TOPOLOGY_CROSSING_CONICS 13
#define EK_TOPOLOGY_TOUCHING_CONICS 14
#define EK_TOPOLOGY_TANGENT_CONIC 15
#define EK_TOPOLOGY_EQUAL 16
#ifdef __cplusplus
extern "C" {
#endif // __cplusplus
ek_status ek_ellipse_batch_intersect(const struct ek_ellipse *a,
                                     const struct ek_ellipse *b,
                                     size_t count,
                                     struct ek_points *points,
                                     ek_status *statuses);
ek_status ek_ellipse_batch_relation(const struct ek_ellipse *a,
                                    const struct ek_ellipse *b,
                                    size_t count,
                                    ek_relation *relations,
                                    ek_status *statuses);
ek_status ek_ellipsoid_batch_relation(const struct ek_ellipsoid *a,
                                      const struct ek_ellipsoid *b,
                                      size_t count,
                                      ek_relation *relations,
                                      ek_status *statuses);
ek_status ek_curve_intersecting_pairs(const struct ek_curve *curves,
                                      size_t curve_count,
                                      struct ek_intersecting_pair *pairs,
                                      size_t capacity,
                                      size_t *count);
const char *ek_relation_name(ek_relation relation);
const char *ek_location_name(ek_location location);
const char *ek_contact_kind_name(ek_contact_kind kind);
struct ek_curve ek_curve_from_ellipse(struct ek_ellipse ellipse);
struct ek_curve ek_arc(struct ek_ellipse ellipse, struct ek_xy from, struct ek_xy to);
struct ek_curve ek_arc_from_parameters(struct ek_ellipse ellipse, double start, double end);
struct ek_curve ek_arc_from_parameter_degrees(struct ek_ellipse ellipse, double start, double end);
struct ek_curve ek_arc_from_bulge(struct ek_xy start, struct ek_xy end, double bulge);
struct ek_curve ek_arc_from_svg(struct ek_xy start,
                                struct ek_xy end,
                                struct ek_xy radii,
                                double degrees,
                                int large_arc,
                                int sweep);
struct ek_curve ek_line_through(struct ek_xy p, struct ek_xy q);
struct ek_curve ek_line_ray(struct ek_xy p, struct ek_xy q);
struct ek_curve ek_line_segment(struct ek_xy p, struct ek_xy q);
ek_status ek_curve_validate(const struct ek_curve *curve);
ek_status ek_curve_intersect(const struct ek_curve *a,
                             const struct ek_curve *b,
                             struct ek_curve_intersection *intersection);
ek_status ek_curve_contacts(const struct ek_curve *a,
                            const struct ek_curve *b,
                            double tolerance,
                            struct ek_contact *contacts,
                            size_t capacity,
                            size_t *count);
struct ek_ellipse ek_ellipse_circle(struct ek_xy center, double radius);
struct ek_ellipse ek_ellipse_from_radii(struct ek_xy center, struct ek_xy radii);
struct ek_ellipse ek_ellipse_from_axis(struct ek_xy center, struct ek_xy radii, struct ek_xy axis);
struct ek_ellipse ek_ellipse_from_angle(struct ek_xy center, struct ek_xy radii, double angle);
struct ek_ellipse ek_ellipse_from_degrees(struct ek_xy center, struct ek_xy radii, double degrees);
struct ek_ellipse ek_ellipse_from_major(struct ek_xy center, struct ek_xy major, double ratio);
struct ek_ellipse ek_ellipse_from_conjugate(struct ek_xy center, struct ek_xy u, struct ek_xy v);
struct ek_ellipse ek_ellipse_from_conic(double a, double b, double c, double d, double e, double f);
ek_status ek_ellipse_validate(const struct ek_ellipse *ellipse);
ek_status ek_ellipse_relation(const struct ek_ellipse *a,
                              const struct ek_ellipse *b,
                              ek_relation *relation);
ek_status ek_ellipse_intersect(const struct ek_ellipse *a,
                               const struct ek_ellipse *b,
                               struct ek_points *points);
ek_status ek_ellipse_locate(const struct ek_ellipse *ellipse,
                            struct ek_xy point,
                            ek_location *location);
struct ek_ellipsoid ek_ellipsoid_sphere(struct ek_xyz center, double radius);
struct ek_ellipsoid ek_ellipsoid_from_radii(struct ek_xyz center, struct ek_xyz radii);
struct ek_ellipsoid ek_ellipsoid_from_quaternion(struct ek_xyz center,
                                                 struct ek_xyz radii,
                                                 double w,
                                                 double x,
                                                 double y,
                                                 double z);
struct ek_ellipsoid ek_ellipsoid_from_conjugate(struct ek_xyz center,
                                                struct ek_xyz u,
                                                struct ek_xyz v,
                                                struct ek_xyz w);
struct ek_ellipsoid ek_ellipsoid_from_quadric(double xx,
                                              double yy,
                                              double zz,
                                              double xy,
                                              double xz,
                                              double yz,
                                              double x,
                                              double y,
                                              double z,
                                              double constant);
ek_status ek_ellipsoid_validate(const struct ek_ellipsoid *ellipsoid);
ek_status ek_ellipsoid_relation(const struct ek_ellipsoid *a,
                                const struct ek_ellipsoid *b,
                                ek_relation *relation);
ek_status ek_ellipsoid_intersect_line(const struct ek_ellipsoid *ellipsoid,
                                      const struct ek_line3 *line,
                                      struct ek_points3 *points);
ek_status ek_ellipsoid_locate(const struct ek_ellipsoid *ellipsoid,
                              struct ek_xyz point,
                              ek_location *location);
ek_status ek_ellipsoid_intersect(const struct ek_ellipsoid *a,
                                 const struct ek_ellipsoid *b,
                                 struct ek_surface_intersection *intersection);
ek_status ek_ellipsoid_trace(const struct ek_ellipsoid *a,
                             const struct ek_ellipsoid *b,
                             double tolerance,
                             struct ek_polyline *curves,
                             size_t curve_capacity,
                             size_t *curve_count,
                             struct ek_xyz *vertices,
                             size_t vertex_capacity,
                             size_t *vertex_count);
struct ek_line3 ek_line3_through(struct ek_xyz p, struct ek_xyz q);
struct ek_line3 ek_line3_ray(struct ek_xyz p, struct ek_xyz q);
struct ek_line3 ek_line3_segment(struct ek_xyz p, struct ek_xyz q);
ek_status ek_line3_validate(const struct ek_line3 *line);
const char *ek_status_message(ek_status status);
const char *ek_topology_name(ek_topology topology);
#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
#endif  /* ELLIPSE_H */
