#pragma once

#include "core/base/table.h"
#include "core/forecast/planning.h"

#include <any>
#include <memory>

// A chart as plain values. Pages build one on any thread; ChartView draws it, lists it and exports it.

namespace tapcast {

enum class Mark {
    Line,
    Thin,     ///< A long or noisy series.
    Dashed,   ///< A variant of the line of the same colour.
    Ghost,    ///< What the line is compared with.
    Reported, ///< History: joined dots.
    Points,
    Band, ///< Shaded from `y` up to `high`.
    Bars, ///< Centred on each x: from zero to `y`, or from `y` to `high` where that is given.
};

/// The line of a scenario's own forecast that a series is, so that its points can be explained.
struct Subject {
    QString scenario;
    QString zone;
    QString cohort;
    Planning planning = Planning::Nyaa;
    QString figure;
    std::optional<int> year; ///< Where x is not the year.
};

struct Series {
    QString name; ///< Without one it stays out of the legend, the read-out and the table.
    Mark mark = Mark::Line;
    int colour = 0;  ///< In Colours::series().
    QList<double> x; ///< Rising.
    QList<double> y; ///< A blank leaves a gap.
    QList<double> high;
    QStringList labels; ///< Beside each point; for Mark::Bars, what the read-out says.
    std::optional<Subject> subject;
    bool labelsDrawn = true; ///< Otherwise only the read-out gives them.

    void append(double across, double up) {
        x << across;
        y << up;
    }
};

enum class AxisKind {
    Number,
    Log,
    Years,
    Dates, ///< Days since 1970, as in Period. Zooms with the wheel and pans with a drag.
};

struct Axis {
    QString title; ///< With its unit.
    AxisKind kind = AxisKind::Number;
    int decimals = 2; ///< In the read-out and the table.
    bool fromZero = false;
    bool withTime = false; ///< Dates whose fraction is the time of day.
    QStringList names;     ///< Where the values 0, 1, 2… stand for things: zones, levels, drivers.
};

/// A rule across the plot, at a value of one axis.
struct Guide {
    Qt::Orientation orientation = Qt::Vertical;
    double at = 0;
    QString label;
};

enum class ChartKind {
    Plot,
    Scatter, ///< As Plot, but the read-out and clicks go to the nearest point, not the nearest x.
    Stack,   ///< Every series has the same x, and they are piled up as areas.
};

class Canvas;

struct Chart {
    QString title;
    QString headline; ///< What the chart says, in a sentence. With no series: why there is nothing to draw.
    ChartKind kind = ChartKind::Plot;
    Axis x;
    Axis y;
    YearStyle yearStyle = YearStyle::Financial;
    std::vector<Series> series;
    std::vector<Guide> guides;
    std::optional<Table> table; ///< Where a row for each x would not show the numbers well.
    std::optional<std::pair<double, double>> focus; ///< A date axis zooms to this whenever it changes.

    /// A canvas of its own, for what series cannot say (a map, a tree), and whatever that canvas needs.
    std::unique_ptr<Canvas> (*canvas)() = nullptr;
    std::any payload;
    bool sideways = false; ///< x runs down the side, first value on top, and y along the foot.

    bool isEmpty() const { return series.empty(); }
    /// A value of an axis, as the read-out and the ticks give it.
    QString text(const Axis& axis, double value) const;
};

/// A chart with nothing to draw, and the reason.
inline Chart emptyChart(const QString& reason) {
    return {.headline = reason};
}

/// The chart's own table, or else a row for each x and a column for each named series.
Table tableOf(const Chart& chart);

} // namespace tapcast
