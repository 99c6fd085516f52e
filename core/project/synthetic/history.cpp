#include "core/project/synthetic/parts.h"

namespace tapcast::synthetic {

void addHistory(Project& project, const std::vector<Zone>& zones) {
    Table returns = project.table(tables::annualReturn);
    for (const Zone& zone : zones) {
        const auto add = [&](const QString& status, double share, double occupancy, double pcc) {
            const double homes = std::round(zone.homes * share);
            const double people = std::round(homes * occupancy);
            returns.appendRow(
                {zone.name, double{baseYear}, status, people, homes, std::round(people * pcc / 100) / 1e4});
        };
        add("measured", zone.metered, zone.measuredOccupancy, zone.measuredPcc);
        add("unmeasured", 1 - zone.metered, zone.unmeasuredOccupancy, zone.unmeasuredPcc);
    }
    project.setTable(returns);
    assume(project, "factor.normal.measured", "0.99");
    assume(project, "factor.normal.unmeasured", "0.98");
    assume(project, "factor.dry", "1.05");
    assume(project, "factor.peak", "1.25");
}

} // namespace tapcast::synthetic
