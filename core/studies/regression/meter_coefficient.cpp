#include "core/studies/regression/meter_coefficient.h"

#include <algorithm>

namespace tapcast::regression {

double heldCoefficient(const MeterCurve<double>& curve, double penetration, double added, double start) {
    double coefficient = curve.at(penetration) + added;
    constexpr double steps = 1000;
    for (int step = 0; curve.form == MeterForm::DoubleDynamic && start + step / steps < penetration; ++step) {
        const double earlier = start + step / steps;
        coefficient = std::max(coefficient, (curve.at(earlier) + added) * earlier / penetration);
    }
    return coefficient;
}

} // namespace tapcast::regression
