// A segment that stops just short of an arc, and a buffer that grows as needed.
#include <ellipse.h>

#include <iostream>
#include <stdexcept>
#include <vector>

static std::vector<ek_contact> contacts(const ek_curve &a, const ek_curve &b, double tolerance) {
    std::vector<ek_contact> found(4);
    for (;;) {
        size_t count;
        ek_status status = ek_curve_contacts(&a, &b, tolerance, found.data(), found.size(), &count);
        if (status != EK_OK && status != EK_ERROR_BUFFER_TOO_SMALL)
            throw std::runtime_error(ek_status_message(status));
        found.resize(count);
        if (status == EK_OK) return found;
    }
}

int main() {
    ek_curve arc = ek_arc_from_parameter_degrees(ek_ellipse_circle({0, 0}, 1), -45, 45);
    ek_curve segment = ek_line_segment({3, 0}, {1.0000000001, 0});
    for (const ek_contact &contact : contacts(arc, segment, 1e-9))
        std::cout << ek_contact_kind_name(contact.kind) << " at (" << contact.x << ", " << contact.y
                  << "), gap " << contact.gap << '\n';
}
