#pragma once

#include "ui/charts/chart.h"
#include "ui/document/view.h"

namespace tapcast {

// What a chart of the forecast says, in words and numbers.

/// From the line's first year to its last.
QString trendHeadline(const Chart& chart, const Series& line, const ReadingInfo& info);
/// Against `ghost` in the last year, and where they differ most if that is elsewhere.
/// `ghostName` ends "higher than …".
QString changeHeadline(const Chart& chart, const Series& line, const Series& ghost, const ReadingInfo& info,
                       const QString& ghostName);
QString targetHeadline(double removedMlD, const QString& year);

} // namespace tapcast
