#include "core/base/tr.h"
#include "core/studies/profiling/tables.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/dendrogram_view.h"
#include "ui/display.h"
#include "ui/pages/page.h"
#include "ui/studies/dma/study_setup.h"
#include "ui/studies/profiling/profile_charts.h"
#include "ui/studies/study_frame.h"
#include "ui/studies/study_options.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/tabs.h"

#include <QMenu>
#include <QPushButton>

namespace tapcast::profiling {
namespace {

QWidget* indexesTab(StudyView& view) {
    QLayout* shown = view.picker("table", Tr::tr("Show"), [] {
        return std::vector<SettingWord>{{"indexes", Tr::tr("Indexes")},
                                        {"eligibility", Tr::tr("Eligibility")},
                                        {"totals", Tr::tr("Totals")},
                                        {"weights", Tr::tr("Census weights")},
                                        {"scores", Tr::tr("Factor scores")}};
    });
    return inWidget(column(
        {row({shown, spring()}),
         stretched(view.table(Tr::tr("Areas"), [&view] { return view.result(view.picked("table")); }))},
        4));
}

QWidget* definitionsTab(StudyView& view) {
    QLabel* help =
        captionLabel(Tr::tr("An index is scale × numerator ÷ denominator. Each is one or more totals joined "
                            "by + and -, and a census "
                            "column is a total under its own heading. Clear a row to drop its index."));
    QWidget* definitions = sideTableEditor(view, "definitions", Tr::tr("Definitions"), [&view] {
        Problems shownByTheFrame;
        return definitionsTable(presetDefinitions(optionsOf(view.host().study().options, shownByTheFrame)));
    });
    QWidget* types = sideTableEditor(view, "client-types", Tr::tr("Client types"), [&view] {
        const Table found = view.result("categories");
        return found.columnCount() > 0 ? found : indexTables({}).back();
    });
    return inWidget(column({help, stretched(splitter(Qt::Horizontal, definitions, types, 76, 24))}, 4));
}

QWidget* factorsTab(StudyView& view) {
    QLayout* kind = view.picker("kind", Tr::tr("Kind of index"), [&view] {
        return choicesOf(distinctIn(view.result("communalities"), "kind"));
    });
    QWidget* count = textOption(view.host(), "factors", Tr::tr("Automatic"));
    const auto ofKind = [&view](const QString& title, const QString& name) {
        return view.table(title, [&view, name] {
            return withoutColumns(rowsWhere(view.result(name), "kind", view.picked("kind")), {"kind"});
        });
    };
    QBoxLayout* side = column({row({kind, fieldLabel(Tr::tr("Factors"), count), count}),
                               stretched(ofKind(Tr::tr("Rounds"), "rounds"), 1),
                               stretched(ofKind(Tr::tr("Communalities"), "communalities"), 3)},
                              4);
    return splitter(Qt::Horizontal, view.chart([&view] { return loadingsChart(view, view.picked("kind")); }),
                    inWidget(side), 48, 52);
}

QWidget* predictionsTab(StudyView& view) {
    QLayout* variable = view.picker(
        "variable", Tr::tr("Variable"),
        [&view] { return choicesOf(distinctIn(view.result("fit"), "variable"), variableLabel); }, 24);
    QLabel* equation = plainLabel({});
    view.follow(equation, [&view, equation] {
        const Table terms = rowsWhere(view.result("regressions"), "variable", view.picked("variable"));
        const std::vector<double> estimates = numbersIn(terms, "estimate");
        QStringList parts;
        for (qsizetype row = 0; row < terms.rowCount(); ++row) {
            if (!isBlank(estimates[row]))
                parts << (row == 0
                              ? "= " + displayNumber(estimates[row], 3)
                              : displayChange(estimates[row], 3) + " × " + Field(terms, {"term"}).text(row));
        }
        equation->setText(parts.join(' '));
    });
    return inWidget(column(
        {row({variable, stretched(equation)}),
         stretched(splitter(
             Qt::Horizontal, view.chart([&view] { return predictionsChart(view, view.picked("variable")); }),
             view.chart([&view] { return validationChart(view, view.picked("variable")); }), 58, 42))},
        4));
}

QWidget* groupsTab(StudyView& view) {
    auto* tree = new DendrogramView([&view](double height) {
        if (!view.host().hasData())
            return;
        view.host().edit(Tr::tr("Move the cut of the patterns"), [height](Study& study) {
            study.options.remove("groups");
            study.options["cut"] = formatNumber(height);
        });
    });
    view.follow(tree, [&view, tree] {
        if (!view.host().isWorking() || tree->tree().labels.empty())
            tree->setTree(patternTree(view));
    });
    return splitter(Qt::Vertical, tree,
                    view.table(Tr::tr("Groups"), [&view] { return groupDescriptions(view); }), 80, 20);
}

QPushButton* flowResultsButton(StudyView& view) {
    auto* button = new QPushButton(Tr::tr("Take consumption from"));
    button->setToolTip(
        Tr::tr("Copy the consumption variables and patterns of a DMA flows study into this one"));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    view.follow(button, [&host = view.host(), button, menu] {
        QStringList names;
        for (const Study& study : host.workspace().project().studies()) {
            if (study.kind == flows::studyKind && !study.results.empty())
                names << study.name;
        }
        button->setEnabled(host.hasData() && !names.empty());
        // An action may be running when it is replaced.
        for (QAction* action : menu->actions()) {
            menu->removeAction(action);
            action->deleteLater();
        }
        for (const QString& name : std::as_const(names)) {
            menu->addAction(plainMenuText(name), button, [&host, name] {
                if (const Study* source = host.workspace().project().study(name))
                    host.edit(Tr::tr("Take consumption from %1").arg(name),
                              [source](Study& study) { takeFlowResults(study, *source); });
            });
        }
    });
    return button;
}

QWidget* profileBody(StudyHost& host) {
    StudyView& view = *new StudyView(host);
    std::vector<SettingWord> scenarios;
    for (const flows::ScenarioKind& kind : flows::scenarioKinds())
        scenarios.push_back({kind.key, kind.title});
    QWidget* scenario = choiceOption(host, "scenario", scenarios);
    scenario->setMinimumWidth(190);
    return inWidget(column(
        {row({flowResultsButton(view), fieldLabel(Tr::tr("Days"), scenario), scenario, spring(),
              patternExportButtons(view)}),
         stretched(tabbed({{Tr::tr("Indexes"), indexesTab(view)},
                           {Tr::tr("Definitions"), definitionsTab(view)},
                           {Tr::tr("Factors"), factorsTab(view)},
                           {Tr::tr("Correlations"), view.chart([&view] { return correlationsChart(view); })},
                           {Tr::tr("Predictions"), predictionsTab(view)},
                           {Tr::tr("Pattern groups"), groupsTab(view)},
                           {Tr::tr("Options and tables"), studySetup(view, optionList(), studyInputs())}},
                          2))},
        6));
}

QWidget* profilePage(Workspace& workspace) {
    const auto compute = [](const Study& study, const Table& data, Problems& problems,
                            const Progress& /*progress*/) {
        const Summary summary = analyseStudy(study, data);
        problems.add(summary.problems);
        return resultTables(summary);
    };
    const QString needs = Tr::tr("This study needs a table with a row for each area and a column for each "
                                 "index. Or give it a register of service "
                                 "connections (connection and dma), then add clients, a census and pipes, "
                                 "and it works the indexes out.");
    return studyPage(workspace, {studyKind, kinds::data, needs, "districts", compute}, profileBody);
}

const PageRegistration profileRegistration([] {
    return Page{
        "profiles",
        Section::Studies,
        50,
        Tr::tr("Area profiles"),
        Tr::tr("Relate use to census, billing and pipe data, and estimate it for areas without a meter."),
        profilePage};
});

} // namespace
} // namespace tapcast::profiling
