#pragma once

#include "ui/document/document.h"
#include "ui/document/job_runner.h"
#include "ui/document/view.h"

namespace tapcast {

/// What a live chart draws behind the forecast.
enum class Ghost { LastEdit, Parent, None };

/// The current scenario's forecast with the project that it came from. Safe to hand to a worker.
struct Results {
    Project project;
    QString scenario;
    Problems problems;
    std::shared_ptr<const Forecast> forecast; ///< Null while `problems` has errors.
    std::shared_ptr<const Forecast> ghost;    ///< Null where there is nothing to compare with.
    bool ghostIsParent = false;
};

/// What a window's pages share: the document, its forecast (always kept up to date), and the view.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Document& document() { return m_document; }
    const Project& project() const { return m_document.project(); }
    JobMonitor& jobs() { return m_jobs; }
    const Results& results() const { return m_results; }

    /// Where the project was opened from or saved to, if anywhere. Linked data is looked for beside it.
    const QString& projectPath() const { return m_projectPath; }
    void setProjectPath(const QString& path) { m_projectPath = path; }

    const View& view() const { return m_view; }
    void setView(const View& view);
    Ghost ghost() const { return m_ghost; }
    void setGhost(Ghost ghost);

    /// The zone that assumption editors apply to; empty for all.
    const QString& editedZone() const { return m_editedZone; }
    void setEditedZone(const QString& zone);

    /// What a page has chosen to show, kept for when the page is built again.
    QString choiceOf(const QString& page) const { return m_choices.value(page); }
    void setChoice(const QString& page, const QString& choice) { m_choices.insert(page, choice); }

    enum Topic { Edits = 1, Forecasts = 2, Views = 4 };
    /// Calls `update` when any of `topics` changes, and when `widget` is first shown. While the widget
    /// is hidden the call waits, so that pages out of sight cost nothing.
    void follow(QWidget* widget, int topics, std::function<void()> update);

signals:
    void resultsChanged();
    void viewChanged();
    /// Asks the window to go to a page, or to a problem's place.
    void pageWanted(const QString& name);
    void placeWanted(const tapcast::Place& place);
    void exampleWanted(const QString& name);
    /// Asks for the page alone on the whole screen, or for the usual window again.
    void presentationToggled();
    /// For the status bar.
    void said(const QString& message);
    /// An entry or a paste was turned away, and nothing changed.
    void refused(const tapcast::Problems& problems);

private:
    void recompute();
    void keepViewValid();

    JobMonitor m_jobs;
    Document m_document;
    Results m_results;
    std::optional<Project> m_ghostProject; ///< What m_results.ghost was computed from.
    View m_view;
    Ghost m_ghost = Ghost::LastEdit;
    QString m_editedZone;
    QString m_projectPath;
    QHash<QString, QString> m_choices;
    JobRunner m_runner;
};

} // namespace tapcast
