#include "core/base/tr.h"
#include "core/project/review_tables.h"
#include "ui/charts/forecast_charts.h"
#include "ui/classroom/lab_view.h"
#include "ui/classroom/pin_dialog.h"
#include "ui/pages/page.h"
#include "ui/panels/view_bar.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace tapcast {
namespace {

LabChart secondChart(int choice) {
    const std::array<LabChart, 5> charts = {
        quickFanChart,
        [](const LabSource& source) { return source.in(Reading::Pcc, curvesChart); },
        [](const LabSource& source) {
            return makeUpChart({{.project = source.results.project,
                                 .scenario = source.results.scenario,
                                 .forecast = source.results.forecast},
                                source.view,
                                source.progress},
                               MakeUp::Cohorts);
        },
        [](const LabSource& source) { return splitChart(source, Split::Cohort); },
        {}};
    return charts.at(choice);
}

class LabPage : public QWidget {
public:
    explicit LabPage(Workspace& workspace)
        : m_workspace(workspace), m_names(new ChoiceBox([this](const QString& name) { open(name); })),
          m_rename(flatButton(Tr::tr("Rename…"), Tr::tr("Rename this lab"), [this] { rename(); })),
          m_delete(flatButton(Tr::tr("Delete"), Tr::tr("Delete this lab"),
                              [this] { store({m_view->lab().name}); })),
          m_hint(plainLabel(
              Tr::tr("Pin the settings that you want to move. The lab is saved with the project, and "
                     "never changes a scenario."),
              LabelRole::Own)) {
        m_names->setAccessibleName(Tr::tr("Lab"));
        auto* second = new ChoiceBox(
            [this](const QString& word) { m_view->setCharts(curvesChart, secondChart(word.toInt())); }, 10);
        second->setChoices(numberedChoices({Tr::tr("Uncertainty fan"), Tr::tr("PCC"), Tr::tr("Make-up"),
                                            Tr::tr("Each cohort"), Tr::tr("Nothing")}),
                           "0");
        second->setAccessibleName(Tr::tr("Lower chart"));
        m_view = new LabView(
            workspace,
            column({m_names,
                    row({flatButton(Tr::tr("New…"), Tr::tr("Start another lab"), [this] { add(); }), m_rename,
                         m_delete, spring()},
                        0),
                    pushButton(Tr::tr("Pin a setting…"), [this] { pin(); }), m_hint},
                   4),
            row({stretched(viewBar(workspace)), second}), true, [this](const Lab& lab) { store(lab); });
        m_view->setCharts(curvesChart, secondChart(0));
        setLayout(row({m_view}));
        workspace.follow(this, Workspace::Edits, [this] { refresh(); });
    }

private:
    void open(const QString& name) {
        m_unsaved = !labNames(m_workspace.project()).contains(name);
        m_workspace.setChoice("lab", name);
        refresh();
    }

    void refresh() {
        const QStringList names = labNames(m_workspace.project());
        QString name = m_workspace.choiceOf("lab");
        if (!names.contains(name) && !m_unsaved)
            name = names.value(0, Tr::tr("First lab"));
        m_names->setChoices(choicesOf(names), name);
        m_view->setLab(labOf(m_workspace.project(), name));
        m_hint->setVisible(!names.contains(name));
        m_rename->setEnabled(names.contains(name));
        m_delete->setEnabled(names.contains(name));
    }

    void store(const Lab& lab) {
        m_unsaved = false;
        m_workspace.setChoice("lab", lab.name);
        m_workspace.document().edit(Tr::tr("Edit a lab"), [&lab](Project& project) { setLab(project, lab); });
    }

    std::optional<QString> askName(const QString& title, const QString& name) {
        return askText(this, title, Tr::tr("Name"), name, [this](const QString& typed) {
            return typed.trimmed().isEmpty() ? Tr::tr("Type a name.")
                   : labNames(m_workspace.project()).contains(typed.trimmed())
                       ? Tr::tr("The name \"%1\" is already in use.").arg(typed)
                       : QString();
        });
    }

    void add() {
        if (const std::optional<QString> name = askName(Tr::tr("Start another lab"), {}))
            open(name->trimmed());
    }

    void rename() {
        const Lab old = m_view->lab();
        const QString name = askName(Tr::tr("Rename this lab"), old.name).value_or(QString()).trimmed();
        if (name.isEmpty())
            return;
        m_workspace.setChoice("lab", name);
        m_workspace.document().edit(Tr::tr("Rename this lab"), [&](Project& project) {
            setLab(project, {old.name});
            setLab(project, {name, old.pins});
        });
    }

    void pin() {
        if (const std::optional<Pin> chosen = askForPin(this, m_workspace)) {
            Lab lab = m_view->lab();
            lab.pinAt(*chosen);
            store(lab);
        }
    }

    Workspace& m_workspace;
    ChoiceBox* m_names;
    QToolButton* m_rename;
    QToolButton* m_delete;
    QLabel* m_hint;
    LabView* m_view = nullptr;
    bool m_unsaved = false; ///< A new lab has no rows until its first pin.
};

const PageRegistration labRegistration([] {
    return Page{
        "lab",
        Section::Classroom,
        10,
        Tr::tr("Sensitivity lab"),
        Tr::tr(
            "Move any settings beside large charts, freeze a reference, or sweep one as a family of curves."),
        [](Workspace& workspace) { return new LabPage(workspace); }};
});

} // namespace
} // namespace tapcast
