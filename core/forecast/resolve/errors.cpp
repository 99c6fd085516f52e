#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"
#include "core/project/defaults.h"
#include "core/project/uncertainty.h"

namespace tapcast {
namespace {

/// By step: straight between the rows from 0 in the base year, and held after the last.
std::vector<double> yearlyDeviations(const Table& table, const QString& column, int years,
                                     Problems& problems) {
    std::map<double, double> given = {{0, 0}};
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const double ahead = table.column("years_ahead").number(row);
        const double deviation = table.column(column).number(row);
        if (deviation > 1)
            problems.error(table.place(row, column), Tr::tr("This error is larger than the forecast itself."),
                           Tr::tr("Enter a fraction: 0.05 is 5%."), formatNumber(deviation));
        if (ahead > 0)
            given[ahead] = deviation;
    }
    std::vector<double> deviations(years);
    for (int step = 1; step < years; ++step) {
        const auto next = given.upper_bound(step);
        const auto [ahead, deviation] = *std::prev(next);
        const double slope = next == given.end() ? 0 : (next->second - deviation) / (next->first - ahead);
        deviations[step] = deviation + slope * (step - ahead);
    }
    return deviations;
}

std::vector<ErrorSpreads> resolveErrorSpreads(Resolver& resolver) {
    const Table& own = resolver.project.table(tables::forecastErrors);
    const Table table =
        own.isEmpty() ? assumedRows(resolver.project, defaultForecastErrors()).value_or(own) : own;
    std::vector<ErrorSpreads> spreads(resolver.inputs.yearCount());
    for (const auto& [column, member] : {std::pair("population_sd", &ErrorSpreads::population),
                                         {"properties_sd", &ErrorSpreads::properties},
                                         {"metering_sd", &ErrorSpreads::metering}}) {
        const std::vector<double> deviations =
            yearlyDeviations(table, column, resolver.inputs.yearCount(), resolver.problems);
        for (size_t step = 0; step < spreads.size(); ++step)
            spreads[step].*member = deviations[step];
    }
    return spreads;
}

} // namespace

void resolveErrors(Resolver& resolver) {
    const std::vector<ErrorSpreads> spreads = resolveErrorSpreads(resolver);
    for (ZoneInputs& zone : resolver.inputs.zones) {
        const auto error = [&](const QString& key) { return resolver.parameter(key, {zone.name}); };
        zone.errors = {error("error.population"),
                       error("error.properties"),
                       error("error.metering"),
                       spreads,
                       error("error.base.population"),
                       error("error.base.properties"),
                       {error("error.base.unmeasured_ml_d"), error("error.base.measured_ml_d")}};
    }
}

} // namespace tapcast
