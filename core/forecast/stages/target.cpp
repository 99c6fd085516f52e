#include "core/forecast/stages/target.h"

#include "core/forecast/stages/real.h"

#include <algorithm>

namespace tapcast {

double TargetPath::multiplier(int year) const {
    if (knots.empty() || year <= knots.front().year)
        return 1;
    const auto next = std::ranges::upper_bound(knots, year, {}, &Knot::year);
    const Knot& last = *(next - 1);
    return next == knots.end()
               ? last.multiplier
               : stages::between(last.multiplier, next->multiplier, last.year, next->year, year);
}

TargetPath solveTarget(const Inputs& inputs, const std::vector<double>& values,
                       const std::function<double(int year)>& pccIn) {
    if (inputs.target.pcc.empty())
        return {};
    TargetPath path{{{inputs.baseYear, 1}}};
    for (const DatedPoint& point : inputs.target.pcc)
        path.knots.push_back({point.year, values[point.value] / pccIn(point.year)});
    if (inputs.target.release)
        path.knots.push_back({*inputs.target.release, 1});
    return path;
}

} // namespace tapcast
