// Open CASCADE's own calls for rows of `ellipse-bench calls`. Each takes its row's numbers.
#pragma once

#include <BndLib.hxx>
#include <Bnd_Box2d.hxx>
#include <Extrema_ExtElC2d.hxx>
#include <Extrema_ExtPElC2d.hxx>
#include <Geom2dAPI_ExtremaCurveCurve.hxx>
#include <Geom2d_Ellipse.hxx>
#include <IntAna2d_AnaIntersection.hxx>
#include <Precision.hxx>
#include <gp_Circ2d.hxx>
#include <gp_Elips2d.hxx>
#include <gp_Lin2d.hxx>

#include "adapter.hpp"

inline gp_Circ2d circle(const Ellipse& e) { return {gp_Ax2d({e.x, e.y}, gp_Dir2d()), e.first_radius}; }

// The library wants the longer radius first.
inline gp_Elips2d ellipse(const Ellipse& e) {
    if (e.first_radius >= e.second_radius) {
        return {gp_Ax2d({e.x, e.y}, {e.axis_x, e.axis_y}), e.first_radius, e.second_radius};
    }
    return {gp_Ax2d({e.x, e.y}, {-e.axis_y, e.axis_x}), e.second_radius, e.first_radius};
}

inline gp_Elips2d ellipse(const double* x) { return ellipse(Ellipse{x[0], x[1], x[2], x[3], x[4], x[5]}); }

template <class Extrema>
double least_distance(const Extrema& extrema) {
    double square = INFINITY;
    for (int i = 1; i <= extrema.NbExt(); ++i) square = std::min(square, extrema.SquareDistance(i));
    return std::sqrt(square);
}

inline double circles(const double* x) {
    const IntAna2d_AnaIntersection result(circle({x[0], x[1], x[2]}), circle({x[3], x[4], x[5]}));
    return result.NbPoints() ? result.Point(1).Value().X() : 0;
}

inline double box(const double* x) {
    Bnd_Box2d bounds;
    BndLib::Add(ellipse(x), 0, bounds);
    return bounds.SquareExtent();
}

inline double projection(const double* x) {
    return least_distance(Extrema_ExtPElC2d({x[6], x[7]}, ellipse(x), Precision::Confusion(), 0, 2 * M_PI));
}

inline double line_extrema(const double* x) {
    return least_distance(Extrema_ExtElC2d(gp_Lin2d({x[6], x[7]}, {x[8] - x[6], x[9] - x[7]}), ellipse(x)));
}

inline double extrema(const double* x) {
    const Handle(Geom2d_Curve) a = new Geom2d_Ellipse(ellipse(x)), b = new Geom2d_Ellipse(ellipse(x + 6));
    return Geom2dAPI_ExtremaCurveCurve(a, b, 0, 2 * M_PI, 0, 2 * M_PI).LowerDistance();
}

// Reads the numbers from standard input, and prints as `--time` does.
inline int time_call(const std::string& name, double budget) {
    const struct {
        const char* name;
        std::size_t numbers;
        double (*run)(const double*);
    } calls[] = {{"circles", 6, circles},
                 {"box", 6, box},
                 {"projection", 8, projection},
                 {"line_extrema", 10, line_extrema},
                 {"extrema", 12, extrema}};
    for (const auto& call : calls) {
        if (name != call.name) continue;
        std::vector<double> numbers;
        for (double number; std::cin >> number;) numbers.push_back(number);
        time_items(numbers.size() / call.numbers, false, budget, [&](std::size_t i) {
            try {
                const double answer = call.run(&numbers[i * call.numbers]);
                asm volatile("" : : "r"(&answer) : "memory");
            } catch (...) {  // a failure has taken its time too
            }
        });
        return 0;
    }
    std::cerr << "unknown call '" << name << "'\n";
    return 2;
}
