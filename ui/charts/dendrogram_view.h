#pragma once

#include "ui/charts/dendrogram.h"

#include <QWidget>

namespace tapcast {

class ChartView;

/// A dendrogram beside its clusters' daily curves. Dragging the cut recolours both as it goes; + and − move
/// it to the next number of clusters.
class DendrogramView : public QWidget {
public:
    /// `onCut` hears where the user leaves the cut. Without it the cut only explores.
    explicit DendrogramView(std::function<void(double height)> onCut = {});

    const Dendrogram& tree() const { return m_tree; }
    void setTree(Dendrogram tree);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void moveCut(double height);
    void leaveCut();
    bool stepCut(int key);

    std::function<void(double)> m_onCut;
    Dendrogram m_tree;
    ChartView* m_treeView;
    ChartView* m_curvesView;
    bool m_dragging = false;
};

} // namespace tapcast
