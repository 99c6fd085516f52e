#include "ui/studies/screening/cleaned_menu.h"

#include "core/base/tr.h"
#include "core/io/table_writer.h"
#include "core/store/screening_study.h"
#include "ui/widgets/dialogs.h"

#include <QMenu>
#include <QPushButton>

namespace tapcast::screening {
namespace {

class CleanedButton : public QPushButton {
public:
    explicit CleanedButton(StudyHost& host)
        : QPushButton(Tr::tr("Cleaned table")), m_host(host), m_runner(host.workspace().jobs()) {
        setMinimumWidth(sizeHint().width() + 24);
        setMenu(new QMenu(this));
        menu()->addAction(Tr::tr("Export…"), this, [this] { exportTable(); });
        menu()->addAction(Tr::tr("Start a regression on it"), this, [this] {
            feed(
                {Tr::tr("%1, regression").arg(m_host.study().name), "regress", {{"formula", "use ~ season"}}},
                "regression");
        });
        menu()->addAction(Tr::tr("Start a panel study on it"), this, [this] {
            feed({Tr::tr("%1, panel").arg(m_host.study().name),
                  "panel",
                  {{"id", "location"},
                   {"time", "period"},
                   {"y", "use"},
                   {"instrument-lags", "2:4"},
                   {"collapse", "1"}}},
                 "panel");
        });
        connect(&host, &StudyHost::changed, this,
                [this] { setEnabled(m_host.hasData() && !m_host.study().results.empty()); });
    }

private:
    QString askPath(const QStringList& filters) {
        return askSavePath(this, Tr::tr("Save the cleaned table"), "cleaned.csv", filters);
    }

    void exportTable() {
        const QString path = askPath({Tr::tr("CSV (*.csv)"), Tr::tr("Workbook (*.xlsx)")});
        if (path.isEmpty())
            return;
        const auto write = [study = m_host.study(), bills = m_host.data(), path](const Progress& progress) {
            Cleaned cleaned = cleanStudy(study, bills, &progress);
            if (cleaned.table.columnCount() > 0)
                writeTables({cleaned.table}, path, cleaned.problems);
            return cleaned.problems;
        };
        m_runner.start(write, [this, path](const Problems& problems) {
            if (!problems.hasErrors())
                emit m_host.workspace().said(Tr::tr("The cleaned table is in %1.").arg(path));
            tell(problems);
        });
    }

    /// A table that is too large to embed goes to a file, which the new study is linked to.
    void feed(const Study& study, const QString& page) {
        constexpr qsizetype cleanedColumns = 8;
        const bool large = m_host.data().rowCount() * cleanedColumns > mostEmbeddedCells;
        const QString path = large ? askPath({Tr::tr("CSV (*.csv)")}) : QString();
        if (large && path.isEmpty())
            return;
        const auto prepare = [screened = m_host.study(), bills = m_host.data(),
                              path](const Progress& progress) {
            Cleaned cleaned = cleanStudy(screened, bills, &progress);
            cleaned.table.setName(studyDataName);
            StudyData data{cleaned.table, {}, cleaned.problems};
            if (data.ok() && !path.isEmpty() && writeTables({data.table}, path, data.problems))
                data.sources = {
                    {studyDataName, kinds::data, path, checksumOf(path, &progress), "type location=text\n"}};
            return data;
        };
        m_runner.start(prepare, [this, study, page](const StudyData& data) {
            tell(data.problems);
            if (data.ok())
                add(study, data, page);
        });
    }

    void add(Study study, const StudyData& data, const QString& page) {
        Workspace& workspace = m_host.workspace();
        study.name = freeStudyName(workspace.project(), study.name);
        attachData(study, data);
        emit workspace.pageWanted(page);
        workspace.document().edit(Tr::tr("Add the study %1").arg(study.name),
                                  [&study](Project& project) { project.setStudy(study); });
    }

    void tell(const Problems& problems) {
        if (!problems.empty())
            showProblems(this, text(), problems);
    }

    StudyHost& m_host;
    JobRunner m_runner;
};

} // namespace

QWidget* cleanedTableButton(StudyHost& host) {
    return new CleanedButton(host);
}

} // namespace tapcast::screening
