// CGAL on the region workloads. It reads numbers from standard input and prints one time.
//
//   cgal_regions discs SECONDS      the union of discs (x, y, radius), by Gps_circle_segment_traits_2
//   cgal_regions ellipses SECONDS   the arrangement of ellipses (centre, radii, axis), by Arr_conic_traits_2
#include <CGAL/Arr_conic_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/CORE_algebraic_number_traits.h>
#include <CGAL/Cartesian.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/General_polygon_set_2.h>
#include <CGAL/Gps_circle_segment_traits_2.h>

#include "adapter.hpp"

namespace {

using Numbers = std::vector<double>;

std::size_t unite_discs(const Numbers& numbers) {
    using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
    using Traits = CGAL::Gps_circle_segment_traits_2<Kernel>;
    std::vector<Traits::Polygon_2> discs;
    for (std::size_t i = 0; i + 3 <= numbers.size(); i += 3) {
        const Kernel::FT radius = numbers[i + 2];
        const Traits::Curve_2 circle(Kernel::Point_2(numbers[i], numbers[i + 1]), radius, CGAL::COUNTERCLOCKWISE);
        std::vector<boost::variant<Traits::Point_2, Traits::X_monotone_curve_2>> halves;
        Traits().make_x_monotone_2_object()(circle, std::back_inserter(halves));
        discs.emplace_back();
        for (const auto& half : halves) discs.back().push_back(boost::get<Traits::X_monotone_curve_2>(half));
    }
    CGAL::General_polygon_set_2<Traits> set;
    set.join(discs.begin(), discs.end());
    std::vector<Traits::Polygon_with_holes_2> parts;
    set.polygons_with_holes(std::back_inserter(parts));
    return parts.size();
}

std::size_t arrange_ellipses(const Numbers& numbers) {
    using Numerics = CGAL::CORE_algebraic_number_traits;
    using Rational = Numerics::Rational;
    using Traits = CGAL::Arr_conic_traits_2<CGAL::Cartesian<Rational>, CGAL::Cartesian<Numerics::Algebraic>, Numerics>;
    std::vector<Traits::Curve_2> curves;
    for (std::size_t i = 0; i + 6 <= numbers.size(); i += 6) {
        const Rational x = numbers[i], y = numbers[i + 1], a = numbers[i + 2], b = numbers[i + 3];
        const Rational u = numbers[i + 4], v = numbers[i + 5];
        const Rational xx = b * b * u * u + a * a * v * v, yy = b * b * v * v + a * a * u * u;
        const Rational xy = Rational(2) * u * v * (b * b - a * a), level = a * a * b * b * (u * u + v * v);
        const Rational dx = -Rational(2) * xx * x - xy * y, dy = -Rational(2) * yy * y - xy * x;
        curves.emplace_back(xx, yy, xy, dx, dy, Rational(xx * x * x + xy * x * y + yy * y * y - level));
    }
    CGAL::Arrangement_2<Traits> arrangement;
    CGAL::insert(arrangement, curves.begin(), curves.end());
    return arrangement.number_of_faces() - 1;
}

}  // namespace

int main(int argc, char** argv) {
    const std::string work = argc == 3 ? argv[1] : "";
    if (work != "discs" && work != "ellipses") {
        std::cerr << "usage: " << argv[0] << " discs|ellipses SECONDS < NUMBERS\n";
        return 2;
    }
    Numbers numbers;
    for (double number; std::cin >> number;) numbers.push_back(number);
    time_items(1, true, std::atof(argv[2]), [&](std::size_t) {
        std::cerr << (work == "discs" ? unite_discs(numbers) : arrange_ellipses(numbers)) << " parts\n";
    });
}
