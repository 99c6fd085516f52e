#include "ui/charts/dendrogram_view.h"

#include "ui/charts/chart_area.h"
#include "ui/charts/chart_view.h"
#include "ui/widgets/layouts.h"

#include <QKeyEvent>

#include <algorithm>

namespace tapcast {

DendrogramView::DendrogramView(std::function<void(double)> onCut)
    : m_onCut(std::move(onCut)), m_treeView(new ChartView), m_curvesView(new ChartView) {
    setLayout(column({splitter(Qt::Horizontal, m_treeView, m_curvesView, 50, 50)}));
    auto* area = m_treeView->findChild<ChartArea*>();
    area->installEventFilter(this);
    area->setCursor(Qt::SplitHCursor);
}

void DendrogramView::setTree(Dendrogram tree) {
    m_tree = std::move(tree);
    m_treeView->setChart(dendrogramChart(m_tree));
    m_curvesView->setChart(clusterCurvesChart(m_tree));
}

bool DendrogramView::eventFilter(QObject* watched, QEvent* event) {
    if (m_tree.linkage.empty())
        return false;
    if (event->type() == QEvent::KeyPress)
        return stepCut(static_cast<QKeyEvent*>(event)->key());
    const bool released = event->type() == QEvent::MouseButtonRelease;
    if (event->type() == QEvent::MouseButtonPress)
        m_dragging = static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton;
    else if (event->type() != QEvent::MouseMove && !released)
        return false;
    if (!m_dragging)
        return false;
    moveCut(heightUnder(*static_cast<QWidget*>(watched), static_cast<QMouseEvent*>(event)->position())
                .value_or(m_tree.cut));
    if (released)
        leaveCut();
    return true;
}

void DendrogramView::moveCut(double height) {
    Dendrogram moved = m_tree;
    moved.cut = std::clamp(height, 0.0, m_tree.highestCut());
    if (moved.clusters() != m_tree.clusters())
        moved.clusterNames.clear();
    setTree(std::move(moved));
}

void DendrogramView::leaveCut() {
    m_dragging = false;
    if (m_onCut)
        m_onCut(m_tree.cut);
}

bool DendrogramView::stepCut(int key) {
    if (key != Qt::Key_Plus && key != Qt::Key_Minus)
        return false;
    const int wanted = std::ranges::max(m_tree.clusters()) + 1 + (key == Qt::Key_Plus ? 1 : -1);
    moveCut(wanted <= 1 ? m_tree.highestCut() : stats::heightForClusters(m_tree.linkage, wanted));
    leaveCut();
    return true;
}

} // namespace tapcast
