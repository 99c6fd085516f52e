#pragma once

#include "ui/charts/chart.h"

namespace tapcast {

/// A grid of numbers from −1 to 1, such as loadings or correlations, shaded by sign and size.
struct HeatMap {
    QString rowTitle;
    QString columnTitle;
    double strong = 0.5; ///< Numbers beyond this are bold.
    QStringList rows;
    QStringList columns;
    QMap<std::pair<QString, QString>, double> values;

    /// Rows and columns are in order of first mention.
    void set(const QString& row, const QString& column, double value);
};

Chart heatMapChart(const QString& title, const QString& headline, const HeatMap& map);

} // namespace tapcast
