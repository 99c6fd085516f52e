#include "ui/studies/screening/screening_charts.h"

#include "core/base/tr.h"
#include "core/studies/screening/months.h"
#include "core/studies/screening/tables.h"
#include "ui/display.h"

#include <algorithm>
#include <map>

namespace tapcast::screening {
namespace {

enum Hue { Grey = -1, UseHue = 0, FlagHue = 1, TrendHue = 2, ReplacedHue = 3 };

Series wholeColumn(const Table& series, const QString& column, const QString& name, Mark mark, int hue) {
    return {name, mark, hue, series.column("month").numbers(), series.column(column).numbers()};
}

Series flaggedPoints(const Table& series, const QString& column) {
    const Table flagged =
        series.filtered([&](qsizetype row) { return series.column("flagged").number(row) == 1; });
    return wholeColumn(flagged, column, Tr::tr("Flagged"), Mark::Points, FlagHue);
}

double countFilled(const Column& column) {
    return static_cast<double>(
        std::ranges::count_if(column.numbers(), [](double value) { return !isBlank(value); }));
}

void drawUse(Chart& chart, const Table& series, const Options& options, const Cleaning& cleaning) {
    const ColumnHeading& use = series.column("use").heading();
    chart.y = {use.label(), AxisKind::Number, use.decimals, true};
    Series expected = wholeColumn(series, "trend", Tr::tr("Trend × season"), Mark::Dashed, TrendHue);
    // Dots show where a sparse record has its bills, and so where it has none.
    const Mark useMark = series.rowCount() <= 48 ? Mark::Reported : Mark::Line;
    Series replaced{Tr::tr("Replaced by"), Mark::Points, ReplacedHue};
    for (qsizetype row = 0; row < series.rowCount(); ++row) {
        expected.y[row] *= series.column("seasonal").number(row);
        const std::optional<Action> own =
            cleaning.decisions.find(series.column("location").text(row), monthOf(expected.x[row]));
        if (!series.column("replacement").isBlank(row) && own.value_or(cleaning.otherwise) == Action::Replace)
            replaced.append(expected.x[row], series.column("replacement").number(row));
    }
    chart.series = {flaggedPoints(series, "use"), replaced,
                    wholeColumn(series, "use", Tr::tr("Use"), useMark, UseHue),
                    wholeColumn(series, "trend", Tr::tr("Trend"), Mark::Line, TrendHue), expected};
    chart.guides.push_back({Qt::Horizontal, options.threshold, Tr::tr("Threshold")});
}

void drawSeason(Chart& chart, const Table& series) {
    chart.x = {Tr::tr("Month of the year (1 is January)"), AxisKind::Number, 0};
    chart.y = {Tr::tr("Use ÷ trend"), AxisKind::Number, 2, true};
    std::multimap<int, qsizetype> rows;
    for (qsizetype row = 0; row < series.rowCount(); ++row)
        rows.emplace(monthOf(series.column("month").number(row)) % monthsInYear + 1, row);
    Series seasonal{Tr::tr("Seasonal"), Mark::Line, TrendHue};
    Series sound{Tr::tr("Bills"), Mark::Points, UseHue};
    Series flagged{Tr::tr("Flagged"), Mark::Points, FlagHue};
    for (const auto& [month, row] : rows) {
        if (seasonal.x.isEmpty() || seasonal.x.back() != month)
            seasonal.append(month, series.column("seasonal").number(row));
        (series.column("flagged").number(row) == 1 ? flagged : sound)
            .append(month, series.column("use").number(row) / series.column("trend").number(row));
    }
    chart.kind = ChartKind::Scatter;
    chart.series = {flagged, seasonal, sound};
}

void drawDistance(Chart& chart, const Table& series, const Options& options) {
    chart.y = {Tr::tr("Cook's distance"), AxisKind::Number, 3, true};
    chart.series = {flaggedPoints(series, "cooks_d"),
                    wholeColumn(series, "cooks_d", Tr::tr("Cook's distance"), Mark::Line, UseHue)};
    if (const double count = countFilled(series.column("cooks_d")); count > 0)
        chart.guides.push_back({Qt::Horizontal, options.cook / count, displayNumber(options.cook) + " / n"});
}

QString countText(const Study& study, const QString& item) {
    return displayNumber(countOf(study.result("counts"), item), 0);
}

} // namespace

Chart locationChart(const Table& series, LocationView view, const Options& options, const Cleaning& cleaning,
                    int month) {
    if (series.isEmpty())
        return emptyChart(Tr::tr("This location has no bill that can be used."));
    Chart chart{
        Tr::tr("Location %1").arg(series.text(0, 0)),
        Tr::tr("%1 of %2 bills flagged.").arg(flaggedPoints(series, "use").x.size()).arg(series.rowCount())};
    if (countFilled(series.column("cooks_d")) == 0)
        chart.headline += ' ' + Tr::tr("The record is too short or too even for Cook's distance.");
    chart.x = {Tr::tr("Month"), AxisKind::Dates};
    chart.table = series;
    if (view == LocationView::Use)
        drawUse(chart, series, options, cleaning);
    else if (view == LocationView::Season)
        drawSeason(chart, series);
    else
        drawDistance(chart, series, options);
    if (month >= 0 && view != LocationView::Season)
        chart.guides.push_back({Qt::Vertical, dateOf(month)});
    std::erase_if(chart.series, [](const Series& each) { return std::ranges::all_of(each.y, isBlank); });
    // Unnamed and blank, it only widens the axis, so that a flag at either end is not cut in half.
    constexpr double marginDays = 31;
    if (const QList<double>& dates = series.column("month").numbers(); view != LocationView::Season)
        chart.series.push_back(
            {{}, Mark::Thin, Grey, {dates.front() - marginDays, dates.back() + marginDays}, {blank, blank}});
    return chart;
}

Chart thresholdChart(const Study& study, const Options& options) {
    const Table summary = study.result("summary");
    const auto number = [&summary](const char* column, qsizetype row) {
        return summary.column(column).number(row);
    };
    std::map<double, Series> byCook;
    Series alone{Tr::tr("Threshold alone"), Mark::Reported, Grey};
    for (qsizetype row = 0; row < summary.rowCount(); ++row) {
        const auto rule = static_cast<Rule>(ruleNames.indexOf(summary.column("rule").text(row)));
        if (rule == Rule::Threshold && number("cook", row) == options.cook)
            alone.append(number("threshold", row), number("flagged_months", row));
        else if (rule != Rule::Threshold && rule == options.rule && !isBlank(number("cook", row)))
            byCook[number("cook", row)].append(number("threshold", row), number("flagged_months", row));
    }
    Chart chart{Tr::tr("What the threshold does"), Tr::tr("Months flagged under the chosen rule.")};
    chart.x = {summary.column("threshold").heading().label(), AxisKind::Number, -1};
    chart.y = {Tr::tr("Months flagged"), AxisKind::Number, 0, true};
    for (const auto& [cook, points] : byCook)
        chart.series.push_back({"k = " + displayNumber(cook), Mark::Reported,
                                static_cast<int>(chart.series.size()), points.x, points.y});
    chart.series.push_back(alone);
    chart.guides = {{Qt::Vertical, options.threshold, Tr::tr("Chosen")}};
    return chart;
}

Chart frequencyChart(const Study& study) {
    const Table frequency = study.result("frequency");
    if (frequency.isEmpty())
        return emptyChart(Tr::tr("Nothing is flagged."));
    Chart chart{Tr::tr("Flags per location"),
                Tr::tr("Many flags at one location point to a large user, not to faults.")};
    chart.x = {Tr::tr("Flags at a location"), AxisKind::Number, 0};
    chart.y = {Tr::tr("Locations"), AxisKind::Number, 0, true};
    chart.series = {{Tr::tr("Locations"), Mark::Bars, UseHue, frequency.column("flags").numbers(),
                     frequency.column("locations").numbers()}};
    return chart;
}

QString headlineOf(const Study& study) {
    const auto count = [&study](const char* item) { return countText(study, item); };
    if (countOf(study.result("counts"), "screened") == 0)
        return Tr::tr("None of the %1 locations passes the threshold. Check the bills' unit, lower the "
                      "threshold, or screen all locations.")
            .arg(count("locations"));
    return Tr::tr("Flagged: %1 of %2 bills, at %3 of %4 locations. %5 locations were screened, %6 of them by "
                  "the threshold alone.")
        .arg(count("flagged_months"), count("months"), count("flagged_locations"), count("locations"),
             count("screened"), count("threshold_only"));
}

} // namespace tapcast::screening
