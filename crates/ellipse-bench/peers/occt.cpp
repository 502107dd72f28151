// Open CASCADE's IntAna2d_AnaIntersection, through its circle routines where they apply.
#include <IntAna2d_AnaIntersection.hxx>
#include <IntAna2d_Conic.hxx>

#include "occt_calls.hpp"

namespace {

bool is_circle(const Ellipse& e) { return e.first_radius == e.second_radius; }

IntAna2d_AnaIntersection intersect(const Ellipse& a, const Ellipse& b) {
    if (is_circle(a) && is_circle(b)) return {circle(a), circle(b)};
    if (is_circle(a)) return {circle(a), IntAna2d_Conic(ellipse(b))};
    if (is_circle(b)) return {circle(b), IntAna2d_Conic(ellipse(a))};
    return {ellipse(a), IntAna2d_Conic(ellipse(b))};
}

IntAna2d_AnaIntersection intersect(const Ellipse& e, const Line& l) {
    const gp_Lin2d line({l.px, l.py}, {l.qx - l.px, l.qy - l.py});
    if (is_circle(e)) return {line, circle(e)};
    return {line, IntAna2d_Conic(ellipse(e))};
}

// A line's parameter is the distance from its first point.
bool within_ends(const Query& query, const IntAna2d_IntPoint& point) {
    if (query.kind == Kind::ellipse || query.kind == Kind::line) return true;
    const Line& l = query.line;
    const double t = point.ParamOnFirst();
    return t >= 0 && (query.kind == Kind::ray || t <= gp_XY(l.qx - l.px, l.qy - l.py).Modulus());
}

struct OpenCascade {
    static constexpr bool remembers_queries = false;

    void operator()(const Query& query, Answer& answer) const {
        const IntAna2d_AnaIntersection result =
            query.kind == Kind::ellipse ? intersect(query.a, query.b) : intersect(query.a, query.line);
        if (!result.IsDone()) {
            answer.error = "IsDone() is false";
            return;
        }
        answer.equal = result.IdenticalElements();
        for (int i = 1; !answer.equal && i <= result.NbPoints(); ++i) {
            const IntAna2d_IntPoint& point = result.Point(i);
            if (within_ends(query, point)) answer.add(point.Value().X(), point.Value().Y());
        }
    }
};

}  // namespace

int main(int argc, char** argv) {
    if (argc == 4 && std::string(argv[1]) == "--call") return time_call(argv[2], std::atof(argv[3]));
    return run_adapter<OpenCascade>(argc, argv);
}
