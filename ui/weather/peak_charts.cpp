#include "core/base/period.h"
#include "core/base/tr.h"
#include "core/forecast/factors/workings_tables.h"
#include "ui/display.h"
#include "ui/document/view.h"
#include "ui/weather/weather_charts.h"

#include <algorithm>

namespace tapcast {
namespace {

Chart noDailyDemand() {
    return emptyChart(
        Tr::tr("The critical period is worked out from five years or more of daily demand. Import it "
               "under Distribution input, or type a peak factor under Planning factors."));
}

Series dailySeries(const QString& name, Mark mark, int colour, const weather::DailyDemand& daily,
                   const std::vector<double>& values) {
    Series series{name, mark, colour};
    const double first = Period{daily.first}.toNumber();
    for (int day = 0; day < daily.size(); ++day)
        series.append(first + day, values[day]);
    return series;
}

Series curveSeries(const stats::ReturnCurve& curve, bool chosen) {
    const QStringList names = {Tr::tr("Gumbel"), Tr::tr("GEV"), Tr::tr("Normal"), Tr::tr("Log-normal")};
    const auto family = static_cast<int>(curve.distribution.family);
    Series series{names[family], chosen ? Mark::Line : Mark::Dashed, family};
    for (const stats::ReturnLevel& level : curve.levels)
        series.append(level.period, level.value);
    return series;
}

QString levelHeadline(const FactorWorkings& workings, const stats::ReturnCurve& curve, int decimals) {
    const stats::ReturnLevel& level = workings.peak.summary->fit->levels.front();
    QString text = Tr::tr("Once in %1 years: %2 (90% interval %3 to %4).")
                       .arg(displayNumber(level.period), displayNumber(level.value, decimals),
                            displayNumber(level.lower, decimals), displayNumber(level.upper, decimals));
    if (!isBlank(curve.goodness.p))
        text += ' ' + (curve.goodness.p < 0.05 ? Tr::tr("The fit is poor (Anderson–Darling p = %1).")
                                               : Tr::tr("The fit is adequate (Anderson–Darling p = %1)."))
                          .arg(displayNumber(curve.goodness.p, 2));
    return text;
}

} // namespace

Chart dailyDemandChart(const FactorWorkings& workings) {
    const PeakWorkings& peak = workings.peak;
    if (!peak.record)
        return noDailyDemand();
    const weather::DailyDemand& daily = peak.record->daily();
    const weather::PeakSummary& summary = *peak.summary;
    Series peaks{Tr::tr("Yearly peak"), Mark::Points, 1};
    for (const weather::YearPeak& year : summary.years) {
        if (year.used())
            peaks.append(Period{year.middle}.toNumber(), year.peakMlD);
    }
    Series suspects{Tr::tr("Suspect"), Mark::Points, 5};
    for (const weather::SuspectDay& day : summary.suspects) {
        if (!day.excluded)
            suspects.append(Period{day.date}.toNumber(), day.mlD);
    }
    Series excluded{Tr::tr("Excluded"), Mark::Points, 3};
    for (int day = 0; day < daily.size(); ++day) {
        if (isBlank(summary.used[day]) && !isBlank(daily.mlD[day]))
            excluded.append(Period{daily.date(day)}.toNumber(), daily.mlD[day]);
    }
    Chart chart{
        .title = Tr::tr("%1: daily demand").arg(zoneLabel(peak.record->zone())),
        .headline = Tr::tr(
            "Click a suspect day or a peak to exclude it, and again to restore a day. The wheel zooms."),
        .kind = ChartKind::Scatter,
        .x = {Tr::tr("Date"), AxisKind::Dates},
        .y = {infoOf(Reading::Demand).title(), AxisKind::Number, 1},
        .series = {
            peaks, suspects, excluded,
            dailySeries(Tr::tr("365-day mean"), Mark::Dashed, 2, daily, summary.baseline),
            dailySeries(Tr::tr("%1-day mean").arg(peak.options.days), Mark::Thin, 0, daily, summary.rolling),
            dailySeries(Tr::tr("Daily"), Mark::Thin, 4, daily, summary.used)}};
    std::erase_if(chart.series, [](const Series& series) { return series.x.isEmpty(); });
    return chart;
}

Chart returnPeriodChart(const FactorWorkings& workings) {
    const PeakWorkings& peak = workings.peak;
    if (!peak.record)
        return noDailyDemand();
    if (!peak.summary->fit)
        return emptyChart(Tr::tr("There is no peak factor: %1.").arg(workings.factors.back().origin));
    const auto measure = static_cast<int>(peak.options.measure);
    const QStringList titles = {Tr::tr("Peak ÷ mean (factor)"), Tr::tr("Peak − mean (Ml/d)"),
                                Tr::tr("Peak (Ml/d)")};
    Chart chart{.title = Tr::tr("%1: return periods").arg(zoneLabel(peak.record->zone())),
                .x = {Tr::tr("Return period (years)"), AxisKind::Log, 1},
                .y = {titles[measure], AxisKind::Number,
                      peak.options.measure == weather::PeakMeasure::Factor ? 3 : 1},
                .guides = {{Qt::Vertical, peak.options.returnPeriod}},
                .table = workingsTable("return_periods", {&workings, 1})};

    std::vector<weather::YearPeak> years = peak.summary->years;
    std::erase_if(years, [](const weather::YearPeak& year) { return !year.used(); });
    std::ranges::sort(years, {}, &weather::YearPeak::returnPeriod);
    chart.series.push_back({Tr::tr("Observed"), Mark::Points, 5});
    for (const weather::YearPeak& year : years)
        chart.series.front().append(year.returnPeriod, year.value);

    for (const stats::ReturnCurve& curve : *peak.curves) {
        const bool chosen = curve.distribution.family == peak.summary->fit->distribution.family;
        chart.series.push_back(curveSeries(curve, chosen));
        if (!chosen)
            continue;
        Series band{Tr::tr("90% interval"), Mark::Band, chart.series.back().colour};
        for (const stats::ReturnLevel& level : curve.levels) {
            band.append(level.period, level.lower);
            band.high << level.upper;
        }
        chart.series.push_back(band);
        chart.headline = levelHeadline(workings, curve, chart.y.decimals);
    }
    return chart;
}

} // namespace tapcast
