#pragma once

#include "core/project/setting_spec.h"
#include "ui/charts/chart.h"

#include <QSize>

namespace tapcast {

struct Tick {
    double value = 0;
    QString label;
};

/// An axis as drawn.
struct Scale {
    Range range{0, 1};
    bool logarithmic = false;
    std::vector<Tick> ticks;

    /// From 0 at the low end to 1 at the high end, and back.
    double fractionOf(double value) const;
    double valueAt(double fraction) const;
};

/// The ranges and ticks of a chart. They are worked out here so that both chart libraries agree.
struct Frame {
    Scale x;
    Scale y;
};

/// `zoom` narrows the x axis, and the y axis then fits what is in sight.
Frame frameOf(const Chart& chart, QSize size, const std::optional<Range>& zoom = {});

/// The least gap between a series' x values, which is the room that each of its bars has.
double barSpacing(const Series& series);

/// Round values that cover `data`, about `wanted` of them.
Scale numberScale(Range data, int wanted);

} // namespace tapcast
