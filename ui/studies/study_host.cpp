#include "ui/studies/study_host.h"

#include "core/base/tr.h"

#include <QFileInfo>
#include <QWidget>

namespace tapcast {

StudyHost::StudyHost(Workspace& workspace, StudyKind kind, QWidget* page)
    : QObject(page), m_workspace(workspace), m_kind(std::move(kind)), m_fetcher(workspace.jobs()),
      m_computer(workspace.jobs()) {
    workspace.follow(page, Workspace::Edits, [this] { follow(); });
    for (const JobRunner* runner : {&m_fetcher, &m_computer})
        connect(runner, &JobRunner::stopped, this, &StudyHost::halt);
}

Problems StudyHost::problems() const {
    Problems all = m_data.problems;
    all.add(m_problems);
    return all.tidied();
}

void StudyHost::findNotes(const std::function<void()>& done) {
    if (notesAreKnown() || isWorking())
        return done();
    const auto compute = [study = m_study, data = data(), run = m_kind.compute](const Progress& progress) {
        Problems problems;
        run(study, data, problems, progress);
        return problems;
    };
    m_computer.start(compute, [this, done](Problems problems) {
        m_problems = std::move(problems);
        m_notesKnown = true;
        emit changed();
        done();
    });
}

bool StudyHost::isHalted() const {
    return !m_study.name.isEmpty() && !isWorking() && (!hasData() || m_study.results.empty());
}

void StudyHost::edit(const QString& action, const std::function<void(Study&)>& change, Effect effect) {
    const Study* before = m_workspace.project().study(m_study.name);
    if (!before)
        return;
    Study study = *before;
    change(study);
    if (study == *before)
        return;
    if (effect == Effect::Recompute)
        study.results.clear();
    m_workspace.document().edit(
        action, [&, name = before->name](Project& project) { project.setStudy(study, name); });
}

void StudyHost::setOption(const QString& name, const QString& value, Effect effect) {
    const auto change = [&](Study& study) {
        if (value.isEmpty())
            study.options.remove(name);
        else
            study.options[name] = value;
    };
    edit(Tr::tr("Set %1 of the study %2").arg(name, m_study.name), change, effect);
}

void StudyHost::load(const StudyData& data, bool link, bool asNew) {
    const QString file = QFileInfo(data.sources.value(0).path).completeBaseName();
    Study study =
        asNew ? Study{freeStudyName(m_workspace.project(), file.isEmpty() ? m_kind.kind : file), m_kind.kind}
              : m_study;
    attachData(study, data, link);
    // It has just been read, and need not be fetched.
    if (data.table.name() == studyDataName) {
        m_fetcher.cancel();
        m_fetching = false;
        m_attempted.reset();
        m_data = data;
    }
    m_workspace.document().edit(Tr::tr("Load %1 into the study %2").arg(data.table.name(), study.name),
                                [&study](Project& project) { project.setStudy(study); });
    follow();
}

void StudyHost::pick(const QString& name) {
    m_wanted = name;
    follow();
}

void StudyHost::retry() {
    m_attempted.reset();
    if (!hasData())
        m_data = {};
    follow();
}

void StudyHost::follow() {
    const QStringList names = m_workspace.project().studyNames(m_kind.kind);
    // A study that has just been added, renamed or brought back is the one that the user wants to see.
    for (const QString& name : m_names.isEmpty() ? QStringList() : names) {
        if (!m_names.contains(name))
            m_wanted = name;
    }
    m_names = names;
    if (!names.contains(m_wanted))
        m_wanted = names.value(0);
    if (m_wanted != m_study.name) {
        m_shown = {};
        m_problems = {};
        m_notesKnown = false;
        m_attempted.reset();
    }
    m_study = names.isEmpty() ? Study() : *m_workspace.project().study(m_wanted);
    if (m_kind.hasResults && !m_kind.hasResults(m_study))
        m_study.results.clear();
    updateData();
    updateResults();
    emit changed();
}

void StudyHost::updateData() {
    const bool sameFiles = m_data.sources == m_study.sourcesOf(studyDataName);
    if (m_study.isLinked() && sameFiles)
        return;
    m_fetcher.cancel();
    m_fetching = m_study.isLinked();
    if (!m_fetching) {
        const Problems ofReading = sameFiles && hasData() ? m_data.problems : Problems();
        m_data = m_study.name.isEmpty() ? StudyData() : fetchData(m_study, {});
        m_data.problems.add(ofReading);
        return;
    }
    m_data = {.sources = m_study.sourcesOf(studyDataName)};
    const auto fetch = [study = m_study, path = m_workspace.projectPath()](const Progress& progress) {
        return fetchData(study, path, studyDataName, &progress);
    };
    m_fetcher.start(fetch, [this](StudyData data) {
        m_fetching = false;
        m_data = std::move(data);
        follow();
    });
}

void StudyHost::updateResults() {
    if (m_attempted == m_study)
        return;
    m_computer.cancel();
    m_computing = m_study.results.empty() && hasData();
    m_attempted.reset();
    if (!m_computing) {
        if (m_shown.results != m_study.results) {
            m_problems = {};
            m_notesKnown = false;
        }
        m_shown = m_study;
        return;
    }
    if (m_shown.sources != m_study.sources)
        m_shown = m_study;
    m_attempted = m_study;
    const auto compute = [study = m_study, data = data(), run = m_kind.compute](const Progress& progress) {
        Problems problems;
        std::vector<Table> results = run(study, data, problems, progress);
        return std::pair(problems.hasErrors() ? std::vector<Table>() : std::move(results), problems);
    };
    m_computer.start(compute, [this, study = m_study](std::pair<std::vector<Table>, Problems> outcome) {
        store(study, std::move(outcome.first), std::move(outcome.second));
    });
}

void StudyHost::store(const Study& computed, std::vector<Table> results, Problems problems) {
    m_computing = false;
    m_problems = std::move(problems);
    m_notesKnown = true;
    m_shown = computed;
    m_shown.results = std::move(results);
    // While the page is hidden, an undo can change the study unnoticed.
    const Study* now = m_workspace.project().study(computed.name);
    Study inputs = now ? *now : Study();
    inputs.results.clear();
    if (!m_shown.results.empty()) {
        m_attempted.reset();
        if (inputs == computed)
            m_workspace.document().amend([study = m_shown](Project& project) { project.setStudy(study); });
    }
    emit changed();
}

void StudyHost::halt() {
    m_fetching = m_computing = false;
    m_shown = m_study;
    emit changed();
}

QString freeStudyName(const Project& project, const QString& wanted) {
    QString name = wanted;
    for (int number = 2; project.study(name); ++number)
        name = wanted + ' ' + QString::number(number);
    return name;
}

} // namespace tapcast
