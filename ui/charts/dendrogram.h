#pragma once

#include "core/stats/ward.h"
#include "ui/charts/chart.h"

#include <QPointF>

class QWidget;

namespace tapcast {

/// Daily curves, clustered. `labels` and `curves` have an entry for each leaf.
struct Dendrogram {
    QString title;
    QString curvesTitle;
    QString heightTitle; ///< Each with its unit.
    QString valueTitle;
    QStringList labels;
    std::vector<std::vector<double>> curves; ///< On equal steps from midnight.
    stats::Linkage linkage;
    double cut = 0;
    QStringList clusterNames; ///< For the clusters at `cut`. Without them they are numbered.
    QString reason;           ///< Why there is no tree, if there is none.

    std::vector<int> clusters() const { return stats::cutTree(linkage, cut); }
    QString clusterName(int cluster) const;
    /// A little above the root, so that a cut can leave one cluster.
    double highestCut() const { return 1.04 * linkage.back().height; }
};

/// Leaves down the side and heights along the foot, coloured by cluster.
Chart dendrogramChart(const Dendrogram& tree);
/// Each leaf's curve faintly, under the mean of its cluster.
Chart clusterCurvesChart(const Dendrogram& tree);

/// The height under a point of `area`, the widget that holds a dendrogram's canvas.
std::optional<double> heightUnder(const QWidget& area, QPointF position);

/// A value for each of a day's equal steps, against the hour at which the step starts.
Series dailySeries(const QString& name, Mark mark, int colour, const std::vector<double>& values);
Axis hourOfDayAxis();

} // namespace tapcast
