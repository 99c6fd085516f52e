#include "core/base/tr.h"
#include "core/store/regression_study.h"
#include "ui/charts/chart_view.h"
#include "ui/display.h"
#include "ui/studies/regression/fit_charts.h"
#include "ui/studies/regression/results.h"
#include "ui/studies/regression/tabs.h"
#include "ui/studies/study_files.h"
#include "ui/studies/study_options.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QMenu>
#include <QPushButton>
#include <QStackedWidget>

namespace tapcast::regression {
namespace {

void loadMap(StudyHost& host, QWidget* parent, const QString& title) {
    const QString path = askOpenPath(parent, title, {Tr::tr("GeoJSON (*.geojson *.json)")});
    if (path.isEmpty())
        return;
    Problems problems;
    Table map;
    waitFor(
        [&, subzones = host.study().table(subzonesName)] { map = readSubzoneMap(path, subzones, problems); });
    if (!problems.empty())
        showProblems(parent, title, problems);
    if (!problems.hasErrors())
        host.edit(
            Tr::tr("Load the map"), [&map](Study& study) { study.setTable(map); },
            StudyHost::Effect::KeepResults);
}

QWidget* oneColumnView(StudyHost& host) {
    auto* distribution = new ChartView;
    auto* byYear = new ChartView;
    const auto draw = [&host, distribution, byYear](const QString& name) {
        distribution->setChart(distributionChart(host.shown(), name));
        byYear->setChart(meanByYearChart(host.shown(), name));
    };
    auto* box = new ChoiceBox(draw, 16);
    box->setObjectName("exploredColumn");
    QWidget* view = inWidget(column({row({fieldLabel(Tr::tr("Column"), box), box, spring()}),
                                     stretched(row({stretched(distribution), stretched(byYear)}))}));
    followResults(host, view, [box, draw](const Study& study) {
        const QStringList names = Result(study, "distributions").distinct("column");
        box->setChoices(choicesOf(names), names.contains(box->word()) ? box->word()
                                          : names.contains("phc")     ? "phc"
                                                                      : names.value(0));
        draw(box->word());
    });
    return view;
}

} // namespace

QWidget* pickedView(const QString& name, const std::vector<std::pair<QString, QWidget*>>& views) {
    auto* stack = new QStackedWidget;
    QStringList titles;
    for (const auto& [title, view] : views) {
        titles << title;
        stack->addWidget(view);
    }
    auto* box = new ChoiceBox([stack](const QString& word) { stack->setCurrentIndex(word.toInt()); }, 30);
    box->setObjectName(name);
    box->setChoices(numberedChoices(titles), "0");
    return inWidget(column({row({fieldLabel(Tr::tr("Show"), box), box, spring()}), stretched(stack)}, 6));
}

QWidget* sideTableButton(StudyHost& host, const QString& table, const QString& title, const QString& help) {
    auto* button = new QPushButton;
    button->setToolTip(plainTip(help));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    menu->addAction(Tr::tr("Load…"), [&host, button, table, title] {
        if (table == mapName)
            return loadMap(host, button, title);
        // Only the study's main data is fetched from a link.
        if (const std::optional<StudyData> data =
                askForStudyData(button, host.workspace(), kinds::data, table))
            host.load({data->table, {}, data->problems}, false, false);
    });
    QAction* remove = menu->addAction(Tr::tr("Remove"), [&host, table] {
        host.edit(Tr::tr("Remove %1 from the study").arg(table),
                  [&table](Study& study) { study.removeTable(table); });
    });
    QObject::connect(&host, &StudyHost::changed, button, [&host, button, remove, table, title] {
        remove->setEnabled(host.study().has(table));
        button->setText(host.study().has(table) ? title : Tr::tr("%1: none").arg(title));
    });
    return button;
}

std::function<std::vector<SettingWord>()> columnChoices(const StudyHost& host, const SettingWord& first) {
    return [&host, first] {
        QStringList names = columnNames(modelledTable(host));
        names.removeAll(first.word);
        std::vector<SettingWord> choices = choicesOf(names);
        choices.insert(choices.begin(), first);
        return choices;
    };
}

QWidget* prepareTab(StudyHost& host) {
    const auto one = [] { return 1.0; };
    QLayout* files = row(
        {switchOption(host, "daily", Tr::tr("The data is daily: property, date, litres, flags")), spring(),
         sideTableButton(host, surveysName, Tr::tr("Surveys"),
                         Tr::tr("property, valid_from, valid_to, and the answers")),
         sideTableButton(host, propertiesName, Tr::tr("Property records"),
                         Tr::tr("property, meter_date, and anything else about the home"))});
    QLayout* rules = row(
        {stretched(labelled(Tr::tr("Flags that drop a day"),
                            textOption(host, "drop-flags", Tr::tr("Every flag")),
                            Tr::tr("Their names, with commas between; or none.")),
                   3),
         stretched(labelled(Tr::tr("Fewest days in a year"), numberOption(host, "min-days", one, 1, 366)), 2),
         stretched(labelled(Tr::tr("Years start in month"),
                            numberOption(
                                host, "year-start-month", [] { return 4.0; }, 1, 12)),
                   2),
         stretched(labelled(Tr::tr("Treat as gaps"),
                            textOption(host, "erase", Tr::tr("showers if showers == 0")),
                            Tr::tr("A column, \"if\" and a test: for zeros that mean \"not asked\".")),
                   3)});
    return inWidget(
        column({files, rules,
                stretched(pickedView(
                    "prepared",
                    {{Tr::tr("What each rule removed"), resultChart(host, removedChart)},
                     {Tr::tr("Flags"), resultTable(host, "flags", Tr::tr("Combinations of flags"))},
                     {Tr::tr("The prepared table"),
                      resultTable(host, "homes", Tr::tr("A row for each property, survey and year"))}}))},
               6));
}

QWidget* exploreTab(StudyHost& host) {
    return pickedView(
        "explored",
        {{Tr::tr("One column"), oneColumnView(host)},
         {Tr::tr("Missing values and ranges"), resultTable(host, "columns", Tr::tr("Every column"))},
         {Tr::tr("Duplicates"),
          resultTable(host, "duplicates",
                      Tr::tr("Rows that repeat an earlier one, or its property and year"))},
         {Tr::tr("Correlations"), resultTable(host, "correlations", Tr::tr("Between numbers"))},
         {Tr::tr("Chi-square"), resultTable(host, "associations", Tr::tr("Between categories"))}});
}

} // namespace tapcast::regression
