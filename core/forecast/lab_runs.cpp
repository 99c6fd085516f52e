#include "core/forecast/lab_runs.h"

#include "core/base/tr.h"
#include "core/forecast/tables/forecast_tables.h"

#include <algorithm>

namespace tapcast {

LabRuns runLab(const Project& project, const QString& scenario, const Lab& lab, Problems& problems,
               const RunOptions& options) {
    LabRuns runs{withPins(project, scenario, lab.pins, &Pin::value)};
    runs.present = runScenario(runs.project, scenario, problems, options);
    Problems ofOthers;
    if (std::ranges::any_of(lab.pins, [](const Pin& pin) { return pin.value != pin.reference; }))
        runs.reference =
            runScenario(withPins(project, scenario, lab.pins, &Pin::reference), scenario, ofOthers, options);
    const Pin* swept = lab.swept();
    for (const QString& value :
         swept ? sweepValues(*swept, project, Settings(project, scenario)) : QStringList()) {
        Lab variant = lab;
        variant.pinAt(*swept).value = value;
        if (auto forecast = runScenario(withPins(project, scenario, variant.pins, &Pin::value), scenario,
                                        ofOthers, options))
            runs.family.emplace_back(value, std::move(forecast));
        else
            problems.warn({.key = swept->key},
                          Tr::tr("The sweep leaves out %1, which gives no forecast.").arg(value),
                          Tr::tr("Set it to that value to see why."));
    }
    return runs;
}

Table labTable(const LabRuns& runs, const Selection& selection) {
    Table all("lab", {});
    auto curves = runs.family;
    curves.insert(curves.begin(), {{"present", runs.present}, {"reference", runs.reference}});
    for (const auto& [name, forecast] : curves) {
        if (!forecast)
            continue;
        Table table = forecastTable(*forecast, selection);
        table.addColumn(Column({"curve", ColumnType::Text, Tr::tr("Curve")}, QList<int>(table.rowCount(), 1),
                               {QString(), name}));
        all.appendRows(table);
        all.setYearStyle(table.yearStyle());
    }
    return all;
}

} // namespace tapcast
