#pragma once

#include "core/forecast/inputs.h"

#include <functional>

namespace tapcast {

/// The one multiplier that bends every zone, cohort and planning scenario to a target PCC: 1 in the
/// base year, straight through each knot, and held after the last.
struct TargetPath {
    struct Knot {
        int year = 0;
        double multiplier = 1;
    };
    std::vector<Knot> knots; ///< The base year's first; empty for no target.

    double multiplier(int year) const;
};

/// `pccIn` gives the company's PCC without a target, under the target's planning scenario.
TargetPath solveTarget(const Inputs& inputs, const std::vector<double>& values,
                       const std::function<double(int year)>& pccIn);

} // namespace tapcast
