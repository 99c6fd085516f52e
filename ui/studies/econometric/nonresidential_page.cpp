#include "core/base/tr.h"
#include "core/store/econometric_studies.h"
#include "core/studies/econometric/rules.h"
#include "ui/display.h"
#include "ui/pages/page.h"
#include "ui/studies/dma/study_setup.h"
#include "ui/studies/econometric/study_tabs.h"
#include "ui/studies/study_frame.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/tabs.h"

namespace tapcast::nonresidential {
namespace {

Table ofPickedSeries(const StudyView& view, const QString& result) {
    return withoutColumns(rowsWhere(rowsWhere(view.result(result), "zone", view.picked("zone")), "segment",
                                    view.picked("segment")),
                          {"zone", "segment"});
}

Chart monthlyUseChart(const StudyView& view) {
    const Table months = ofPickedSeries(view, "series");
    const std::vector<double> levels = numbersIn(ofPickedSeries(view, "levels"), "level");
    if (levels.empty() || months.indexOf("month") != 0 || months.column(0).isText() ||
        months.indexOf("litres") < 0)
        return emptyChart(Tr::tr("There is no such series."));
    const auto line = [&months](const QString& column, const QString& name, Mark mark, int colour) {
        const std::vector<double> values = numbersIn(months, column);
        return tapcast::Series{
            name, mark, colour, months.column(0).numbers(), {values.begin(), values.end()}};
    };
    return {.title = view.picked("segment") + ": " + zoneLabel(view.picked("zone")),
            .headline =
                Tr::tr("The forecast carries forward a level of %1.").arg(displayNumber(levels.front(), 0)),
            .x = {Tr::tr("Month"), AxisKind::Dates},
            .y = {months.column("litres").heading().label(), AxisKind::Number, 0},
            .series = {line("corrected", Tr::tr("Without season and weather"), Mark::Line, 0),
                       line("litres", Tr::tr("Actual"), Mark::Thin, -1)},
            .guides = {{Qt::Horizontal, levels.front()}}};
}

QWidget* monthlyUseTab(StudyView& view) {
    QLayout* zone = view.picker("zone", Tr::tr("Zone"), [&view] {
        return choicesOf(distinctIn(view.result("levels"), "zone"), zoneLabel);
    });
    QLayout* segment = view.picker(
        "segment", Tr::tr("Segment"),
        [&view] {
            return choicesOf(
                distinctIn(rowsWhere(view.result("levels"), "zone", view.picked("zone")), "segment"));
        },
        20);
    const auto tableOfSeries = [&view](const QString& title, const QString& result) {
        return view.table(title, [&view, result] { return ofPickedSeries(view, result); });
    };
    QWidget* tables = splitter(Qt::Vertical, tableOfSeries(Tr::tr("Coefficients"), "coefficients"),
                               tableOfSeries(Tr::tr("Seasonal factors"), "seasons"), 38, 62);
    return inWidget(
        column({row({zone, segment, spring()}),
                stretched(splitter(Qt::Horizontal, view.chart([&view] { return monthlyUseChart(view); }),
                                   tables, 55, 45))},
               4));
}

QWidget* nonResidentialBody(StudyHost& host) {
    StudyView& view = *new StudyView(host);
    return tabbed({{Tr::tr("Series"), monthlyUseTab(view)},
                   {Tr::tr("Hindcast"), hindcastTab(view)},
                   {Tr::tr("Weather"), otherWeatherTab(view)},
                   {Tr::tr("Levels"), splitter(Qt::Horizontal, view.table(Tr::tr("Levels"), "levels"),
                                               view.table(Tr::tr("Bias correction"), "bias"), 75, 25)},
                   {Tr::tr("Segments"),
                    rulesEditor(view, [&host] { return econometric::nonResidentialPreset(host.data()); })},
                   {Tr::tr("Options and tables"), studySetup(view, optionList(), studyInputs())}});
}

QWidget* nonResidentialPage(Workspace& workspace) {
    const QString needs =
        Tr::tr("This study needs monthly use: a table of month and volume, with segment, zone and properties "
               "if you have them. Two years "
               "give it seasons, and two more let it test itself. Then add weather and prices.");
    const auto compute = [](const Study& study, const Table& data, Problems& problems,
                            const Progress& /*progress*/) { return analyseStudy(study, data, problems); };
    return studyPage(workspace, {nonResidentialKind, kinds::data, needs, "whole-system", compute, true},
                     nonResidentialBody);
}

const PageRegistration nonResidentialRegistration([] {
    return Page{
        "nonresidential",
        Section::Studies,
        25,
        Tr::tr("Non-residential"),
        Tr::tr(
            "Business use in each segment and zone, without its seasons and weather, for the water balance."),
        nonResidentialPage};
});

} // namespace
} // namespace tapcast::nonresidential
