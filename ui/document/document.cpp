#include "ui/document/document.h"

#include "core/project/history.h"
#include "core/project/scenarios.h"
#include "ui/display.h"

#include <algorithm>

namespace tapcast {

namespace {

/// The scenario itself, or else what it was renamed to, or else the parent that it had.
QString nearestScenario(const Project& project, const Project& before, const QString& scenario) {
    const QStringList names = scenarioNames(project);
    if (names.contains(scenario))
        return scenario;
    const QStringList old = scenarioNames(before);
    const auto added =
        std::ranges::find_if(names, [&old](const QString& name) { return !old.contains(name); });
    const QString parent = parentOf(before, scenario);
    return added != names.end() ? *added : names.contains(parent) ? parent : names.front();
}

} // namespace

/// Swaps whole projects, which share every column that the edit left alone.
class Document::EditCommand : public QUndoCommand {
public:
    EditCommand(Document& document, const QString& action, Project after)
        : QUndoCommand(plainMenuText(action)), m_document(document), m_action(action),
          m_before(document.m_project), m_after(std::move(after)), m_scenario(document.m_scenario),
          m_gesture(document.m_gesture) {
        record();
    }

    int id() const override { return m_gesture == 0 ? -1 : m_gesture; }

    void redo() override { m_document.show(m_after, m_before, m_scenario); }
    void undo() override { m_document.show(m_before, m_after, m_scenario); }

    bool mergeWith(const QUndoCommand* later) override {
        m_after = static_cast<const EditCommand*>(later)->m_after;
        record();
        setObsolete(m_after == m_before);
        redo();
        return true;
    }

private:
    void record() {
        m_after.setTable(m_before.table(tables::history));
        recordHistory(m_after, m_before, m_action);
    }

    Document& m_document;
    QString m_action;
    Project m_before;
    Project m_after;
    QString m_scenario; ///< Undoing goes back to where the edit was made, so that it is seen.
    int m_gesture;
};

Document::Document() : m_scenario(defaultScenario) {}

Document::~Document() = default;

void Document::reset(const Project& project, bool unsaved) {
    m_project = project;
    m_project.forgetOrigins();
    m_previous.reset();
    m_scenario = scenarioNames(m_project).front();
    m_settings.reset();
    m_undoStack.clear();
    if (unsaved)
        m_undoStack.resetClean();
    emit replaced();
    emit changed();
}

void Document::edit(const QString& action, const Change& change) {
    Project after = m_project;
    change(after);
    if (after == m_project)
        return;
    after.forgetOrigins();
    m_undoStack.push(new EditCommand(*this, action, std::move(after)));
}

void Document::amend(const Change& change) {
    change(m_project);
    m_settings.reset();
    emit changed();
}

void Document::setScenario(const QString& scenario) {
    if (scenario != m_scenario)
        show(m_project, std::nullopt, scenario);
}

const Settings& Document::settings() const {
    if (!m_settings)
        m_settings = std::make_unique<Settings>(m_project, m_scenario);
    return *m_settings;
}

void Document::show(const Project& project, const std::optional<Project>& previous, const QString& scenario) {
    m_scenario = nearestScenario(project, m_project, scenario);
    m_project = project;
    m_previous = previous;
    m_settings.reset();
    emit changed();
}

} // namespace tapcast
