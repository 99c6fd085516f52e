#include "core/forecast/tables/selection.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"

namespace tapcast {

std::vector<Slice> selectedSlices(const Forecast& forecast, const Selection& selection) {
    const auto wanted = [](const QStringList& filter, const QString& name) {
        return filter.isEmpty() || filter.contains(name);
    };
    std::vector<Slice> slices;
    for (int zone = 0; zone <= forecast.company(); ++zone) {
        for (int cohort = 0; cohort <= forecast.all(); ++cohort) {
            for (const Planning planning : plannings) {
                if (wanted(selection.zones, forecast.zones()[zone]) &&
                    wanted(selection.cohorts, forecast.cohorts()[cohort]) &&
                    wanted(selection.plannings, planningName(planning)) && forecast.has(zone, planning))
                    slices.push_back({zone, cohort, planning});
            }
        }
    }
    return slices;
}

void checkSelection(const Forecast& forecast, const Selection& selection, Problems& problems) {
    bool known = true;
    const auto check = [&](const QStringList& filter, const QStringList& names, const QString& message) {
        for (const QString& name : filter) {
            if (!names.contains(name)) {
                problems.error({}, message.arg(name), suggest(name, names), name);
                known = false;
            }
        }
    };
    check(selection.zones, forecast.zones(), Tr::tr("There is no zone \"%1\"."));
    check(selection.cohorts, forecast.cohorts(), Tr::tr("There is no cohort \"%1\"."));
    check(selection.plannings, planningNames(), Tr::tr("There is no planning scenario \"%1\"."));
    if (known && selectedSlices(forecast, selection).empty())
        problems.error({.scenario = forecast.inputs().scenario, .key = "factor.peak"},
                       Tr::tr("The critical period needs a peak factor."),
                       Tr::tr("Set factor.peak, or give the project daily distribution input."));
}

Table sliceTable(const QString& name, const Inputs& inputs, const std::vector<ColumnHeading>& others) {
    std::vector<ColumnHeading> headings = {{"scenario", ColumnType::Text, Tr::tr("Scenario")},
                                           {"zone", ColumnType::Text, Tr::tr("Zone")},
                                           {"cohort", ColumnType::Text, Tr::tr("Cohort")},
                                           {"planning", ColumnType::Text, Tr::tr("Planning scenario")}};
    headings.insert(headings.end(), others.begin(), others.end());
    Table table(name, headings);
    table.setYearStyle(inputs.yearStyle);
    return table;
}

std::vector<Cell> sliceCells(const Forecast& forecast, const Slice& slice) {
    return {forecast.inputs().scenario, forecast.zones()[slice.zone], forecast.cohorts()[slice.cohort],
            planningName(slice.planning)};
}

} // namespace tapcast
