#include "core/forecast/factors/past_returns.h"

#include "core/forecast/stages/overlays.h"
#include "core/project/cohorts.h"

namespace tapcast {
namespace {

struct YearTotals {
    std::array<double, 2> homes{}; ///< By Status.
    std::array<double, 2> people{};
    std::array<double, 2> mlD{};
    int neededRows = 0;
    QStringList methods;
};

weather::PastYear pastYearOf(YearTotals totals, int neededRows) {
    if (totals.neededRows < neededRows)
        return {.partReturn = true};
    const auto pcc = [](double mlD, double people) {
        return people > 0 ? mlD * litresPerMegalitre / people : blank;
    };
    totals.methods.sort();
    return {{pcc(totals.mlD[Unmeasured], totals.people[Unmeasured]),
             pcc(totals.mlD[Measured], totals.people[Measured]),
             pcc(totals.mlD[Unmeasured] + totals.mlD[Measured],
                 totals.people[Unmeasured] + totals.people[Measured])},
            totals.homes[Measured] / (totals.homes[Unmeasured] + totals.homes[Measured]),
            totals.methods.join(" + ")};
}

} // namespace

PastReturns::PastReturns(const Resolver& resolver)
    : m_inputs(resolver.inputs), m_table(resolver.project.table(tables::annualReturn)),
      m_values(m_inputs.centralValues()), m_rows(rowsByZone(m_table, m_inputs)) {}

weather::History PastReturns::of(const std::vector<int>& zones) const {
    const Column& years = m_table.column("year");
    const Column& statuses = m_table.column("status");
    const Column& people = m_table.column("population");
    const Column& homes = m_table.column("properties");
    const Column& demand = m_table.column("ml_d");
    const Column& methods = m_table.column("method");
    std::map<int, YearTotals> byYear;
    int neededRows = 0;
    for (const int index : zones) {
        const ZoneInputs& zone = m_inputs.zones[index];
        for (const BaseReturn& base : zone.base)
            neededRows += base.homes > 0 ? 1 : 0;
        for (const qsizetype row : m_rows[index]) {
            if (isBlank(years.number(row) + people.number(row) + homes.number(row) + demand.number(row)))
                continue;
            const auto year = static_cast<int>(years.number(row));
            const Status status = statuses.text(row) == u"measured" ? Measured : Unmeasured;
            const int model = zone.cohorts[status == Measured ? existingCohort : unmeasuredCohort].model;
            YearTotals& totals = byYear[year];
            totals.homes[status] += homes.number(row);
            totals.people[status] += people.number(row);
            totals.mlD[status] +=
                demand.number(row) / stages::overlayMultiplier(m_inputs.models[model], m_values.data(), year);
            totals.neededRows += zone.base[status].homes > 0 ? 1 : 0;
            if (!methods.isBlank(row) && !totals.methods.contains(methods.text(row)))
                totals.methods << methods.text(row);
        }
    }
    weather::History history;
    for (auto& [year, totals] : byYear)
        history.emplace(year, pastYearOf(std::move(totals), neededRows));
    return history;
}

} // namespace tapcast
