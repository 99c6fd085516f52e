#include "core/base/tr.h"
#include "core/forecast/outcome.h"
#include "core/project/cohorts.h"
#include "core/project/scenarios.h"
#include "core/review/figures.h"
#include "core/review/planning_tables.h"
#include "core/review/report_sections.h"

#include <QLocale>

namespace tapcast {
namespace {

/// Headed by `titles`, then by the key years.
Table keyYearTable(const QString& name, const QStringList& titles, const Inputs& inputs, int decimals) {
    Table table(name, {});
    for (const QString& title : titles)
        table.addColumn(Column({title}));
    for (const int year : keyYears(inputs))
        table.addColumn(Column({inputs.yearText(year), ColumnType::Number, {}, decimals}));
    return table;
}

void appendYears(Table& table, std::vector<Cell> row, const Inputs& inputs,
                 const std::function<double(int)>& valueIn) {
    for (const int year : keyYears(inputs))
        row.emplace_back(valueIn(year));
    table.appendRow(row);
}

QString zoneTitle(const Forecast& forecast, int zone) {
    return zone == forecast.company() ? Tr::tr("Company") : forecast.zones()[zone];
}

ReportTable byZone(const Forecast& forecast, const Figure& figure, int decimals, bool byPlanning) {
    const QStringList titles = {Tr::tr("Zone"), Tr::tr("Planning scenario")};
    Table table = keyYearTable(figure.label, titles.first(byPlanning ? 2 : 1), forecast.inputs(), decimals);
    for (int zone = 0; zone <= forecast.company(); ++zone) {
        for (const Planning planning : plannings) {
            // A lone zone is the company.
            if (!forecast.has(zone, planning) || (!byPlanning && planning != Planning::Nyaa) ||
                (zone == 0 && forecast.company() == 1))
                continue;
            std::vector<Cell> row = {zoneTitle(forecast, zone), planningName(planning).toUpper()};
            row.resize(byPlanning ? 2 : 1);
            appendYears(table, row, forecast.inputs(), [&](int year) {
                return figure.of(forecast, {zone, forecast.all(), planning}, year);
            });
        }
    }
    return {figure.label + (figure.label.toLower() == figure.unit ? "" : " (" + figure.unit + ')'), table};
}

} // namespace

ReportSection summarySection(const Project& project, const Forecast& forecast,
                             const std::vector<std::shared_ptr<const Forecast>>& all,
                             const Standing& standing) {
    const Inputs& inputs = forecast.inputs();
    Table table = keyYearTable(Tr::tr("Scenarios"), {Tr::tr("Scenario"), Tr::tr("Description")}, inputs, 2);
    const std::vector<Scenario> scenarios = scenariosOf(project);
    for (size_t index = 0; index < scenarios.size(); ++index) {
        const Forecast* each = all[index].get();
        appendYears(table, {scenarios[index].name, scenarios[index].description}, inputs, [each](int year) {
            return each && year >= each->inputs().baseYear && year <= each->inputs().finalYear
                       ? each->at({each->company(), each->all(), Planning::Dyaa}, year).mlD
                       : blank;
        });
    }
    const Slice company{forecast.company(), forecast.all(), Planning::Dyaa};
    const Totals& first = forecast.at(company, inputs.baseYear);
    const Totals& last = forecast.at(company, inputs.finalYear);
    const auto shown = [](double value, int decimals) { return QLocale().toString(value, 'f', decimals); };
    return {
        "summary",
        Tr::tr("Summary"),
        {Tr::tr("In the scenario \"%1\", the company's household demand in a dry year goes from %2 Ml/d in "
                "%3 to %4 "
                "Ml/d in %5. Use per head goes from %6 to %7 l/head/day, and the population from %8 to %9.")
             .arg(inputs.scenario, shown(first.mlD, 2), inputs.yearText(inputs.baseYear), shown(last.mlD, 2),
                  inputs.yearText(inputs.finalYear), shown(first.pcc(), 1), shown(last.pcc(), 1),
                  shown(first.people, 0), shown(last.people, 0)),
         standing.sentence},
        {{Tr::tr("The company's household demand in a dry year, in every scenario (Ml/d)"), table}}};
}

ReportSection resultsSection(const Forecast& forecast) {
    ReportSection section{
        "results",
        Tr::tr("Results"),
        {Tr::tr("NYAA and DYAA are the annual averages of a normal and a dry year, and DYCP is the dry "
                "year's critical period. PCC is use per head. Demand is that of households.")},
        {byZone(forecast, *findFigure("ml_d"), 2, true), byZone(forecast, *findFigure("pcc"), 1, true),
         byZone(forecast, *findFigure("properties"), 0, false),
         byZone(forecast, *findFigure("population"), 0, false)}};
    if (hasWholeSystem(forecast))
        section.tables.push_back(byZone(forecast, *findFigure("distribution_input"), 2, true));
    return section;
}

ReportSection uncertaintySection(const Forecast& forecast, const std::vector<Fan>& fans) {
    const Inputs& inputs = forecast.inputs();
    Table table = keyYearTable(Tr::tr("Uncertainty"), {Tr::tr("Zone"), Tr::tr("Percentile")}, inputs, 2);
    for (const Fan& fan : std::span(fans).subspan(forecast.company() == 1 ? 1 : 0)) {
        for (const int percent : {10, 50, 90})
            appendYears(table, {zoneTitle(forecast, fan.slice.zone), QString("P%1").arg(percent)}, inputs,
                        [&](int year) { return fan.at(DemandMeasure::MlD, year).percentile(percent); });
    }
    return {"uncertainty",
            Tr::tr("Uncertainty"),
            {Tr::tr("The whole forecast was run on %1 draws of its uncertain settings. Eight draws in ten "
                    "lie between "
                    "P10 and P90. The company's percentiles are not the sums of the zones'. Where a scenario "
                    "gives no "
                    "distribution, the width of the default one is assumed.")
                 .arg(QLocale().toString(inputs.sampling.samples))},
            {{Tr::tr("Household demand in a dry year (Ml/d)"), table}}};
}

ReportSection planningSection(const Project& project, const Forecast& forecast) {
    ReportSection section{
        "planning",
        Tr::tr("Planning tables"),
        {Tr::tr("The references follow the project's row mapping, or else the tables of WRMP19. No "
                "compliance with a later template is claimed. The workbook has every zone and year.")}};
    for (const Planning planning : plannings) {
        Problems reported;
        Table table = planningTable(project, forecast, {{companyName}, {}, {planningName(planning)}},
                                    reported, keyYears(forecast.inputs()));
        while (table.column(0).name() != "reference")
            table.removeColumn(0);
        if (!table.isEmpty())
            section.tables.push_back({Tr::tr("Company") + " · " + planningLabel(planning), table});
    }
    return section;
}

} // namespace tapcast
