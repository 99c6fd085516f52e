#pragma once

#include "core/forecast/lab_runs.h"
#include "ui/charts/live_chart.h"

class QBoxLayout;
class QPushButton;

namespace tapcast {

class PinCard;

/// What a lab's chart is built from, on a worker. `results` are those of the pins, with the reference as
/// ghost.
struct LabSource : ChartSource {
    const Lab& lab;
    const LabRuns& runs;

    /// The same in another measure. Valid only within `draw`.
    Chart in(Reading reading, const std::function<Chart(const LabSource&)>& draw) const;
};

using LabChart = std::function<Chart(const LabSource&)>;

/// The present curve against the reference, or the family of a sweep.
Chart curvesChart(const LabSource& source);
/// With few enough draws to follow a slider.
Chart quickFanChart(const LabSource& source);

/// A lab's sliders, beside two large charts. It shows the lab that it is given, and only asks for changes.
class LabView : public QWidget {
public:
    using OnChange = std::function<void(const Lab& changed)>;

    /// `above` goes over the sliders, and `bar` over the charts.
    LabView(Workspace& workspace, QLayout* above, QLayout* bar, bool canUnpin, OnChange onChange);

    const Lab& lab() const { return m_lab; }
    void setLab(const Lab& lab);
    /// The second may be empty.
    void setCharts(LabChart first, LabChart second);

private:
    void change(const std::function<void(Lab&)>& edit);
    void showPins();
    void redraw();

    Workspace& m_workspace;
    bool m_canUnpin;
    OnChange m_onChange;
    Lab m_lab;
    std::vector<PinCard*> m_cards;
    QBoxLayout* m_list;
    QPushButton* m_freeze;
    QPushButton* m_reset;
    std::array<LabChart, 2> m_builders;
    std::array<ChartView*, 2> m_charts;
    std::array<JobRunner, 2> m_runners; ///< One each, so that a slow chart does not hold the other up.
};

} // namespace tapcast
