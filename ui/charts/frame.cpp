#include "ui/charts/frame.h"

#include "core/base/period.h"
#include "ui/display.h"

#include <QLocale>

#include <algorithm>

namespace tapcast {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// Starts inside out, so that the first value sets both ends.
struct Extent : Range {
    Extent() : Range{infinity, -infinity} {}

    void include(double value) {
        if (!isBlank(value)) {
            low = std::min(low, value);
            high = std::max(high, value);
        }
    }
    Range orUnit() const { return low <= high ? Range(*this) : Range{0, 1}; }
};

double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double multiple : {1, 2, 5}) {
        if (multiple * power >= least)
            return multiple * power;
    }
    return 10 * power;
}

Scale yearScale(const Chart& chart, Range data, int wanted) {
    // A margin keeps the first and last points whole; an area looks better without one.
    const double margin = data.high == data.low            ? 1
                          : chart.kind == ChartKind::Stack ? 0
                                                           : (data.high - data.low) / 90;
    Scale scale{{data.low - margin, data.high + margin}};
    const auto step =
        static_cast<int>(roundStep(std::max((scale.range.high - scale.range.low) / wanted, 1.0)));
    // Plans quote financial years by their end, so 2049-50 is the round one.
    const int shift = chart.yearStyle == YearStyle::Financial ? 1 : 0;
    for (auto year = static_cast<int>(std::ceil(scale.range.low)); year <= scale.range.high; ++year) {
        if ((year + shift) % step == 0)
            scale.ticks.push_back({static_cast<double>(year), formatYear(year, chart.yearStyle)});
    }
    return scale;
}

Scale dateScale(Range data, int wanted) {
    Scale scale{{data.low, std::max(data.high, data.low + 1)}};
    const double days = (scale.range.high - scale.range.low) / wanted;
    const QDate first = Period::fromNumber(scale.range.low).start;
    const int months = days > 183  ? 12 * static_cast<int>(roundStep(std::max(days / 365, 1.0)))
                       : days > 92 ? 6
                       : days > 31 ? 3
                                   : 1;
    const bool daily = days < 15;
    const char* format = daily ? "d MMM yy" : months < 12 ? "MMM yyyy" : "yyyy";
    QDate date = daily ? first : QDate(first.year() - first.year() % std::max(months / 12, 1), 1, 1);
    for (; date.isValid() && Period{date}.toNumber() <= scale.range.high;
         date = daily ? date.addDays(static_cast<qint64>(std::ceil(days))) : date.addMonths(months)) {
        if (scale.range.holds(Period{date}.toNumber()))
            scale.ticks.push_back({Period{date}.toNumber(), QLocale().toString(date, format)});
    }
    return scale;
}

Scale logScale(Range data, int wanted) {
    const double low = data.low > 0 ? data.low : 1e-6 * std::max(data.high, 1.0);
    Scale scale{{low / 1.15, std::max(data.high, low) * 1.15}, true};
    const bool fine = 3 * std::log10(scale.range.high / scale.range.low) <= wanted + 1;
    for (auto power = static_cast<int>(std::floor(std::log10(scale.range.low)));
         std::pow(10, power) <= scale.range.high; ++power) {
        for (const double multiple : {1, 2, 5}) {
            const double value = multiple * std::pow(10, power);
            if ((fine || multiple == 1) && scale.range.holds(value))
                scale.ticks.push_back({value, displayNumber(value)});
        }
    }
    return scale;
}

/// Where there are too many names to fit, every second or third.
Scale nameScale(const QStringList& names, int wanted) {
    Scale scale{{-0.5, names.size() - 0.5}};
    const qsizetype step = (names.size() - 1) / (2 * wanted) + 1;
    for (qsizetype index = 0; index < names.size(); index += step)
        scale.ticks.push_back({static_cast<double>(index), names[index]});
    return scale;
}

Scale scaleOf(const Chart& chart, const Axis& axis, Extent data, int wanted) {
    if (axis.fromZero)
        data.include(0);
    wanted = std::max(wanted, 2);
    if (!axis.names.isEmpty())
        return nameScale(axis.names, wanted);
    switch (axis.kind) {
    case AxisKind::Years:
        return yearScale(chart, data.orUnit(), wanted);
    case AxisKind::Dates:
        return dateScale(data.orUnit(), wanted);
    case AxisKind::Log:
        return logScale(data.orUnit(), wanted);
    case AxisKind::Number:
        break;
    }
    return numberScale(data.orUnit(), wanted);
}

/// Widens a scale of numbers until the dots, and `above` more for their labels, lie clear of its ends.
Scale withRoomFor(Scale scale, const Axis& axis, const Extent& dots, double below, double above) {
    const double length = scale.range.high - scale.range.low;
    if (axis.kind == AxisKind::Number && axis.names.isEmpty())
        scale.range = {std::min(scale.range.low, dots.low - below * length),
                       std::max(scale.range.high, dots.high + above * length)};
    return scale;
}

} // namespace

double Scale::fractionOf(double value) const {
    return logarithmic ? std::log(value / range.low) / std::log(range.high / range.low)
                       : (value - range.low) / (range.high - range.low);
}

double Scale::valueAt(double fraction) const {
    return logarithmic ? range.low * std::pow(range.high / range.low, fraction)
                       : range.low + fraction * (range.high - range.low);
}

Scale numberScale(Range data, int wanted) {
    // A level line would otherwise have its rounding error magnified to fill the plot.
    if (const double size = std::max(std::abs(data.low), std::abs(data.high));
        data.high - data.low <= 1e-7 * size)
        data = size == 0 ? Range{0, 1} : Range{data.low - 0.05 * size, data.high + 0.05 * size};
    const double step = roundStep((data.high - data.low) / wanted);
    const double first = std::floor(data.low / step + 1e-9);
    const double last = std::ceil(data.high / step - 1e-9);
    const int decimals = std::clamp(static_cast<int>(-std::floor(std::log10(step) + 1e-9)), 0, 12);
    Scale scale{{first * step, last * step}};
    for (int index = 0; index <= last - first; ++index)
        scale.ticks.push_back({(first + index) * step, displayNumber((first + index) * step, decimals)});
    return scale;
}

Frame frameOf(const Chart& chart, QSize size, const std::optional<Range>& zoom) {
    Extent across;
    Extent up;
    Extent dotsAcross;
    Extent dotsUp;
    bool labelled = false;
    std::vector<double> piled;
    for (const Series& series : chart.series) {
        const double halfWidth = series.mark == Mark::Bars ? barSpacing(series) / 2 : 0;
        if (series.mark == Mark::Bars && series.high.isEmpty())
            up.include(0);
        piled.resize(chart.kind == ChartKind::Stack ? series.x.size() : 0);
        for (qsizetype point = 0; point < series.x.size(); ++point) {
            if (zoom && !zoom->holds(series.x[point]))
                continue;
            across.include(series.x[point] - halfWidth);
            across.include(series.x[point] + halfWidth);
            const double y = series.y[point];
            up.include(piled.empty() ? y : piled[point] += isBlank(y) ? 0 : y);
            up.include(series.high.value(point, blank));
            if (series.mark == Mark::Points || series.mark == Mark::Reported) {
                dotsAcross.include(series.x[point]);
                dotsUp.include(y);
                labelled = labelled || !series.labels.isEmpty();
            }
        }
    }
    for (const Guide& guide : chart.guides)
        (guide.orientation == Qt::Vertical ? across : up).include(guide.at);
    if (zoom)
        static_cast<Range&>(across) = *zoom;
    const int alongFoot = size.width() / 78;
    const int upSide = size.height() / 42;
    // In pixels, as shares of the plot.
    const double aside = (labelled ? 28.0 : 7.0) / std::max(size.width() - 80, 100);
    const double below = 7.0 / std::max(size.height() - 60, 100);
    return {withRoomFor(scaleOf(chart, chart.x, across, chart.sideways ? upSide : alongFoot), chart.x,
                        dotsAcross, aside, aside),
            withRoomFor(scaleOf(chart, chart.y, up, chart.sideways ? alongFoot : upSide), chart.y, dotsUp,
                        below, labelled ? 3.5 * below : below)};
}

double barSpacing(const Series& series) {
    double least = infinity;
    for (qsizetype point = 1; point < series.x.size(); ++point)
        least = std::min(least, series.x[point] - series.x[point - 1]);
    return isBlank(least) ? 1 : least;
}

} // namespace tapcast
