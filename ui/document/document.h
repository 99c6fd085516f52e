#pragma once

#include "core/project/settings.h"

#include <QUndoStack>

#include <functional>
#include <memory>

namespace tapcast {

/// The open project and the scenario being looked at. The project changes only through edit(), so
/// every change can be undone and is in the history.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Project&)>;

    Document();
    ~Document() override;

    const Project& project() const { return m_project; }
    /// The project as it was before the last edit, undo or redo.
    const std::optional<Project>& previous() const { return m_previous; }
    /// Starts afresh with nothing to undo. Work that no file holds yet is `unsaved`.
    void reset(const Project& project, bool unsaved = false);

    /// One undo step called `action`; none if `change` changes nothing.
    void edit(const QString& action, const Change& change);
    /// Stores what follows from the last edit, such as a study's results: no undo step, and no history.
    void amend(const Change& change);
    /// Edits made between these two calls, as in the drag of a slider, are one undo step.
    void beginGesture() { m_gesture = ++m_gestureCount; }
    void endGesture() { m_gesture = 0; }
    QUndoStack& undoStack() { return m_undoStack; }
    bool isModified() const { return !m_undoStack.isClean(); }

    const QString& scenario() const { return m_scenario; }
    void setScenario(const QString& scenario);
    /// Of the current scenario. Good until the next changed().
    const Settings& settings() const;

signals:
    /// The project or the current scenario is another.
    void changed();
    /// Sent before changed() when a different project is opened.
    void replaced();

private:
    class EditCommand;
    void show(const Project& project, const std::optional<Project>& previous, const QString& scenario);

    Project m_project;
    std::optional<Project> m_previous;
    QString m_scenario;
    mutable std::unique_ptr<Settings> m_settings;
    QUndoStack m_undoStack;
    int m_gesture = 0;
    int m_gestureCount = 0;
};

} // namespace tapcast
