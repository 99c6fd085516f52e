#include "core/base/tr.h"
#include "core/forecast/factors/workings_tables.h"
#include "ui/display.h"
#include "ui/document/view.h"
#include "ui/weather/weather_charts.h"

#include <algorithm>

namespace tapcast {
namespace {

using weather::YearWorking;

/// A series of points for each standing that a year can have, in rising order of x.
std::vector<Series> yearPoints(const FactorWorkings& workings, double (*across)(const YearWorking&),
                               double (*up)(const YearWorking&), bool labelled) {
    std::vector<Series> kinds = {{Tr::tr("Dry"), Mark::Points, 5},
                                 {Tr::tr("Candidate"), Mark::Points, 1},
                                 {Tr::tr("Other"), Mark::Points, 0},
                                 {Tr::tr("Left out"), Mark::Points, 3},
                                 {Tr::tr("No return"), Mark::Points, -1}};
    std::vector<YearWorking> years = workings.years.factors.years;
    std::erase_if(years, [&](const YearWorking& year) { return isBlank(across(year)) || isBlank(up(year)); });
    std::ranges::sort(years, {}, across);
    // A station's whole record would bury the years that matter.
    kinds.back().labelsDrawn = std::ranges::none_of(years, &YearWorking::hasDemand);
    for (const YearWorking& year : years) {
        Series& series = kinds[year.leftOut       ? 3
                               : year.dry         ? 0
                               : year.candidate   ? 1
                               : year.hasDemand() ? 2
                                                  : 4];
        series.append(across(year), up(year));
        if (labelled)
            series.labels << formatYear(year.year, workings.yearStyle);
    }
    std::erase_if(kinds, [](const Series& series) { return series.x.isEmpty(); });
    return kinds;
}

QString dryFactorHeadline(const FactorWorkings& workings) {
    const WorkedFactor& dry = *std::ranges::find(workings.factors, dryFactorKey, &WorkedFactor::key);
    if (isBlank(dry.estimate.value))
        return Tr::tr("There is no dry-year factor: %1.").arg(dry.origin);
    const QString text =
        Tr::tr("Dry-year factor %1 ± %2, from %3.")
            .arg(displayNumber(dry.estimate.value, 3), displayNumber(dry.estimate.standardError, 3),
                 formatYear(workings.years.factors.dryYear.value_or(0), workings.yearStyle));
    if (dry.inUse)
        return text;
    return text + ' ' +
           (workings.zone == companyName ? Tr::tr("Zones use their own.")
                                         : Tr::tr("A typed one is used instead."));
}

} // namespace

Chart quadrantChart(const FactorWorkings& workings) {
    const weather::YearFactors& factors = workings.years.factors;
    Chart chart{.title = workings.years.station.isEmpty()
                             ? Tr::tr("Summers")
                             : Tr::tr("Summers at %1").arg(workings.years.station),
                .headline = Tr::tr("Click a year to mark it dry, or not."),
                .kind = ChartKind::Scatter,
                .x = {Tr::tr("Summer rain (mm)"), AxisKind::Number, 0},
                .y = {Tr::tr("Summer temperature (°C)"), AxisKind::Number, 1},
                .series = yearPoints(
                    workings, [](const YearWorking& year) { return year.past.rain; },
                    [](const YearWorking& year) { return year.past.temperature; }, true),
                .guides = {{Qt::Vertical, factors.meanRain}, {Qt::Horizontal, factors.meanTemperature}},
                .table = workingsTable("summers", {&workings, 1})};
    return chart.isEmpty()
               ? emptyChart(Tr::tr(
                     "Dry years are chosen from summer weather. Import a Met Office station file under "
                     "Weather, or list the years yourself."))
               : chart;
}

Chart demandLineChart(const FactorWorkings& workings) {
    const bool seasonal = workings.years.options.method == weather::FactorMethod::SummerWinter;
    Chart chart{.title = zoneLabel(workings.years.zone),
                .headline = dryFactorHeadline(workings),
                .kind = ChartKind::Scatter,
                .x = {Tr::tr("Year"), AxisKind::Years},
                .y = {seasonal ? Tr::tr("Year ÷ its winter (ratio)") : infoOf(Reading::Pcc).title(),
                      AxisKind::Number, seasonal ? 3 : 1},
                .yearStyle = workings.yearStyle,
                .series = yearPoints(
                    workings, [](const YearWorking& year) { return static_cast<double>(year.year); },
                    [](const YearWorking& year) { return year.demand[weather::AllHomes]; }, false),
                .table = workingsTable("trend", {&workings, 1})};
    if (chart.isEmpty())
        return emptyChart(seasonal
                              ? Tr::tr("This method needs daily demand. Import it under Distribution input.")
                              : Tr::tr("This method needs past years' annual returns."));
    Series line{Tr::tr("Normal year"), Mark::Line, 0};
    for (const YearWorking& year : workings.years.factors.years) {
        if (!isBlank(year.line[weather::AllHomes]))
            line.append(year.year, year.line[weather::AllHomes]);
    }
    if (!line.x.isEmpty())
        chart.series.push_back(line);
    return chart;
}

} // namespace tapcast
