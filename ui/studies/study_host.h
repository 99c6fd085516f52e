#pragma once

#include "core/store/study_data.h"
#include "ui/document/workspace.h"

namespace tapcast {

/// What a page's kind of study has of its own.
struct StudyKind {
    QString kind;     ///< As in Study.
    QString dataKind; ///< What its files are read as.
    QString needs;    ///< For an empty page: what it does, and the columns that it needs.
    QString example;  ///< The example that an empty page offers to take its studies from.
    /// Runs on a worker and gives the study's results; after an error or a cancellation they are ignored.
    std::function<std::vector<Table>(const Study&, const Table& data, Problems&, const Progress&)> compute;
    bool severalFiles = false; ///< Whether further files can be stacked under the data.
    /// If set, whether results that came from a file can be shown. Others are computed again.
    std::function<bool(const Study&)> hasResults;
};

/// Keeps one study of a kind up to date: fetches its data, computes it whenever it has no results, and
/// stores them in the project. A page listens to changed() and edits through here.
class StudyHost : public QObject {
    Q_OBJECT

public:
    /// It belongs to `page`, and waits while that is hidden.
    StudyHost(Workspace& workspace, StudyKind kind, QWidget* page);

    Workspace& workspace() const { return m_workspace; }
    const StudyKind& kind() const { return m_kind; }

    /// As the project has it now, for editors. Nameless where the project has none of this kind.
    const Study& study() const { return m_study; }
    /// For charts and tables: study(), or while that is being computed, its last state that had results.
    /// Without results where there are none to show.
    const Study& shown() const { return m_shown; }
    /// No columns while a linked file is being read, or if it cannot be.
    const Table& data() const { return m_data.table; }
    bool hasData() const { return data().columnCount() > 0; }
    /// Of the last reading and computing.
    Problems problems() const;
    /// Notes are not saved, so results that came with the file have none until the study is run again.
    bool notesAreKnown() const { return m_notesKnown || !hasData(); }
    /// Runs the study for its notes alone, then calls `done`.
    void findNotes(const std::function<void()>& done);
    bool isWorking() const { return m_fetching || m_computing; }
    /// The user stopped the work, or it failed: retry() starts it again.
    bool isHalted() const;

    enum class Effect { Recompute, KeepResults };
    /// One undo step.
    void edit(const QString& action, const std::function<void(Study&)>& change,
              Effect effect = Effect::Recompute);
    /// An empty `value` removes the option.
    void setOption(const QString& name, const QString& value, Effect effect = Effect::Recompute);
    /// Attaches `data` to the current study, or with `asNew` to a new one that is named after its file.
    void load(const StudyData& data, bool link, bool asNew);
    void pick(const QString& name);
    void retry();

signals:
    /// Any of the above is different.
    void changed();

private:
    void follow();
    void updateData();
    void updateResults();
    void store(const Study& computed, std::vector<Table> results, Problems problems);
    void halt();

    Workspace& m_workspace;
    StudyKind m_kind;
    QStringList m_names;
    QString m_wanted;
    Study m_study;
    Study m_shown;
    StudyData m_data;
    std::optional<Study> m_attempted; ///< Being computed, or else it failed or was stopped.
    Problems m_problems;
    bool m_notesKnown = false;
    bool m_fetching = false;
    bool m_computing = false;
    JobRunner m_fetcher;
    JobRunner m_computer;
};

/// `wanted`, with a number after it if the project has a study of that name.
QString freeStudyName(const Project& project, const QString& wanted);

} // namespace tapcast
