#include "core/forecast/reported.h"

#include "core/project/cohorts.h"

#include <QSet>

namespace tapcast {

std::map<int, Totals> reportedTotals(const Project& project, const QString& zone, const QString& cohort) {
    const Table& table = project.table(tables::annualReturn);
    const Column& zones = table.column("zone");
    const Column& years = table.column("year");
    const Column& statuses = table.column("status");
    const Column& homes = table.column("properties");
    const Column& people = table.column("population");
    const Column& demand = table.column("ml_d");
    const bool company = zone == companyName;

    std::map<int, Totals> totals;
    std::map<int, QSet<int>> zonesOfYear;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (years.isBlank(row) || (!company && zones.text(row) != zone))
            continue;
        const auto year = static_cast<int>(years.number(row));
        zonesOfYear[year].insert(zones.code(row));
        if (cohort == allGroup || cohort == statuses.text(row))
            totals[year] += {homes.number(row), people.number(row), demand.number(row)};
    }
    const qsizetype zoneCount = company ? zones.distinct().size() : 1;
    std::erase_if(totals, [&](const auto& year) { return zonesOfYear[year.first].size() < zoneCount; });
    return totals;
}

} // namespace tapcast
