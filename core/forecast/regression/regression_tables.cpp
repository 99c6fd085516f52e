#include "core/forecast/regression/regression_tables.h"

#include "core/base/tr.h"
#include "core/forecast/regression/use.h"
#include "core/studies/regression/columns.h"
#include "core/studies/regression/residual_model.h"

namespace tapcast {
namespace {

using regression::numberHeading;
using regression::textHeading;

Table zoneYearTable(const QString& name, const Forecast& forecast, std::vector<ColumnHeading> headings) {
    headings.insert(headings.begin(), {textHeading("scenario", Tr::tr("Scenario")),
                                       textHeading("zone", Tr::tr("Zone")),
                                       {"year", ColumnType::Year, Tr::tr("Year")}});
    Table table(name, headings);
    table.setYearStyle(forecast.inputs().yearStyle);
    return table;
}

std::vector<int> regressionZones(const Forecast& forecast, const Selection& selection) {
    std::vector<int> zones;
    for (int zone = 0; zone < forecast.company(); ++zone) {
        if (forecast.inputs().zones[zone].regression &&
            (selection.zones.isEmpty() || selection.zones.contains(forecast.zones()[zone])))
            zones.push_back(zone);
    }
    return zones;
}

} // namespace

Table regressionTable(const Forecast& forecast, const Selection& selection) {
    const Inputs& inputs = forecast.inputs();
    Table table =
        zoneYearTable("regression", forecast,
                      {numberHeading("penetration", Tr::tr("Meter penetration"), 3),
                       numberHeading("meter_coefficient", Tr::tr("Meter coefficient (l/home/day)"), 1),
                       numberHeading("meter_saving", Tr::tr("Total saving (l/home/day)"), 1),
                       numberHeading("trend", Tr::tr("Trend"), 4)});
    for (const int zone : regressionZones(forecast, selection)) {
        for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
            const RegressionUse use = *regressionUse(forecast, {zone, existingCohort}, year);
            const double penetration = forecast.at({zone, forecast.measured()}, year).homes /
                                       forecast.at({zone, forecast.all()}, year).homes;
            table.appendRow({inputs.scenario, forecast.zones()[zone], static_cast<double>(year), penetration,
                             use.meterCoefficient, penetration * use.meterCoefficient, use.trend - 1});
        }
    }
    return table;
}

Table residualsTable(const Forecast& forecast, const Selection& selection) {
    Table table = zoneYearTable("residuals", forecast,
                                {numberHeading("residual", Tr::tr("Residual"), 4),
                                 numberHeading("line", Tr::tr("Trend line"), 4),
                                 textHeading("weather_variable", Tr::tr("Weather variable")),
                                 numberHeading("weather", Tr::tr("Weather"), 1),
                                 numberHeading("weather_effect", Tr::tr("Effect of weather"), 4)});
    for (const int zone : regressionZones(forecast, selection)) {
        const regression::ResidualModel* model = forecast.inputs().zones[zone].regression->residuals.get();
        if (!model)
            continue;
        for (const regression::ResidualYear& year : model->years)
            table.appendRow({forecast.inputs().scenario, forecast.zones()[zone],
                             static_cast<double>(year.year), year.ratio - 1, year.line - 1,
                             model->variable ? describe(*model->variable) : QString(), year.weather,
                             year.effect});
    }
    return table;
}

} // namespace tapcast
