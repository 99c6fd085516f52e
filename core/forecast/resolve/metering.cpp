#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"
#include "core/forecast/stages/rebase.h"
#include "core/project/cohorts.h"

namespace tapcast {
namespace {

/// A column of the plan by year; empty if it holds nothing.
std::vector<double> yearly(const Table& table, const QString& name, const std::vector<qsizetype>& rows,
                           const Inputs& inputs) {
    std::vector<double> counts;
    const int index = table.indexOf(name);
    if (index < 0 || table.column(index).type() != ColumnType::Number)
        return counts;
    const Column& years = table.column("year");
    for (const qsizetype row : rows) {
        if (const double count = table.column(index).number(row); count > 0) {
            counts.resize(inputs.yearCount());
            counts[static_cast<int>(years.number(row)) - inputs.baseYear] = count;
        }
    }
    return counts;
}

QString strategyOf(Resolver& resolver, const ZoneInputs& zone) {
    const Setting* given = resolver.settings.given("metering", {zone.name});
    return given && given->cancels ? noneWord : resolver.chosenName("metering", {zone.name});
}

void checkDemolitions(Resolver& resolver, const ZoneInputs& zone, const std::vector<qsizetype>& rows) {
    const Table& table = resolver.project.table(tables::metering);
    const Column& years = table.column("year");
    const double baseHomes = zone.base[Unmeasured].homes + zone.base[Measured].homes;
    for (const qsizetype row : rows) {
        const int step = static_cast<int>(years.number(row)) - resolver.inputs.baseYear;
        const double homes = zone.homes.empty() ? 0 : rebased(zone.homes[step - 1], baseHomes);
        if (baseHomes > 0 && homes > 0 && zone.demolitions[step] > homes)
            resolver.problems.error(table.place(row, "demolitions"),
                                    Tr::tr("More homes are demolished than the %1 that the zone has.")
                                        .arg(formatRounded(homes, 0)),
                                    Tr::tr("Enter the homes lost in that one year."),
                                    formatNumber(zone.demolitions[step]));
    }
}

void resolveCohortSettings(Resolver& resolver, ZoneInputs& zone) {
    const QStringList& names = resolver.inputs.cohorts;
    zone.optantOccupancyRatio = resolver.parameter("optant_occupancy_ratio", {zone.name});
    zone.meteringCeiling = resolver.parameter("metering_ceiling", {zone.name});
    zone.optantBaseShare = resolver.parameter("base_share", {zone.name, names[optantCohort]});
    zone.newBaseShare = resolver.parameter("base_share", {zone.name, names[newCohort]});
    const bool optantsSwitch = resolver.settings.text("optant_calibration", {zone.name}) == u"unmeasured";
    for (int index = 0; index < names.size(); ++index) {
        CohortInputs& cohort = zone.cohorts[index];
        cohort.calibratedAsSwitch = index >= firstSwitchedCohort || (index == optantCohort && optantsSwitch);
        if (cohort.calibratedAsSwitch) {
            cohort.meterSaving = resolver.parameter("meter_saving", {zone.name, names[index]});
            cohort.smartSaving = resolver.parameter("smart_saving", {zone.name, names[index]});
        }
    }

    const double optants = resolver.valueOf(zone.optantBaseShare);
    const double shares = optants + resolver.valueOf(zone.newBaseShare);
    if (shares > 1 + 1e-12 || (optantsSwitch && optants == 1))
        resolver.problems.error(
            resolver.settings.place("base_share", {zone.name, names[optantCohort]}),
            Tr::tr("The base-year shares of optants and new homes leave no room for the rest."),
            Tr::tr("Lower them until they add up to less than 1."), formatNumber(shares));
}

} // namespace

void resolveMetering(Resolver& resolver) {
    Inputs& inputs = resolver.inputs;
    const Table& table = resolver.project.table(tables::metering);
    const Column& strategies = table.column("strategy");
    const Column& years = table.column("year");
    auto rowsOfZones = rowsByZone(table, inputs);
    QStringList withoutPlan;
    for (size_t index = 0; index < inputs.zones.size(); ++index) {
        ZoneInputs& zone = inputs.zones[index];
        const QString strategy = strategyOf(resolver, zone);
        const int code = strategies.codeOf(strategy);
        std::vector<qsizetype>& rows = rowsOfZones[index];
        std::erase_if(rows, [&](qsizetype row) { return strategies.code(row) != code; });
        if (rows.empty() && code > 0)
            withoutPlan << zone.name;
        std::erase_if(rows, [&](qsizetype row) {
            return !(years.number(row) > inputs.baseYear && years.number(row) <= inputs.horizon);
        });

        for (int cohort = optantCohort; cohort < inputs.cohorts.size(); ++cohort) {
            if (cohort != newCohort)
                zone.cohorts[cohort].switches = yearly(table, inputs.cohorts[cohort], rows, inputs);
        }
        zone.demolitions = yearly(table, "demolitions", rows, inputs);
        zone.demolitions.resize(inputs.yearCount());
        checkDemolitions(resolver, zone, rows);
        resolveCohortSettings(resolver, zone);
    }
    if (!withoutPlan.isEmpty())
        resolver.problems.note(table.place(),
                               Tr::tr("The metering strategy has no rows for %1, so no homes switch there.")
                                   .arg(listZones(withoutPlan)));
}

} // namespace tapcast
