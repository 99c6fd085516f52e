#include "ui/importing/new_project_guide.h"

#include "core/base/tr.h"
#include "core/project/check.h"
#include "core/project/edit_names.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"
#include "ui/importing/import_flow.h"
#include "ui/panels/setting_editor.h"
#include "ui/panels/table_editor.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QDialog>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>

#include <algorithm>
#include <utility>

namespace tapcast {
namespace {

/// The last year whose annual return can be in.
int lastWholeYear() {
    return yearOf(QDate::currentDate(), 4) - 1;
}

/// Gives each zone that has no return its two rows, and dates the rows that are still empty.
void prepareReturns(Project& project, int year) {
    Table returns = project.table(tables::annualReturn);
    const QStringList reported = returns.column("zone").distinct();
    for (const QString& zone : project.zones()) {
        for (const QString& status : reported.contains(zone)
                                         ? QStringList()
                                         : findSchema(tables::annualReturn)->column("status")->choices)
            returns.appendRow({zone, blank, status});
    }
    for (qsizetype row = 0; row < returns.rowCount(); ++row) {
        if (returns.column("ml_d").isBlank(row) && !returns.column("zone").isBlank(row))
            returns.set(row, returns.indexOf("year"), static_cast<double>(year));
    }
    project.setTable(returns);
}

/// Figures typed under one base year go with the choice of another. A history of several years stays put.
void redateReturns(Project& project, int from, int to) {
    Table returns = project.table(tables::annualReturn);
    const Column years = returns.column("year");
    if (!std::ranges::all_of(years.numbers(), [from](double year) { return isBlank(year) || year == from; }))
        return;
    for (qsizetype row = 0; row < returns.rowCount(); ++row) {
        if (!years.isBlank(row))
            returns.set(row, returns.indexOf("year"), static_cast<double>(to));
    }
    project.setTable(returns);
}

/// The growth forecast's own figures for the year, to check the return against.
QString growthHint(const Project& project, int year) {
    constexpr qsizetype mostZones = 4;
    const Table& growth = project.table(tables::growth);
    QStringList zones;
    for (qsizetype row = 0; row < growth.rowCount() && zones.size() < mostZones; ++row) {
        if (growth.column("year").number(row) == year && !growth.column("population").isBlank(row))
            zones << Tr::tr("%1 has %2 people in %3 homes")
                         .arg(growth.column("zone").text(row),
                              displayNumber(growth.column("population").number(row), 0),
                              displayNumber(growth.column("properties").number(row), 0));
    }
    return zones.isEmpty() ? QString()
                           : Tr::tr("In the growth forecast for that year, %1.").arg(zones.join("; "));
}

/// Works on a project of its own, so that giving up leaves the open one alone.
class NewProjectGuide : public QDialog {
public:
    explicit NewProjectGuide(QWidget* parent)
        : QDialog(parent), m_steps(new QStackedWidget), m_title(headingLabel({}, 1.3)),
          m_status(plainLabel({}, LabelRole::Error)),
          m_back(button(Tr::tr("Back"), [this] { turnTo(m_steps->currentIndex() - 1); })),
          m_next(button({}, [this] { turnTo(m_steps->currentIndex() + 1); })) {
        setWindowTitle(Tr::tr("New project"));
        resize(1060, 640);
        for (QWidget* step : {growthStep(), returnsStep(), forecastStep()})
            m_steps->addWidget(step);
        setLayout(column(
            {m_title, stretched(m_steps),
             row({stretched(m_status), button(Tr::tr("Cancel"), [this] { reject(); }), m_back, m_next})}));
        layout()->setContentsMargins(16, 12, 16, 12);
        connect(&m_workspace, &Workspace::resultsChanged, this, &NewProjectGuide::showStatus);
        connect(&m_workspace, &Workspace::refused, this,
                [this](const Problems& problems) { say(problems.list().front()); });
        new QShortcut(QKeySequence::Undo, this, [this] { m_workspace.document().undoStack().undo(); });
        m_workspace.document().reset({});
        turnTo(0);
    }

    /// The steps refer to the workspace, which is a member and would otherwise go first.
    ~NewProjectGuide() override { delete m_steps; }

    const Project& project() const { return m_workspace.project(); }

    void reject() override {
        if (project() == Project() ||
            askChoice(this, windowTitle(), Tr::tr("Leave, and lose what you have entered?"),
                      {Tr::tr("Leave")}))
            QDialog::reject();
    }

private:
    /// Enter belongs to the tables, so no button is a default.
    static QPushButton* button(const QString& text, std::function<void()> onClick) {
        QPushButton* made = pushButton(text, std::move(onClick));
        made->setAutoDefault(false);
        return made;
    }

    QWidget* growthStep() {
        return inWidget(column(
            {plainLabel(
                 Tr::tr("Each zone needs a forecast of its people and homes. Take it from the Office for "
                        "National Statistics' "
                        "household projections as downloaded, from a file of your own, or type it in.")),
             row({button(Tr::tr("From the ONS projections…"), [this] { importAreas(this, m_workspace); }),
                  button(Tr::tr("From a file…"), [this] { askToImport(this, m_workspace, tables::growth); }),
                  button(Tr::tr("Add a zone to type in…"), [this] { addTypedZone(); }), spring()}),
             stretched(new TableEditor(m_workspace, tables::growth))}));
    }

    QWidget* returnsStep() {
        QLabel* hint = captionLabel({});
        auto* year = new ChoiceBox([this, hint](const QString& word) {
            dateReturns(std::exchange(m_year, word.toInt()));
            hint->setText(growthHint(project(), m_year));
        });
        std::vector<SettingWord> years;
        for (int each = m_year + 1; each > m_year - 15; --each)
            years.push_back({QString::number(each), formatYear(each)});
        year->setChoices(years, QString::number(m_year));
        m_workspace.follow(year, Workspace::Edits, [this, hint, year, years] {
            // Undo, or typing, may have given the returns another year.
            const QList<double> dated = project().table(tables::annualReturn).column("year").numbers();
            if (!dated.isEmpty() && dated.count(dated.front()) == dated.size())
                m_year = static_cast<int>(dated.front());
            year->setChoices(years, QString::number(m_year));
            hint->setText(growthHint(project(), m_year));
        });
        return inWidget(column(
            {plainLabel(Tr::tr(
                 "The forecast starts from one year's annual return. Type or paste each zone's people, homes "
                 "and household demand, for measured and unmeasured homes.")),
             row({fieldLabel(Tr::tr("Base year"), year), year, stretched(hint)}),
             stretched(new TableEditor(m_workspace, tables::annualReturn))}));
    }

    QWidget* forecastStep() {
        QBoxLayout* editors = column(
            {new SettingEditor(m_workspace, "final_year"), new SettingEditor(m_workspace, "rebase"),
             new SettingEditor(m_workspace, "factor.dry"),
             plainLabel(
                 Tr::tr("Everything else starts at its default. Metering, trends, weather and targets each "
                        "have a page of their own."),
                 LabelRole::Muted),
             spring()});
        auto* chart = new LiveChart(
            m_workspace, [](const ChartSource& source) { return splitChart(source, Split::Zone); });
        return splitter(Qt::Horizontal, scrolling(editors), chart, 38, 62);
    }

    void addTypedZone() {
        const auto objection = [this](const QString& name) {
            return objectionToName(project(), NameKind::Zone, name);
        };
        if (const std::optional<QString> zone =
                askText(this, Tr::tr("Add zone"), Tr::tr("Name"), {}, objection))
            m_workspace.document().edit(Tr::tr("Add zone"), [&](Project& edited) {
                addZone(edited, *zone, m_year, Settings(edited, {}).year("final_year").value());
            });
    }

    void dateReturns(int before) {
        m_workspace.document().edit(Tr::tr("Choose the base year"), [this, before](Project& edited) {
            redateReturns(edited, before, m_year);
            prepareReturns(edited, m_year);
        });
    }

    void turnTo(int step) {
        const QStringList titles = {Tr::tr("1 of 3: Zones and their growth"), Tr::tr("2 of 3: The base year"),
                                    Tr::tr("3 of 3: Your first forecast")};
        if (step == titles.size())
            return accept();
        if (step == 1)
            dateReturns(m_year);
        m_steps->setCurrentIndex(step);
        m_title->setText(titles[step]);
        m_back->setEnabled(step > 0);
        m_next->setText(step + 1 == titles.size() ? Tr::tr("Finish") : Tr::tr("Next"));
        showStatus();
    }

    void say(const Problem& problem) { m_status->setText(describe(problem).section(": ", 1)); }

    /// An empty cell is only work still to do. Nothing stops the user going on: all can be mended later.
    void showStatus() {
        const QString table =
            QStringList{tables::growth, tables::annualReturn}.value(m_steps->currentIndex());
        const Problems& problems = m_workspace.results().problems;
        const auto found = std::ranges::find_if(problems, [&table](const Problem& problem) {
            return problem.severity == Severity::Error &&
                   (table.isEmpty() || (problem.place.table == table && !problem.value.isEmpty()));
        });
        if (found == problems.end())
            m_status->clear();
        else
            say(*found);
    }

    Workspace m_workspace;
    int m_year = lastWholeYear();
    QStackedWidget* m_steps;
    QLabel* m_title;
    QLabel* m_status;
    QPushButton* m_back;
    QPushButton* m_next;
};

} // namespace

std::optional<Project> guideNewProject(QWidget* parent) {
    NewProjectGuide guide(parent);
    return guide.exec() == QDialog::Accepted ? std::optional(guide.project()) : std::nullopt;
}

} // namespace tapcast
