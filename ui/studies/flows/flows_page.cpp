#include "core/base/tr.h"
#include "core/studies/flows/tables.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/dendrogram_view.h"
#include "ui/pages/page.h"
#include "ui/studies/dma/study_setup.h"
#include "ui/studies/flows/event_review.h"
#include "ui/studies/flows/flow_charts.h"
#include "ui/studies/study_frame.h"
#include "ui/studies/study_options.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/tabs.h"

#include <QCompleter>
#include <QLineEdit>
#include <QLocale>
#include <QPushButton>
#include <QTimeZone>

namespace tapcast::flows {
namespace {

std::vector<SettingWord> seasonChoices(const std::vector<Season>& seasons) {
    std::vector<SettingWord> choices;
    choices.reserve(seasons.size());
    for (const Season season : seasons)
        choices.push_back({keyOf(season), seasonLabel(keyOf(season))});
    return choices;
}

QWidget* checksTab(StudyView& view) {
    QPushButton* save = pushButton(Tr::tr("Export cleaned flows…"), [&view] {
        const StudyHost& host = view.host();
        exportTables(qobject_cast<QWidget*>(host.parent()), "clean",
                     [study = host.shown(), data = host.data()] {
                         return std::vector{resultTable(analyseStudy(study, data), "clean")};
                     });
    });
    view.follow(save, [&view, save] {
        save->setEnabled(view.host().hasData() && !view.host().shown().results.empty());
    });
    const auto titled = [&view](const QString& title, const QString& result, const QStringList& columns) {
        QWidget* table =
            view.table(title, [&view, result, columns] { return onlyColumns(view.result(result), columns); });
        return stretched(column({headingLabel(title), stretched(table)}, 4));
    };
    return inWidget(
        column({stretched(row({stretched(titled(Tr::tr("Readings"), "summary",
                                                {"dma", "step_minutes", "readings", "repeats", "rejected",
                                                 "filled", "availability", "untested"}),
                                         3),
                               stretched(titled(Tr::tr("Left out before averaging"), "rejected",
                                                {"meter", "time", "flow", "reason", "line"}),
                                         2)})),
                titled(Tr::tr("Before and after cleaning"), "summary",
                       {"dma", "removed_share", "min_before", "min_after", "max_before", "max_after",
                        "mean_before", "mean_after"}),
                row({spring(), save})}));
}

void setCut(StudyView& view, std::optional<double> height) {
    const QString dma = view.picked("dma");
    Table cuts("cuts", {{"dma"}, {"height", ColumnType::Number}});
    if (height)
        cuts.appendRow({dma, *height});
    reviseSideTable(view.host(), Tr::tr("Move the cut of %1").arg(dma), cuts,
                    [&](const Table& table, qsizetype row) { return table.text(row, 0) == dma; });
}

/// Without a month, gives every month back to the tree.
void setSeason(StudyView& view, std::optional<int> month, const QString& season = {}) {
    const QString dma = view.picked("dma");
    Table seasons("seasons", {{"dma"}, {"month", ColumnType::Number}, {"season"}});
    if (month)
        seasons.appendRow({dma, 1.0 * *month, season});
    reviseSideTable(view.host(), Tr::tr("Set the seasons of %1").arg(dma), seasons,
                    [&](const Table& table, qsizetype row) {
                        return table.text(row, 0) == dma && (!month || table.column(1).number(row) == *month);
                    });
}

QLayout* monthChoice(StudyView& view, int month) {
    auto* box = new ChoiceBox([&view, month](const QString& season) { setSeason(view, month, season); }, 5);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed); // Twelve must fit a small screen.
    const QString name = QLocale().monthName(month, QLocale::ShortFormat);
    QLabel* label = fieldLabel(name, box);
    view.follow(box, [&view, month, box, label, name] {
        const Table months = rowsWhere(view.result("months"), "dma", view.picked("dma"));
        const Table own = rowsWhere(months, "month", QString::number(month));
        box->setChoices(seasonChoices({Season::Winter, Season::Summer, Season::Neither}),
                        distinctIn(own, "season").value(0));
        box->setEnabled(view.host().hasData() && !own.isEmpty());
        const bool overruled = distinctIn(own, "overruled").contains("1");
        label->setText(overruled ? Tr::tr("%1 (yours)").arg(name) : name);
        setRole(label, overruled ? LabelRole::Own : LabelRole::Muted);
    });
    return column({label, box}, 2);
}

QWidget* seasonsTab(StudyView& view) {
    auto* tree = new DendrogramView([&view](double height) {
        if (view.host().hasData())
            setCut(view, height);
    });
    // While the study is recomputed its old results must not pull the cut back.
    view.follow(tree, [&view, tree] {
        if (!view.host().isWorking() || tree->tree().labels.empty())
            tree->setTree(monthTree(view, view.picked("dma")));
    });
    QBoxLayout* months = row({}, 3);
    for (int month = 1; month <= 12; ++month)
        months->addLayout(monthChoice(view, month), 1);
    QPushButton* reset = pushButton(Tr::tr("Reset"), [&view] {
        setCut(view, std::nullopt);
        setSeason(view, std::nullopt);
    });
    reset->setToolTip(Tr::tr("Take back this DMA's cut and the seasons that you chose"));
    view.follow(reset, [&view, reset] { reset->setEnabled(view.host().hasData()); });
    months->addWidget(reset, 0, Qt::AlignBottom);
    return inWidget(column({stretched(tree), months}, 4));
}

QWidget* weekdaysTab(StudyView& view) {
    QLayout* season = view.picker("season", Tr::tr("Season"), [] {
        return seasonChoices({Season::Winter, Season::Summer});
    });
    auto* tree = new DendrogramView;
    view.follow(
        tree, [&view, tree] { tree->setTree(weekdayTree(view, view.picked("dma"), view.picked("season"))); });
    QLabel* help = captionLabel(Tr::tr("The scenarios use working days, Saturdays and Sundays. The tree "
                                       "shows how well those fit this DMA."));
    return inWidget(column({row({season, stretched(help)}), stretched(tree)}, 4));
}

QWidget* patternsTab(StudyView& view) {
    QLayout* days = view.picker("days", Tr::tr("Compare"), [] {
        return std::vector<SettingWord>{{"W,S,all", Tr::tr("Seasons")},
                                        {"WW,WS,WH", Tr::tr("Winter days")},
                                        {"SW,SS,SH", Tr::tr("Summer days")},
                                        {"WW,SW", Tr::tr("Working days")}};
    });
    ChartView* chart = view.chart(
        [&view] { return patternChart(view, view.picked("dma"), view.picked("days").split(',')); });
    return inWidget(column({row({days, spring(), patternExportButtons(view)}), stretched(chart)}, 4));
}

Table blankSizes(const StudyView& view) {
    Table sizes("areas", {dmaHeading(), numberHeading("clients", Tr::tr("Clients"), 0),
                          numberHeading("connections", Tr::tr("Connections"), 0),
                          numberHeading("population", Tr::tr("Population"), 0)});
    for (const QString& dma : distinctIn(view.result("summary"), "dma"))
        sizes.appendRow({dma});
    return sizes;
}

QWidget* variablesTab(StudyView& view) {
    QLayout* scenario = view.picker(
        "scenario", Tr::tr("Scenario"),
        [] {
            std::vector<SettingWord> choices;
            for (const ScenarioKind& kind : scenarioKinds())
                choices.push_back({kind.key, kind.title});
            return choices;
        },
        20);
    QLayout* variable = view.picker(
        "variable", Tr::tr("Variable"),
        [] {
            const Table variables = withoutColumns(resultTable({}, "variables"),
                                                   {"dma", "scenario", "days", "losses", "mean_use"});
            std::vector<SettingWord> choices;
            for (const Column& column : variables.columns()) {
                if (!column.name().startsWith("reference_"))
                    choices.push_back({column.name(), column.heading().label()});
            }
            return choices;
        },
        24);
    ChartView* chart =
        view.chart([&view] { return variableChart(view, view.picked("scenario"), view.picked("variable")); });
    QWidget* sizes =
        sideTableEditor(view, "areas", Tr::tr("Area sizes"), [&view] { return blankSizes(view); });
    QWidget* table = view.table(Tr::tr("Consumption variables"), [&view] {
        return rowsWhere(view.result("variables"), "dma", view.picked("dma"));
    });
    return inWidget(column(
        {row({scenario, variable, spring()}),
         stretched(splitter(Qt::Vertical, splitter(Qt::Horizontal, chart, sizes, 68, 32), table, 64, 36))},
        4));
}

QLayout* timeZoneField(StudyHost& host) {
    QWidget* field = textOption(host, "timezone", Tr::tr("UTC, or as written"));
    QStringList zones;
    for (const QByteArray& zone : QTimeZone::availableTimeZoneIds())
        zones << QString::fromUtf8(zone);
    auto* completer = new QCompleter(zones, field);
    completer->setFilterMode(Qt::MatchContains);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    QObject::connect(completer, qOverload<const QString&>(&QCompleter::activated), field,
                     [&host](const QString& zone) { host.setOption("timezone", zone); });
    qobject_cast<QLineEdit*>(field)->setCompleter(completer);
    field->setFixedWidth(150);
    return row({fieldLabel(Tr::tr("Time zone"), field), field});
}

QWidget* flowsBody(StudyHost& host) {
    StudyView& view = *new StudyView(host);
    QLayout* dma = view.picker(
        "dma", Tr::tr("DMA"), [&view] { return choicesOf(distinctIn(view.result("summary"), "dma")); }, 16);
    QLabel* headline = plainLabel({});
    view.follow(headline,
                [&view, headline] { headline->setText(cleaningHeadline(view, view.picked("dma"))); });
    return inWidget(column(
        {row({dma, stretched(headline), timeZoneField(host)}, 14),
         stretched(tabbed({{Tr::tr("Events"), eventReview(view)},
                           {Tr::tr("Data checks"), checksTab(view)},
                           {Tr::tr("Seasons"), seasonsTab(view)},
                           {Tr::tr("Weekdays"), weekdaysTab(view)},
                           {Tr::tr("Patterns"), patternsTab(view)},
                           {Tr::tr("Variables"), variablesTab(view)},
                           {Tr::tr("Options and tables"), studySetup(view, optionList(), studyInputs())}}))},
        6));
}

QWidget* flowsPage(Workspace& workspace) {
    const auto compute = [](const Study& study, const Table& data, Problems& problems,
                            const Progress& progress) {
        const Summary summary = analyseStudy(study, data, &progress);
        problems.add(summary.problems);
        return savedResults(summary);
    };
    const QString needs = Tr::tr(
        "This study needs logger readings: a time and a column for each district metered area (DMA), or the "
        "columns dma, time and flow. Steps may be uneven. A few weeks are enough to find events, and a year "
        "to find seasons.");
    return studyPage(workspace, {studyKind, kinds::flows, needs, "districts", compute, true}, flowsBody);
}

const PageRegistration flowsRegistration([] {
    return Page{
        "flows",
        Section::Studies,
        40,
        Tr::tr("DMA flows"),
        Tr::tr("Clean logger data, then find each district's seasons, peaking factors and daily patterns."),
        flowsPage};
});

} // namespace
} // namespace tapcast::flows
