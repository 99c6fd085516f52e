#include "core/forecast/tables/forecast_tables.h"

#include "core/base/tr.h"
#include "core/forecast/breakdown.h"
#include "core/project/catalogue.h"
#include "core/project/cohorts.h"

#include <QHash>

namespace tapcast {
namespace {

ColumnHeading yearHeading() {
    return {"year", ColumnType::Year, Tr::tr("Year")};
}

std::vector<ColumnHeading> withDemand(std::vector<ColumnHeading> headings) {
    headings.insert(headings.end(), {{"ml_d", ColumnType::Number, Tr::tr("Demand (Ml/d)"), 2},
                                     {"phc", ColumnType::Number, Tr::tr("PHC (l/home/day)"), 1},
                                     {"pcc", ColumnType::Number, Tr::tr("PCC (l/head/day)"), 1}});
    return headings;
}

Table breakdownTable(const Forecast& forecast, const Selection& selection, const QString& name,
                     const ColumnHeading& partHeading, const QStringList& parts,
                     Breakdown (*breakDown)(const Forecast&, const Slice&)) {
    const Inputs& inputs = forecast.inputs();
    Table table = sliceTable(name, inputs, withDemand({yearHeading(), partHeading}));
    for (const Slice& slice : selectedSlices(forecast, selection)) {
        const Breakdown years = breakDown(forecast, slice);
        std::vector<Cell> row = sliceCells(forecast, slice);
        const size_t leading = row.size();
        for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
            Totals totals = forecast.at(slice, year);
            for (int part = 0; part < parts.size(); ++part) {
                totals.mlD = years[year - inputs.baseYear][part];
                row.resize(leading);
                row.insert(row.end(),
                           {static_cast<double>(year), parts[part], totals.mlD, totals.phc(), totals.pcc()});
                table.appendRow(row);
            }
        }
    }
    return table;
}

QString calibrationOrigin(const ZoneInputs& zone, int cohort) {
    const bool hasUnmeasured = zone.base[Unmeasured].homes > 0;
    if (hasUnmeasured && zone.cohorts[cohort].calibratedAsSwitch)
        return Tr::tr("unmeasured use less the meter savings");
    const bool fromUnmeasured =
        hasUnmeasured && (cohort == unmeasuredCohort || zone.base[Measured].homes == 0 || zone.regression);
    return fromUnmeasured ? Tr::tr("matched to the unmeasured return")
                          : Tr::tr("matched to the measured return");
}

void appendCalibration(Table& table, const Forecast& forecast, int index) {
    const ZoneInputs& zone = forecast.inputs().zones[index];
    if (zone.panel)
        return;
    const std::vector<double>& factors = forecast.records[index].calibration;
    table.appendRow({zone.name, "calibration." + measuredGroup, factors[existingCohort],
                     calibrationOrigin(zone, existingCohort)});
    for (int cohort = 0; cohort < forecast.measured(); ++cohort)
        table.appendRow({zone.name, "calibration." + forecast.cohorts()[cohort], factors[cohort],
                         calibrationOrigin(zone, cohort)});
    if (const ZoneRecord& record = forecast.records[index]; zone.regression) {
        table.appendRow({zone.name, "meter_coefficient", record.meterCoefficients.front(),
                         Tr::tr("in the base year, calibrated")});
        table.appendRow({zone.name, "calibration.meter_coefficient", record.meterAdded,
                         Tr::tr("added to the meter coefficient to match the measured return")});
    }
    for (int cohort = existingCohort; cohort < forecast.measured(); ++cohort) {
        if (const double saving = impliedSaving(forecast, index, cohort); !isBlank(saving))
            table.appendRow({zone.name, "implied_saving." + forecast.cohorts()[cohort], saving,
                             Tr::tr("against an unmeasured home of the same occupancy")});
    }
}

QString factorLabel(const QString& key, const Catalogue& catalogue) {
    const QString kind = key.section('.', 0, 0);
    const QString subject = key.section('.', 1);
    if (kind == "calibration")
        return Tr::tr("Calibration, %1").arg(cohortLabel(subject).toLower());
    if (kind == "implied_saving")
        return Tr::tr("Implied saving, %1").arg(cohortLabel(subject).toLower());
    if (kind == "target_multiplier")
        return Tr::tr("Target multiplier, %1").arg(subject);
    const QHash<QString, QString> ofStudies = {
        {"panel.litres", Tr::tr("Panel model's use per home")},
        {"price.rise", Tr::tr("Elasticity, rise")},
        {"price.fall", Tr::tr("Elasticity, fall")},
        {"ensemble.uplift.non_household", Tr::tr("Climate uplift of non-household use")}};
    return catalogue.find(key) ? catalogue.find(key)->label : ofStudies.value(key, key);
}

} // namespace

Table forecastTable(const Forecast& forecast, const Selection& selection) {
    const Inputs& inputs = forecast.inputs();
    std::vector<ColumnHeading> headings =
        withDemand({yearHeading(),
                    {"properties", ColumnType::Number, Tr::tr("Properties"), 0},
                    {"population", ColumnType::Number, Tr::tr("Population"), 0},
                    {"occupancy", ColumnType::Number, Tr::tr("Occupancy"), 3}});
    headings.push_back({"climate_ml_d", ColumnType::Number, Tr::tr("Due to climate (Ml/d)"), 2});
    headings.push_back({"target_ml_d", ColumnType::Number, Tr::tr("Removed by target (Ml/d)"), 2});
    Table table = sliceTable("forecast", inputs, headings);
    for (const Slice& slice : selectedSlices(forecast, selection)) {
        std::vector<Cell> row = sliceCells(forecast, slice);
        const size_t leading = row.size();
        for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
            const Totals& totals = forecast.at(slice, year);
            row.resize(leading);
            row.insert(row.end(),
                       {static_cast<double>(year), totals.homes, totals.people, totals.occupancy(),
                        totals.mlD, totals.phc(), totals.pcc(), totals.climateMlD, totals.targetMlD});
            table.appendRow(row);
        }
    }
    return table;
}

Table componentsTable(const Forecast& forecast, const Selection& selection) {
    return breakdownTable(forecast, selection, "components",
                          {"component", ColumnType::Text, Tr::tr("Component")}, forecast.inputs().components,
                          componentsOf);
}

Table categoriesTable(const Forecast& forecast, const Selection& selection) {
    return breakdownTable(forecast, selection, "categories",
                          {"category", ColumnType::Text, Tr::tr("Category")}, categories(), categoriesOf);
}

Table stagesTable(const Forecast& forecast, const Selection& selection) {
    return breakdownTable(forecast, selection, "stages", {"stage", ColumnType::Text, Tr::tr("Stage")},
                          stageNames(), stagesOf);
}

Table factorsTable(const Forecast& forecast, const Selection& selection) {
    const Inputs& inputs = forecast.inputs();
    Table table("factors", {{"zone", ColumnType::Text, Tr::tr("Zone")},
                            {"key", ColumnType::Text, Tr::tr("Factor")},
                            {"value", ColumnType::Number, Tr::tr("Value"), 4},
                            {"origin", ColumnType::Text, Tr::tr("Origin")}});
    QHash<QString, std::vector<const Factor*>> factorsOfZone;
    for (const Factor& factor : inputs.factors)
        factorsOfZone[factor.zone].push_back(&factor);
    for (int zone = 0; zone <= forecast.company(); ++zone) {
        const QString& name = forecast.zones()[zone];
        if (!selection.zones.isEmpty() && !selection.zones.contains(name))
            continue;
        for (const Factor* factor : factorsOfZone.value(name))
            table.appendRow({name, factor->key, factor->value, factor->origin});
        if (zone < forecast.company()) {
            appendCalibration(table, forecast, zone);
            continue;
        }
        const QString origin = inputs.target.keptFrom.isEmpty()
                                   ? Tr::tr("solved for the target")
                                   : Tr::tr("kept from scenario %1").arg(inputs.target.keptFrom);
        for (const TargetPath::Knot& knot : forecast.target.knots) {
            if (knot.multiplier != 1)
                table.appendRow(
                    {name, "target_multiplier." + inputs.yearText(knot.year), knot.multiplier, origin});
        }
    }
    return table;
}

Table labelledFactorsTable(const Project& project, const Forecast& forecast, const Selection& selection) {
    Table table = factorsTable(forecast, selection);
    const Catalogue catalogue(project);
    const int keys = table.indexOf("key");
    for (qsizetype row = 0; row < table.rowCount(); ++row)
        table.set(row, keys, factorLabel(table.column(keys).text(row), catalogue));
    return table;
}

} // namespace tapcast
