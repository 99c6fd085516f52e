#include "ui/classroom/lab_view.h"

#include "core/base/tr.h"
#include "ui/classroom/pin_card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QBoxLayout>
#include <QPushButton>

#include <algorithm>

namespace tapcast {

LabView::LabView(Workspace& workspace, QLayout* above, QLayout* bar, bool canUnpin, OnChange onChange)
    : m_workspace(workspace), m_canUnpin(canUnpin), m_onChange(std::move(onChange)), m_list(column({}, 6)),
      m_freeze(pushButton(Tr::tr("Freeze"), [this] { change(&Lab::freeze); })),
      m_reset(pushButton(Tr::tr("Reset"), [this] { change(&Lab::reset); })),
      m_charts{new ChartView, new ChartView}, m_runners{JobRunner(workspace.jobs()),
                                                        JobRunner(workspace.jobs())} {
    m_freeze->setToolTip(Tr::tr("Make the present curve the reference"));
    m_reset->setToolTip(Tr::tr("Go back to the scenario's values"));
    QPushButton* present =
        pushButton(Tr::tr("Present"), [&workspace] { emit workspace.presentationToggled(); });
    present->setToolTip(Tr::tr("Fill the screen, or stop doing so (F11)"));
    setLayout(row({splitter(
        Qt::Horizontal,
        inWidget(column({stretched(scrolling(column({above, m_list, spring()}, 6))),
                         row({m_freeze, m_reset, spring(), present}, 4)},
                        6)),
        inWidget(column({bar, stretched(splitter(Qt::Vertical, m_charts[0], m_charts[1], 50, 50))}, 6)), 31,
        69)}));
    workspace.follow(this, Workspace::Edits | Workspace::Views, [this] {
        showPins();
        redraw();
    });
}

void LabView::setLab(const Lab& lab) {
    if (std::exchange(m_lab, lab) == lab)
        return;
    showPins();
    redraw();
}

void LabView::setCharts(LabChart first, LabChart second) {
    m_builders = {std::move(first), std::move(second)};
    m_charts[1]->setVisible(m_builders[1] != nullptr);
    redraw();
}

void LabView::change(const std::function<void(Lab&)>& edit) {
    Lab changed = m_lab;
    edit(changed);
    m_onChange(changed);
}

void LabView::showPins() {
    const Settings& settings = m_workspace.document().settings();
    const auto suits = [&settings](const PinCard* card, const Pin& pin) {
        return card->suits(pin, settings);
    };
    // A card that is being dragged must outlive the change that it makes.
    if (!std::ranges::equal(m_cards, m_lab.pins, suits)) {
        for (PinCard* card : std::exchange(m_cards, {})) {
            card->hide();
            card->deleteLater();
        }
        for (const Pin& pin : m_lab.pins) {
            m_cards.push_back(
                new PinCard(m_workspace, pin, m_canUnpin, [this](const auto& edit) { change(edit); }));
            m_list->addWidget(m_cards.back());
        }
    }
    for (size_t index = 0; index < m_cards.size(); ++index)
        m_cards[index]->display(m_lab.pins[index]);
    m_freeze->setEnabled(
        std::ranges::any_of(m_lab.pins, [](const Pin& pin) { return pin.value != pin.reference; }));
    m_reset->setEnabled(std::ranges::any_of(m_lab.pins, [](const Pin& pin) { return !pin.value.isEmpty(); }));
}

void LabView::redraw() {
    for (size_t index = 0; index < m_charts.size() && isVisible(); ++index) {
        if (!m_builders.at(index))
            continue;
        const auto work = [build = m_builders.at(index), project = m_workspace.project(), lab = m_lab,
                           scenario = m_workspace.document().scenario(),
                           view = m_workspace.view()](const Progress& progress) {
            Problems problems;
            const LabRuns runs = runLab(project, scenario, lab, problems, {.progress = &progress});
            const Results results{runs.project, scenario, problems.tidied(), runs.present, runs.reference};
            if (runs.present)
                return build({{results, view, progress}, lab, runs});
            const Problem first = results.problems.empty() ? Problem() : results.problems.list().front();
            return emptyChart(Tr::tr("There is no forecast with these values.") + "\n\n" + first.message +
                              ' ' + first.remedy);
        };
        m_runners.at(index).start(
            work, [view = m_charts.at(index)](Chart chart) { view->setChart(std::move(chart)); });
    }
}

} // namespace tapcast
