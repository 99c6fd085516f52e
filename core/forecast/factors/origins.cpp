#include "core/forecast/factors/origins.h"

#include "core/base/tr.h"

namespace tapcast {
namespace {

using weather::FactorMethod;

QString lineName(const YearWorkings& workings, const weather::DemandLine& line) {
    const QString years = QString::number(line.fit.residuals.size());
    const bool company = (workings.record ? workings.record->zone() : workings.zone) == companyName;
    const QString whose = company ? Tr::tr("the company's") : Tr::tr("the zone's");
    switch (workings.options.method) {
    case FactorMethod::SummerWinter:
        return Tr::tr("%1 summer against winter demand in %2 years that were not dry").arg(whose, years);
    case FactorMethod::Regression:
        return Tr::tr("%1 regression on weather over %2 years").arg(whose, years);
    case FactorMethod::Trend:
    case FactorMethod::Residual:
        break;
    }
    return Tr::tr("%1 PCC trend through %2 years that were not dry").arg(whose, years);
}

QString whyNoLine(const YearWorkings& workings) {
    switch (workings.options.method) {
    case FactorMethod::SummerWinter:
        return Tr::tr("under five whole years of distribution input remain to compare");
    case FactorMethod::Regression:
        return Tr::tr("too few years have both returns and weather (six are needed, and one more for each "
                      "added term)");
    case FactorMethod::Trend:
    case FactorMethod::Residual:
        break;
    }
    return Tr::tr("under five years of returns remain to fit");
}

} // namespace

QString normalOrigin(const YearWorkings& workings, weather::Homes homes, YearStyle style) {
    const std::optional<weather::DemandLine>& line = workings.factors.lines.at(homes);
    if (!line)
        return whyNoLine(workings);
    if (isBlank(workings.factors.normal.at(homes).value))
        return Tr::tr("the base year has no whole year of demand to set against the line");
    return Tr::tr("fitted ÷ actual in %1, from %2")
        .arg(formatYear(workings.options.baseYear, style), lineName(workings, *line));
}

QString dryOrigin(const YearWorkings& workings, YearStyle style) {
    const std::optional<weather::DemandLine>& line = workings.factors.lines[weather::AllHomes];
    if (!line)
        return whyNoLine(workings);
    if (!workings.factors.dryYear)
        return Tr::tr("no year is taken as dry");
    const QString pattern = workings.options.method == FactorMethod::Regression
                                ? Tr::tr("the weather of %1 ÷ mean weather, from %2")
                                : Tr::tr("actual ÷ fitted in %1, from %2");
    return pattern.arg(formatYear(*workings.factors.dryYear, style), lineName(workings, *line));
}

QString peakOrigin(const PeakWorkings& workings, const QString& zone, double scale,
                   const Catalogue& catalogue) {
    const weather::PeakOptions& options = workings.options;
    const QString& source = workings.record->zone();
    const stats::ReturnCurve& fit = workings.summary->fit.value();
    const QString& family = peakDistributionWords.at(static_cast<int>(fit.distribution.family));
    const QString origin = Tr::tr("the 1-in-%1-year %2-day peak (%3), from %4 years of %5 distribution input")
                               .arg(formatNumber(options.returnPeriod), QString::number(options.days),
                                    catalogue.spec("peak.distribution").labelOf(family),
                                    QString::number(workings.summary->values().size()),
                                    source == companyName ? Tr::tr("the company's") : Tr::tr("the zone's"));
    if (options.measure == weather::PeakMeasure::Absolute)
        return Tr::tr("%1: %2 Ml/d ÷ a normal year's %3")
            .arg(origin, formatRounded(fit.levels.front().value, 2), formatRounded(1 / scale, 2));
    if (options.measure == weather::PeakMeasure::Volume && source != zone)
        return Tr::tr("%1, times the zone's %2% of household demand")
            .arg(origin, formatRounded(100 * scale, 1));
    return origin;
}

QString peakShortfall(const PeakWorkings& workings) {
    if (!workings.summary)
        return Tr::tr("there is no daily distribution input");
    return Tr::tr("five whole years of distribution input are needed, and there are %1")
        .arg(workings.summary->values().size());
}

} // namespace tapcast
