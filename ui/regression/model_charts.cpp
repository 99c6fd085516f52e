#include "ui/regression/model_charts.h"

#include "core/base/tr.h"
#include "core/forecast/regression/backcast.h"
#include "core/forecast/regression/use.h"
#include "core/forecast/run.h"
#include "core/project/edit_settings.h"
#include "core/project/regression.h"
#include "core/project/whole_system.h"
#include "core/studies/regression/columns.h"
#include "core/studies/regression/residual_model.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"

#include <algorithm>

namespace tapcast {
namespace {

/// −1 if there is none.
int shownRegressionZone(const ChartSource& source) {
    const std::vector<ZoneInputs>& zones = source.forecast().inputs().zones;
    const auto found = std::ranges::find_if(zones, [&source](const ZoneInputs& zone) {
        return zone.regression && (source.view.zone == companyName || source.view.zone == zone.name);
    });
    return found == zones.end() ? -1 : static_cast<int>(found - zones.begin());
}

Chart noRegressionChart() {
    return emptyChart(Tr::tr(
        "This applies where the household model is the regression. Choose it on the Coefficients tab."));
}

Chart zoneYearsChart(const Inputs& inputs, int zone, const QString& title, const QString& measure) {
    return {.title = title + ": " + inputs.zones[zone].name,
            .x = {Tr::tr("Year"), AxisKind::Years},
            .y = {measure},
            .yearStyle = inputs.yearStyle};
}

/// The scenario's own rows for single zones would otherwise win.
std::shared_ptr<const Forecast> forecastWithModel(const ChartSource& source, const QString& model,
                                                  Problems& problems) {
    Project project = source.results.project;
    const Table settings = project.table(tables::settings);
    project.setTable(settings.filtered(
        [&settings](qsizetype row) { return settings.column("key").text(row) != u"model"; }));
    setValue(project, {project.table(tables::scenarios).text(0, 0), "model"}, model);
    setValue(project, {source.results.scenario, "model"}, model);
    return runScenario(project, source.results.scenario, problems, {.progress = &source.progress});
}

} // namespace

Table coefficientsInUse(const ChartSource& source) {
    using regression::numberHeading;
    Table table("coefficients", {regression::textHeading("driver", Tr::tr("Driver")),
                                 numberHeading("estimate", Tr::tr("Coefficient"), 2),
                                 numberHeading("std_error", Tr::tr("Standard error"), 2),
                                 numberHeading("mean", Tr::tr("Base-year mean"), 3),
                                 numberHeading("litres", Tr::tr("Adds (l/home/day)"), 1)});
    const int zone = shownRegressionZone(source);
    if (zone < 0)
        return table;
    const RegressionInputs& model = *source.forecast().inputs().zones[zone].regression;
    const Demographics& demographics = model.demographics[model.demographicsOfCohort[unmeasuredCohort]];
    const double occupancy = source.forecast().at({zone, unmeasuredCohort}, model.baseYear).occupancy();
    const size_t year = model.baseYear - model.firstYear;
    const double children = occupancy * demographics.childShare[year];
    for (size_t index = 0; index < model.terms.size(); ++index) {
        const RegressionTerm& term = model.terms[index];
        const std::array means = {1.0, occupancy - children, children, occupancy,
                                  demographics.means[year * model.terms.size() + index]};
        table.appendRow({term.driver, term.estimate, term.standardError, means.at(term.kind),
                         term.estimate * means.at(term.kind)});
    }
    return table;
}

Chart meterCoefficientChart(const ChartSource& source, bool total) {
    const int zone = shownRegressionZone(source);
    if (zone < 0)
        return noRegressionChart();
    const Forecast& forecast = source.forecast();
    const ZoneInputs& inputs = forecast.inputs().zones[zone];
    regression::MeterCurve<double> curve = stages::meterCurveOf(*inputs.regression, forecast.values().data());
    const regression::MeterForm inUse = curve.form;
    Chart chart{.title =
                    total ? Tr::tr("Total saving: penetration × coefficient") : Tr::tr("Meter coefficient"),
                .x = {Tr::tr("Meter penetration (%)"), AxisKind::Number, 0},
                .y = {Tr::tr("l/home/day"), AxisKind::Number, 1, true}};
    const QStringList names = {Tr::tr("Double dynamic"), Tr::tr("Dynamic"), Tr::tr("Static")};
    for (int form = 0; form < names.size(); ++form) {
        curve.form = static_cast<regression::MeterForm>(form);
        Series line{names[form], curve.form == inUse ? Mark::Line : Mark::Dashed, form};
        for (int percent = 0; percent <= 100; ++percent)
            line.append(percent,
                        regression::heldCoefficient(curve, percent / 100.0) * (total ? percent / 100.0 : 1));
        if (!isBlank(line.y.back()))
            chart.series.push_back(line);
    }
    Series needed{Tr::tr("Zones' base years"), Mark::Points, 3};
    std::multimap<double, double> zones;
    for (int each = 0; each < forecast.company(); ++each) {
        const ZoneInputs& other = forecast.inputs().zones[each];
        if (other.regression)
            zones.emplace(basePenetration(other), forecast.records[each].meterCoefficients.front());
    }
    for (const auto& [penetration, coefficient] : zones)
        needed.append(100 * penetration, coefficient * (total ? penetration : 1));
    chart.series.push_back(needed);
    if (!total)
        chart.headline =
            Tr::tr("Calibration moves the curve by %1 l/home/day in %2, to pass through its base year.")
                .arg(displayChange(forecast.records[zone].meterAdded, 1), inputs.name);
    return chart;
}

Chart trendScenarioChart(const ChartSource& source) {
    const int zone = shownRegressionZone(source);
    if (zone < 0)
        return noRegressionChart();
    const Inputs& inputs = source.forecast().inputs();
    const RegressionInputs& model = *inputs.zones[zone].regression;
    Chart chart = zoneYearsChart(inputs, zone, Tr::tr("Trend"), Tr::tr("Change in use per home (%)"));
    Series central{Tr::tr("Central trend")};
    for (int year = inputs.baseYear; year <= inputs.finalYear; ++year)
        central.append(year, 100 * stages::trendChange(model, source.forecast().values().data(), year));
    chart.series = {central};
    for (const TrendPath& path : model.trendPaths) {
        Series line{trendLabel(path.name), path.counted ? Mark::Dashed : Mark::Thin,
                    static_cast<int>(chart.series.size())};
        for (const double change : path.changes)
            line.append(static_cast<double>(inputs.baseYear + line.x.size()), 100 * change);
        chart.series.push_back(line);
    }
    chart.headline = Tr::tr("The central trend changes use by %1% by %2.")
                         .arg(displayChange(central.y.back(), 1), inputs.yearText(inputs.finalYear));
    return chart;
}

Chart pastResidualsChart(const ChartSource& source) {
    const int zone = shownRegressionZone(source);
    if (zone < 0)
        return noRegressionChart();
    const Inputs& inputs = source.forecast().inputs();
    const regression::ResidualModel* model = inputs.zones[zone].regression->residuals.get();
    if (!model)
        return emptyChart(Tr::tr("Residuals need five years of annual returns."));
    Chart chart =
        zoneYearsChart(inputs, zone, Tr::tr("Past residuals"), Tr::tr("Reported less modelled (%)"));
    chart.series = {{Tr::tr("Residual"), Mark::Points},
                    {Tr::tr("Observed trend"), Mark::Line, 1},
                    {Tr::tr("With weather"), Mark::Dashed, 2}};
    for (const regression::ResidualYear& year : model->years) {
        chart.series[0].append(year.year, 100 * (year.ratio - 1));
        chart.series[1].append(year.year, 100 * (year.line - 1));
        chart.series[2].append(year.year, 100 * (year.line + year.effect - 1));
    }
    chart.headline = Tr::tr("Use drifts from the model by %1% a year (± %2).")
                         .arg(displayChange(100 * model->trend.value, 2),
                              displayNumber(100 * model->trend.standardError, 2));
    if (!model->variable)
        chart.series.pop_back();
    else
        chart.headline += ' ' + Tr::tr("Of what is left, %1 explains %2%.")
                                    .arg(describe(*model->variable), displayNumber(100 * model->rSquared, 0));
    if (!isBlank(model->normalFactor.value))
        chart.headline +=
            ' ' +
            Tr::tr("That gives a normal-year factor of %1.").arg(displayNumber(model->normalFactor.value, 4));
    return chart;
}

Chart twoModelsChart(const ChartSource& source) {
    Chart chart = yearChart(source.forecast(), source.view);
    const Catalogue catalogue(source.results.project);
    for (const SettingWord& model : catalogue.spec("model").words) {
        Problems problems;
        const std::shared_ptr<const Forecast> forecast = forecastWithModel(source, model.word, problems);
        if (!forecast && model.word == panelModelWord)
            continue;
        if (!forecast) {
            const auto error = std::ranges::find(problems, Severity::Error, &Problem::severity);
            return emptyChart(error == problems.end() ? QString() : error->message + ' ' + error->remedy);
        }
        const std::optional<Slice> slice = source.view.sliceIn(*forecast);
        if (!slice || !forecast->has(slice->zone, slice->planning))
            return noPeakChart();
        chart.series.push_back(forecastSeries(*forecast, *slice, source.view.reading, model.label,
                                              static_cast<int>(chart.series.size())));
    }
    const double components = chart.series[0].y.back();
    const double regressed = chart.series[1].y.back();
    const ReadingInfo& reading = infoOf(source.view.reading);
    if (!isBlank(regressed / components))
        chart.headline =
            Tr::tr("In %1 the regression gives %2 %3 and micro-components %4: a difference of %5%.")
                .arg(source.forecast().inputs().yearText(source.forecast().inputs().finalYear),
                     displayNumber(regressed, reading.decimals), reading.unit,
                     displayNumber(components, reading.decimals),
                     displayChange(100 * (regressed / components - 1), 1));
    addReported(chart, source.results.project, source.view);
    return chart;
}

} // namespace tapcast
