#include "core/base/tr.h"
#include "core/store/econometric_studies.h"
#include "core/studies/econometric/rules.h"
#include "ui/display.h"
#include "ui/pages/page.h"
#include "ui/studies/dma/study_setup.h"
#include "ui/studies/econometric/study_tabs.h"
#include "ui/studies/study_frame.h"
#include "ui/studies/study_options.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/tabs.h"

#include <QPushButton>

namespace tapcast::panel {
namespace {

Table ofPickedSegment(const StudyView& view, const QString& result) {
    return withoutColumns(rowsWhere(view.result(result), "segment", view.picked("segment")), {"segment"});
}

/// Each test under its full name, with what its outcome means.
Table testsInWords(Table tests) {
    struct Wording {
        QString label;
        QString whenSmall;
        QString otherwise;
    };
    const QMap<QString, Wording> wordings = {
        {"hansen", {Tr::tr("Hansen"), Tr::tr("Doubt the instruments"), Tr::tr("No sign of bad instruments")}},
        {"ar1",
         {Tr::tr("AR(1)"), Tr::tr("As expected of differences"), Tr::tr("Unusual: the errors may drift")}},
        {"ar2",
         {Tr::tr("AR(2)"), Tr::tr("Start the instruments at lag 3"), Tr::tr("No sign of correlated errors")}},
        {"wald", {Tr::tr("Wald"), Tr::tr("The two terms differ"), Tr::tr("The two terms may be equal")}},
        {"instruments", {Tr::tr("Instruments")}},
        {"units", {Tr::tr("Units")}},
        {"observations", {Tr::tr("Observations")}}};
    const int note = tests.indexOf("note");
    const std::vector<double> chances = numbersIn(tests, "p");
    for (qsizetype row = 0; note > 0 && row < tests.rowCount(); ++row) {
        const Wording wording = wordings.value(tests.text(row, 0), {tests.text(row, 0)});
        tests.set(row, 0, wording.label);
        if (!isBlank(chances[row]))
            tests.set(row, note, chances[row] < 0.05 ? wording.whenSmall : wording.otherwise);
    }
    if (const int statistic = tests.indexOf("statistic");
        statistic >= 0 && !tests.column(statistic).isText()) {
        const QList<double> values = tests.column(statistic).numbers();
        tests.setHeading(statistic, numberHeading("statistic", Tr::tr("Value"), -1));
        for (qsizetype row = 0; row < values.size(); ++row)
            tests.set(row, statistic, std::round(100 * values[row]) / 100);
    }
    if (const int degrees = tests.indexOf("df"); degrees >= 0 && !tests.column(degrees).isText())
        tests.setHeading(degrees, numberHeading("df", Tr::tr("df"), 0));
    return tests;
}

QWidget* panelFitTab(StudyView& view) {
    QLayout* segment = view.picker(
        "segment", Tr::tr("Segment"),
        [&view] {
            return choicesOf(distinctIn(view.result("coefficients"), "segment"),
                             [](const QString& name) { return name.isEmpty() ? Tr::tr("All") : name; });
        },
        20);
    return inWidget(column(
        {row({segment, switchOption(view.host(), "system", Tr::tr("System GMM")),
              switchOption(view.host(), "collapse", Tr::tr("Collapse instruments")), spring()}),
         stretched(splitter(
             Qt::Horizontal,
             view.table(Tr::tr("Coefficients"), [&view] { return ofPickedSegment(view, "coefficients"); }),
             view.table(Tr::tr("Tests"), [&view] { return testsInWords(ofPickedSegment(view, "tests")); }),
             50, 50))},
        4));
}

Chart elasticitiesChart(const Table& table) {
    Chart chart{.title = Tr::tr("Long-run price elasticities"),
                .headline = Tr::tr(
                    "Each bar is the 95% interval. At −0.2, a price 10% higher lowers use by about 2%."),
                .x = {Tr::tr("Segment")},
                .y = {Tr::tr("Elasticity (% change in use for 1% in price)"), AxisKind::Number, 3, true},
                .series = {{Tr::tr("Price rise"), Mark::Bars, 0}, {Tr::tr("Price fall"), Mark::Bars, 1}},
                .table = table,
                .sideways = true};
    const std::array<QString, 2> columns = {"rise", "fall"};
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        for (size_t side = 0; side < columns.size(); ++side) {
            const double value = Field(table, {columns[side]}).number(row);
            const double margin = 1.96 * Field(table, {columns[side] + "_error"}).number(row);
            if (isBlank(value + margin))
                continue;
            Series& bars = chart.series[side];
            bars.append(static_cast<double>(chart.x.names.size()), value - margin);
            bars.high << value + margin;
            bars.labels << displayNumber(value, 3) + " ± " + displayNumber(margin, 3);
            chart.x.names << (side == 0 ? Tr::tr("%1: rise") : Tr::tr("%1: fall")).arg(table.text(row, 0));
        }
    }
    std::erase_if(chart.series, [](const Series& bars) { return bars.x.isEmpty(); });
    return chart.isEmpty()
               ? emptyChart(
                     Tr::tr("Elasticities need meter reads and a prices table in which the price changes."))
               : chart;
}

QWidget* panelLevelsTab(StudyView& view) {
    QLabel* help =
        captionLabel(Tr::tr("What each kind of property settles at, at the last price and in average "
                            "weather. A forecast with the panel model multiplies these by its dwellings."));
    QPushButton* use = pushButton(Tr::tr("Use in a forecast"),
                                  [&view] { emit view.host().workspace().pageWanted("price"); });
    return inWidget(
        column({row({stretched(help), use}), stretched(view.table(Tr::tr("Levels"), "levels"))}, 4));
}

QWidget* panelSegmentsTab(StudyView& view) {
    QLayout* shown = view.picker(
        "listed", Tr::tr("Show"),
        [&view] {
            return std::vector<SettingWord>{
                {"segments", Tr::tr("Segments")},
                {"unmatched", Tr::tr("Unmatched properties (%1)").arg(view.result("unmatched").rowCount())}};
        },
        24);
    QWidget* found = inWidget(column(
        {row({shown, spring()}),
         stretched(view.table(Tr::tr("Segments"), [&view] { return view.result(view.picked("listed")); }))},
        4));
    return splitter(Qt::Vertical, rulesEditor(view, econometric::residentialPreset), found, 55, 45);
}

QWidget* panelBody(StudyHost& host) {
    StudyView& view = *new StudyView(host);
    QWidget* elasticities = splitter(
        Qt::Vertical, view.chart([&view] { return elasticitiesChart(view.result("elasticities")); }),
        view.table(Tr::tr("Elasticities"),
                   [&view] {
                       return withoutColumns(view.result("elasticities"), {priceRiseTerm, priceFallTerm});
                   }),
        72, 28);
    return tabbed({{Tr::tr("Fit"), panelFitTab(view)},
                   {Tr::tr("Elasticities"), elasticities},
                   {Tr::tr("Hindcast"), hindcastTab(view)},
                   {Tr::tr("Weather"), otherWeatherTab(view)},
                   {Tr::tr("Levels"), panelLevelsTab(view)},
                   {Tr::tr("Segments"), panelSegmentsTab(view)},
                   {Tr::tr("Options and tables"), studySetup(view, optionList(), studyInputs())}});
}

QWidget* panelPage(Workspace& workspace) {
    const QString needs = Tr::tr("This study needs meter reads: a row for each, with its property, start, "
                                 "end and volume. Then add properties, weather and "
                                 "prices. It also fits any panel with a row for each unit and period, once "
                                 "you name its columns under Options and tables.");
    const auto compute = [](const Study& study, const Table& data, Problems& problems,
                            const Progress& progress) {
        return analyseStudy(study, data, problems, &progress);
    };
    return studyPage(workspace, {panelKind, kinds::data, needs, "whole-system", compute, true}, panelBody);
}

const PageRegistration panelRegistration([] {
    return Page{"panel",
                Section::Studies,
                20,
                Tr::tr("Panel"),
                Tr::tr("How homes respond to price and weather, from their meter reads."),
                panelPage};
});

} // namespace
} // namespace tapcast::panel
