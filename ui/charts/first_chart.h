#pragma once

#include "ui/charts/chart_view.h"

namespace tapcast {

/// The chart that a reader meets first in `root`: the highest, then the leftmost. Null if none is showing.
inline ChartView* firstChartIn(const QWidget& root) {
    const auto position = [&root](const ChartView* view) {
        const QPoint corner = view->mapTo(&root, QPoint());
        return std::pair(corner.y(), corner.x());
    };
    ChartView* first = nullptr;
    for (ChartView* view : root.findChildren<ChartView*>()) {
        if (view->isVisible() && (!first || position(view) < position(first)))
            first = view;
    }
    return first;
}

} // namespace tapcast
