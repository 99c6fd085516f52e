#include "core/forecast/stages/rebase.h"

#include "core/forecast/stages/real.h"

#include <algorithm>

namespace tapcast {
namespace {

double interpolated(const std::vector<GrowthPoint>& points, int year) {
    const auto next = std::ranges::lower_bound(points, year, {}, &GrowthPoint::year);
    if (next->year == year)
        return next->count;
    const GrowthPoint& previous = *(next - 1);
    return stages::between(previous.count, next->count, previous.year, next->year, year);
}

} // namespace

const QStringList& rebaseNames() {
    static const QStringList names = {"base-year", "full", "full-offset", "none"};
    return names;
}

std::vector<double> yearlyGrowth(const std::vector<GrowthPoint>& points, int first, int last) {
    const GrowthPoint& end = points.back();
    const int span = std::min(5, end.year - points.front().year);
    const double step = (end.count - interpolated(points, end.year - span)) / span;
    std::vector<double> counts;
    counts.reserve(last - first + 1);
    for (int year = first; year <= last; ++year)
        counts.push_back(year <= end.year ? interpolated(points, year)
                                          : end.count + step * (year - end.year));
    return counts;
}

std::vector<RebasedCount> rebase(const std::vector<double>& growth, int givenYears, Rebase option) {
    std::vector<RebasedCount> counts(growth.size());
    for (int step = 1; step < std::ssize(growth); ++step) {
        if (option == Rebase::Full) {
            counts[step] = {0, growth[step] / growth.front()};
            continue;
        }
        double kept = option == Rebase::FullOffset ? 1 : 0;
        if (option == Rebase::BaseYear && step < givenYears)
            kept = static_cast<double>(givenYears - step) / givenYears;
        counts[step] = {growth[step] - growth.front() * kept, kept};
    }
    return counts;
}

} // namespace tapcast
