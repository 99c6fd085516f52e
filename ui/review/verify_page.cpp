#include "core/base/tr.h"
#include "core/review/explain/step.h"
#include "core/review/item_words.h"
#include "core/review/publication.h"
#include "core/review/verify.h"
#include "ui/display.h"
#include "ui/pages/page.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QHeaderView>
#include <QLabel>
#include <QLocale>
#include <QPushButton>

namespace tapcast {
namespace {

Table findingsInWords(const Verification& verification, const Project& project) {
    const QHash<QString, QString> words = {
        {"input", Tr::tr("Input")},          {"result", Tr::tr("Result")},     {"study", Tr::tr("Study")},
        {"record", Tr::tr("Checksum")},      {"same", Tr::tr("As published")}, {"differs", Tr::tr("Differs")},
        {"unchecked", Tr::tr("Not checked")}};
    Table table = itemsInWords(verification.toTable(), project);
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        // An input is shown as it was typed. The command gives every digit of a result.
        for (const int index : {3, 4}) {
            const std::optional<double> number = parseNumber(table.text(row, index));
            if (number && table.text(row, 0) != "input")
                table.set(row, index, displayNumber(workingNumber(*number).toDouble()));
        }
        for (const int index : {0, 1})
            table.set(row, index, words.value(table.text(row, index)));
    }
    return table;
}

QString recordText(const Publication& publication) {
    const QString time = QLocale().toString(
        QDateTime::fromString(publication.time, Qt::ISODate).toLocalTime(), "d MMMM yyyy, HH:mm");
    return Tr::tr("Published by %1 on %2, with Tapcast %3.")
               .arg(publication.user, time, publication.engineVersion) +
           ' ' + publication.note + '\n' + Tr::tr("Fingerprint: %1").arg(publication.fingerprint);
}

class VerifyPage : public QWidget {
public:
    explicit VerifyPage(Workspace& workspace)
        : m_workspace(workspace), m_verdict(headingLabel({}, 1.15)), m_record(plainLabel({})),
          m_verify(pushButton(Tr::tr("Verify again"), [this] { check(); })),
          m_findings(new ResultTable(Tr::tr("Findings"))), m_runner(workspace.jobs()) {
        m_verdict->setObjectName("verdict");
        m_findings->horizontalHeader()->setStretchLastSection(true);
        m_record->setTextInteractionFlags(Qt::TextSelectableByMouse);
        setLayout(column(
            {row({stretched(column({m_verdict, m_record}, 4)),
                  column({pushButton(Tr::tr("Publish…"), [this] { askToPublish(); }), m_verify, spring()},
                         4)}),
             stretched(m_findings),
             captionLabel(Tr::tr("Verifying shows that the results follow from the inputs, not who made "
                                 "them. Compare the fingerprint with the one in the company's report."))}));
        workspace.follow(this, Workspace::Edits, [this] { check(); });
        connect(&m_runner, &JobRunner::stopped, this, [this] { say(Tr::tr("Stopped.")); });
    }

private:
    void say(const QString& verdict, LabelRole role = LabelRole::Normal) {
        m_verdict->setText(verdict);
        setRole(m_verdict, role);
    }

    void check() {
        const std::optional<Publication> publication = publicationOf(m_workspace.project());
        m_runner.cancel();
        m_findings->setTable({});
        m_verify->setEnabled(publication.has_value());
        m_record->setText(
            publication
                ? recordText(*publication)
                : Tr::tr("Publishing runs every scenario, fan and study, and stores the results "
                         "with a fingerprint of the inputs. Then save the project and send the file."));
        say(publication ? Tr::tr("Recomputing everything…") : Tr::tr("This project has not been published."));
        if (!publication)
            return;
        m_runner.start(
            [project = m_workspace.project(), path = m_workspace.projectPath()](const Progress& progress) {
                Problems problems;
                return verify(project, path, problems, {.progress = &progress}).value_or(Verification());
            },
            [this](const Verification& verification) {
                const Catalogue catalogue(m_workspace.project());
                say(verification.summary(&catalogue),
                    verification.count(Verdict::Differs) > 0 ? LabelRole::Error : LabelRole::Own);
                m_findings->setTable(findingsInWords(verification, m_workspace.project()));
                // A checksum's width would push what was found out of sight.
                m_findings->resizeColumnToContents(2);
                m_findings->setColumnWidth(2, std::min(m_findings->columnWidth(2), m_findings->width() / 2));
                m_findings->setColumnWidth(3, std::min(m_findings->columnWidth(3), m_findings->width() / 6));
            });
    }

    void askToPublish() {
        const std::optional<QString> note =
            askText(this, Tr::tr("Publish"), Tr::tr("What is being published?"), {});
        if (!note)
            return;
        say(Tr::tr("Recomputing everything…"));
        const Project before = m_workspace.project();
        m_runner.start(
            [before, path = m_workspace.projectPath(), text = *note](const Progress& progress) {
                std::pair<std::optional<Project>, Problems> outcome;
                outcome.first = publish(before, path, text, outcome.second, {.progress = &progress});
                return outcome;
            },
            [this, before](const std::pair<std::optional<Project>, Problems>& outcome) {
                // An edit made meanwhile, on another page, must not be lost.
                if (outcome.first && m_workspace.project() == before) {
                    m_workspace.document().edit(Tr::tr("Publish"), [&](Project& project) {
                        project = outcome.first.value_or(project);
                    });
                    emit m_workspace.said(Tr::tr("Published. Save the project to keep it."));
                } else if (outcome.first) {
                    emit m_workspace.said(
                        Tr::tr("Nothing was published, since the project changed meanwhile."));
                } else {
                    showProblems(this, Tr::tr("Publish"), outcome.second);
                }
                check();
            });
    }

    Workspace& m_workspace;
    QLabel* m_verdict;
    QLabel* m_record;
    QPushButton* m_verify;
    ResultTable* m_findings;
    JobRunner m_runner;
};

const PageRegistration verifyRegistration([] {
    return Page{"verify",
                Section::Review,
                10,
                Tr::tr("Publish and verify"),
                Tr::tr("Whether the stored results follow from the inputs that are in the file now."),
                [](Workspace& workspace) { return new VerifyPage(workspace); }};
});

} // namespace
} // namespace tapcast
