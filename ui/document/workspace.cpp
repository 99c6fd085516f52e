#include "ui/document/workspace.h"

#include "core/forecast/run.h"
#include "core/project/scenarios.h"

#include <QEvent>
#include <QWidget>

namespace tapcast {
namespace {

class Follower : public QObject {
public:
    Follower(QWidget* widget, std::function<void()> update)
        : QObject(widget), m_widget(widget), m_update(std::move(update)) {
        widget->installEventFilter(this);
    }

    void notify() {
        m_stale = !m_widget->isVisible();
        if (!m_stale)
            m_update();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Show && std::exchange(m_stale, false))
            m_update();
        return false;
    }

private:
    QWidget* m_widget;
    std::function<void()> m_update;
    bool m_stale = true;
};

} // namespace

Workspace::Workspace() : m_runner(m_jobs) {
    connect(&m_document, &Document::replaced, this, [this] {
        m_results = {};
        m_view = {};
        m_editedZone.clear();
    });
    connect(&m_document, &Document::changed, this, [this] {
        keepViewValid();
        recompute();
    });
    // The central forecast is never left behind the project, even by the Stop button.
    connect(&m_runner, &JobRunner::stopped, this, &Workspace::recompute, Qt::QueuedConnection);
}

void Workspace::setView(const View& view) {
    if (std::exchange(m_view, view) != view)
        emit viewChanged();
}

void Workspace::setGhost(Ghost ghost) {
    if (std::exchange(m_ghost, ghost) != ghost)
        recompute();
}

void Workspace::setEditedZone(const QString& zone) {
    if (std::exchange(m_editedZone, zone) != zone)
        emit viewChanged();
}

void Workspace::follow(QWidget* widget, int topics, std::function<void()> update) {
    auto* follower = new Follower(widget, std::move(update));
    if (topics & Edits)
        connect(&m_document, &Document::changed, follower, &Follower::notify);
    if (topics & Forecasts)
        connect(this, &Workspace::resultsChanged, follower, &Follower::notify);
    if (topics & Views)
        connect(this, &Workspace::viewChanged, follower, &Follower::notify);
}

void Workspace::keepViewValid() {
    const QStringList zones = project().zones();
    if (!zones.contains(m_view.zone))
        m_view.zone = companyName;
    if (!zones.contains(m_editedZone))
        m_editedZone.clear();
    if (m_view.cohort != measuredGroup && !cohortsOf(project()).contains(m_view.cohort))
        m_view.cohort = allGroup;
}

void Workspace::recompute() {
    Results next{project(), m_document.scenario()};
    next.ghostIsParent = m_ghost == Ghost::Parent || (m_ghost == Ghost::LastEdit && !m_document.previous());
    const QString ghostScenario = next.ghostIsParent ? parentOf(project(), next.scenario) : next.scenario;
    std::optional<Project> ghostProject;
    if (m_ghost != Ghost::None && !ghostScenario.isEmpty())
        ghostProject = next.ghostIsParent ? project() : *m_document.previous();
    // Through the drag of a slider the ghost stays the same.
    if (m_results.ghost && m_results.ghost->inputs().scenario == ghostScenario &&
        ghostProject == m_ghostProject)
        next.ghost = m_results.ghost;

    const auto work = [next, ghostProject, ghostScenario](const Progress& progress) {
        Results results = next;
        results.forecast =
            runScenario(results.project, results.scenario, results.problems, {.progress = &progress});
        results.problems = results.problems.tidied();
        Problems ignored;
        if (ghostProject && results.forecast && !results.ghost)
            results.ghost = runScenario(*ghostProject, ghostScenario, ignored, {.progress = &progress});
        return results;
    };
    m_runner.start(work, [this, ghostProject](Results results) {
        m_results = std::move(results);
        m_ghostProject = ghostProject;
        emit resultsChanged();
    });
}

} // namespace tapcast
