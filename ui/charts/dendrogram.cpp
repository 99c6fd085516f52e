#include "ui/charts/dendrogram.h"

#include "core/base/tr.h"
#include "core/studies/linkage_table.h"
#include "ui/charts/painted_canvas.h"
#include "ui/display.h"

#include <QPainter>

#include <algorithm>

namespace tapcast {
namespace {

class DendrogramCanvas : public PaintedCanvas {
public:
    double heightAt(double x) const {
        return m_frame.y.valueAt((x - plotArea().left()) / plotArea().width());
    }

protected:
    void paintPlot(QPainter& painter, const QRectF& area) const override {
        const auto& tree = std::any_cast<const Dendrogram&>(m_chart.payload);
        paintFoot(painter, area, m_frame.y, m_chart.y.title);
        std::vector<Node> nodes = paintLeaves(painter, area, tree);
        for (const stats::Merge& merge : tree.linkage) {
            const double x = xOf(merge.height, area);
            const int cluster = merge.height <= tree.cut ? nodes[merge.left].cluster : -1;
            for (const Node& child : {nodes[merge.left], nodes[merge.right]}) {
                // A cluster keeps its colour as far as the cut.
                const QPointF turn(child.cluster < 0 ? x : std::min(x, xOf(tree.cut, area)), child.at.y());
                paintBranch(painter, turn, {x, child.at.y()}, cluster);
                paintBranch(painter, child.at, turn, child.cluster);
            }
            paintBranch(painter, {x, nodes[merge.left].at.y()}, {x, nodes[merge.right].at.y()}, cluster);
            nodes.push_back({{x, (nodes[merge.left].at.y() + nodes[merge.right].at.y()) / 2}, cluster});
        }
        const double cut = xOf(std::min(tree.cut, tree.highestCut()), area);
        painter.setPen(QPen(m_colours.text, 1.2, Qt::DashLine));
        painter.drawLine(QPointF(cut, area.top()), QPointF(cut, area.bottom()));
        painter.setPen(QPen(m_colours.text, 1.2));
        painter.setBrush(m_colours.surface);
        painter.drawRoundedRect(QRectF(cut - 5, area.top() - 4, 10, 18), 3, 3);
    }

private:
    struct Node {
        QPointF at;
        int cluster = -1;
    };

    double xOf(double height, const QRectF& area) const {
        return area.left() + m_frame.y.fractionOf(height) * area.width();
    }

    void paintBranch(QPainter& painter, QPointF from, QPointF to, int cluster) const {
        painter.setPen(QPen(m_colours.series(cluster), cluster < 0 ? 1.2 : 2));
        painter.drawLine(from, to);
    }

    std::vector<Node> paintLeaves(QPainter& painter, const QRectF& area, const Dendrogram& tree) const {
        const std::vector<int> order = stats::leafOrder(tree.linkage);
        const std::vector<int> clusters = tree.clusters();
        const double room = area.height() / static_cast<double>(order.size());
        const int labelEvery =
            static_cast<int>(std::ceil(0.7 * fontMetrics().height() / std::max(room, 0.1)));
        std::vector<Node> nodes(order.size());
        painter.setPen(m_colours.text);
        for (int place = 0; place < std::ssize(order); ++place) {
            const int leaf = order[place];
            nodes[leaf] = {{area.left(), area.top() + (place + 0.5) * room}, clusters[leaf]};
            if (place % labelEvery == 0)
                paintName(painter, area, nodes[leaf].at.y(), tree.labels[leaf]);
        }
        return nodes;
    }
};

Table mergesTable(const Dendrogram& tree) {
    Table table = linkageTable(
        "chart", {{"first", ColumnType::Text, Tr::tr("Joins")}, {"second", ColumnType::Text, Tr::tr("With")}},
        tree.heightTitle);
    QStringList members = tree.labels;
    for (const stats::Merge& merge : tree.linkage) {
        appendLinkage(table, {members[merge.left], members[merge.right]}, {merge});
        members << members[merge.left] + ", " + members[merge.right];
    }
    return table;
}

double firstMergeHeight(const stats::Linkage& linkage, int leaf) {
    return std::ranges::find_if(
               linkage, [&](const stats::Merge& merge) { return merge.left == leaf || merge.right == leaf; })
        ->height;
}

} // namespace

QString Dendrogram::clusterName(int cluster) const {
    return clusterNames.value(cluster, Tr::tr("Cluster %1").arg(cluster + 1));
}

Chart dendrogramChart(const Dendrogram& tree) {
    if (tree.linkage.empty())
        return emptyChart(tree.reason);
    const std::vector<int> clusters = tree.clusters();
    const int count = std::ranges::max(clusters) + 1;
    Chart chart{.title = tree.title,
                .headline = Tr::tr("Clusters: %1, cut at %2. Drag the line, or press + or −.")
                                .arg(QString::number(count), displayNumber(tree.cut, 2)),
                .y = {.title = tree.heightTitle, .fromZero = true},
                .guides = {{Qt::Horizontal, tree.highestCut()}},
                .table = mergesTable(tree),
                .canvas = []() -> std::unique_ptr<Canvas> { return std::make_unique<DendrogramCanvas>(); },
                .payload = tree,
                .sideways = true};
    for (int cluster = 0; cluster < count; ++cluster)
        chart.series.push_back({tree.clusterName(cluster), Mark::Line, cluster});
    for (const int leaf : stats::leafOrder(tree.linkage)) {
        chart.series[clusters[leaf]].append(static_cast<double>(chart.x.names.size()),
                                            firstMergeHeight(tree.linkage, leaf));
        chart.x.names << tree.labels[leaf];
    }
    return chart;
}

Chart clusterCurvesChart(const Dendrogram& tree) {
    if (tree.curves.empty())
        return emptyChart(tree.reason);
    Chart chart{
        .title = tree.curvesTitle, .x = hourOfDayAxis(), .y = {.title = tree.valueTitle, .fromZero = true}};
    const std::vector<int> clusters =
        tree.linkage.empty() ? std::vector<int>(tree.curves.size()) : tree.clusters();
    for (int cluster = 0; cluster <= std::ranges::max(clusters); ++cluster) {
        const auto members = static_cast<double>(std::ranges::count(clusters, cluster));
        std::vector<double> mean;
        for (size_t leaf = 0; leaf < clusters.size(); ++leaf) {
            mean.resize(std::max(mean.size(), tree.curves[leaf].size()));
            for (size_t step = 0; clusters[leaf] == cluster && step < tree.curves[leaf].size(); ++step)
                mean[step] += tree.curves[leaf][step] / members;
        }
        chart.series.push_back(dailySeries(tree.clusterName(cluster), Mark::Line, cluster, mean));
    }
    for (size_t leaf = 0; leaf < clusters.size(); ++leaf)
        chart.series.push_back(dailySeries({}, Mark::Thin, clusters[leaf], tree.curves[leaf]));
    return chart;
}

std::optional<double> heightUnder(const QWidget& area, QPointF position) {
    for (const QObject* child : area.children()) {
        if (const auto* canvas = dynamic_cast<const DendrogramCanvas*>(child))
            return canvas->heightAt(position.x() - canvas->x());
    }
    return std::nullopt;
}

Series dailySeries(const QString& name, Mark mark, int colour, const std::vector<double>& values) {
    Series series{name, mark, colour};
    for (size_t step = 0; step < values.size(); ++step)
        series.append(24 * static_cast<double>(step) / static_cast<double>(values.size()), values[step]);
    return series;
}

Axis hourOfDayAxis() {
    return {Tr::tr("Hour of the day")};
}

} // namespace tapcast
