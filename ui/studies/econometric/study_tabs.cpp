#include "ui/studies/econometric/study_tabs.h"

#include "core/base/tr.h"
#include "core/studies/econometric/columns.h"
#include "ui/charts/chart_view.h"
#include "ui/display.h"
#include "ui/studies/dma/study_setup.h"
#include "ui/studies/study_options.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"

#include <algorithm>

namespace tapcast {
namespace {

QLayout* zonePicker(StudyView& view, const QString& key, const QString& result) {
    return view.picker(key, Tr::tr("Zone"), [&view, result] {
        QStringList zones = distinctIn(view.result(result), "zone");
        zones.removeAll(econometric::allZones);
        return choicesOf(QStringList{econometric::allZones} + zones, zoneLabel);
    });
}

QString hindcastMethodLabel(const QString& method) {
    return method == u"modelled"    ? Tr::tr("The model")
           : method == u"last_year" ? Tr::tr("Same month last year")
                                    : Tr::tr("Same month, last year fitted");
}

QString accuracyHeadline(const Table& accuracy) {
    const std::vector<double> mapes = numbersIn(accuracy, "mape");
    if (mapes.empty())
        return {};
    const bool heldOut = numbersIn(accuracy, "held_out").front() == 1;
    const QString headline =
        (heldOut ? Tr::tr("Over the %1 periods held out, the model misses by %2% of actual use on average, "
                          "with a bias of %3%.")
                 : Tr::tr("Over the %1 periods fitted (none is held out), the model misses by %2% of actual "
                          "use on average, with a bias of %3%."))
            .arg(displayNumber(numbersIn(accuracy, "periods").front(), 0), displayNumber(mapes.front(), 1),
                 displayChange(numbersIn(accuracy, "bias_pct").front(), 1));
    return mapes.size() < 2
               ? headline
               : headline + ' ' +
                     Tr::tr("The same month last year misses by %1%.").arg(displayNumber(mapes[1], 1));
}

/// A bar for each row: of years, or else of the names in the first column.
Chart ratioChart(const Table& rows, const QString& title, const QString& whenEmpty) {
    if (rows.isEmpty())
        return emptyChart(whenEmpty);
    const bool byYear = rows.column(0).type() == ColumnType::Year;
    Chart chart{.title = title,
                .x = {rows.column(0).heading().label(), byYear ? AxisKind::Years : AxisKind::Number},
                .y = {Tr::tr("Change (% of use in average weather)"), AxisKind::Number, 2, true},
                .yearStyle = rows.yearStyle(),
                .series = {{Tr::tr("Change in use"), Mark::Bars, 0}},
                .sideways = !byYear};
    Series& bars = chart.series.front();
    for (const double ratio : numbersIn(rows, "ratio")) {
        const qsizetype row = bars.x.size();
        bars.append(byYear ? rows.column(0).number(row) : static_cast<double>(row), 100 * (ratio - 1));
        if (!byYear)
            chart.x.names << rows.text(row, 0);
    }
    chart.headline =
        Tr::tr("From %1% to %2%.")
            .arg(displayChange(std::ranges::min(bars.y), 1), displayChange(std::ranges::max(bars.y), 1));
    return chart;
}

Table blankRules(const StudyHost& host) {
    const Table listed = host.study().table("properties");
    const Table& subjects = listed.columnCount() > 0 ? listed : host.data();
    Table rules("rules", {{"segment"}});
    for (const Column& attribute : subjects.columns()) {
        if (attribute.type() != ColumnType::Date && rules.indexOf(attribute.name()) < 0)
            rules.addColumn(Column({attribute.name()}));
    }
    return rules;
}

} // namespace

Chart hindcastChart(const Study& study, const QString& zone) {
    const Table rows = rowsWhere(study.result("hindcast"), "zone", zone);
    const int period = rows.indexOf("period");
    if (rows.isEmpty() || period < 0 || rows.column(period).isText() || rows.indexOf("actual") < 0)
        return emptyChart(Tr::tr(
            "There is no hindcast here. It needs meter reads, or monthly use, that could be modelled."));
    const QList<double> days = rows.column(period).numbers();
    const auto line = [&](const QString& column, const QString& name, Mark mark, int colour) {
        const std::vector<double> values = numbersIn(rows, column);
        return Series{name, mark, colour, days, {values.begin(), values.end()}};
    };
    const ColumnHeading& actual = rows.column("actual").heading();
    const QString unit = actual.label().section('(', 1).section(')', 0, 0);
    Chart chart{.title = Tr::tr("Hindcast of %1: %2").arg(study.name, zoneLabel(zone)),
                .headline = accuracyHeadline(rowsWhere(study.result("accuracy"), "zone", zone)),
                .x = {Tr::tr("Period starting"), AxisKind::Dates},
                .y = {Tr::tr("Use (%1)").arg(unit), AxisKind::Number, actual.decimals},
                .series = {line("modelled", hindcastMethodLabel("modelled"), Mark::Line, 0),
                           line("actual", Tr::tr("Actual"), Mark::Reported, -1)}};
    if (rows.indexOf("last_year") >= 0)
        chart.series.push_back(line("last_year", hindcastMethodLabel("last_year"), Mark::Dashed, 1));
    const std::vector<double> heldOut = numbersIn(rows, "held_out");
    if (const auto first = std::ranges::find(heldOut, 1); first != heldOut.end())
        chart.guides = {{Qt::Vertical, days[first - heldOut.begin()], Tr::tr("held out")}};
    return chart;
}

QWidget* hindcastTab(StudyView& view) {
    QLayout* zone = zonePicker(view, "hindcast", "hindcast");
    ResultTable* errors = view.table(Tr::tr("Errors of the hindcast"), [&view] {
        Table table = withoutColumns(rowsWhere(view.result("accuracy"), "zone", view.picked("hindcast")),
                                     {"zone", "held_out"});
        for (qsizetype row = 0; table.indexOf("method") == 0 && row < table.rowCount(); ++row)
            table.set(row, 0, hindcastMethodLabel(table.text(row, 0)));
        return table;
    });
    ChartView* chart =
        view.chart([&view] { return hindcastChart(view.host().shown(), view.picked("hindcast")); });
    return inWidget(
        column({row({zone, spring()}), stretched(splitter(Qt::Vertical, chart, errors, 76, 24))}, 4));
}

QWidget* otherWeatherTab(StudyView& view) {
    QLayout* zone = zonePicker(view, "weather", "weather_years");
    const auto chartOf = [&view](const QString& result, const QString& title, const QString& whenEmpty) {
        return view.chart([=, &view] {
            return ratioChart(rowsWhere(view.result(result), "zone", view.picked("weather")), title,
                              whenEmpty);
        });
    };
    return inWidget(
        column({row({zone, spring()}),
                stretched(splitter(
                    Qt::Horizontal,
                    chartOf("weather_years", Tr::tr("Each past year's weather"),
                            Tr::tr("Load weather under Options and tables to replay past years.")),
                    chartOf("climate", Tr::tr("Each climate projection"),
                            Tr::tr("Load climate projections under Options and tables to compare them.")),
                    55, 45))},
               4));
}

QWidget* rulesEditor(StudyView& view, const std::function<Table()>& preset) {
    QWidget* choice = choiceOption(
        view.host(), "preset",
        std::vector<SettingWord>{{QString(), Tr::tr("None")}, {"sydney", Tr::tr("Sydney Water's segments")}});
    QWidget* grid = sideTableEditor(view, "rules", Tr::tr("Segment rules"), [&view, preset] {
        return view.host().study().options.contains("preset") ? preset() : blankRules(view.host());
    });
    QLabel* help = captionLabel(Tr::tr(
        "A row matches when all its cells do. A cell is blank for anything, or words with | between them, a "
        "range (333-508) or limits (>332 <=508). The preset applies until you have rules of your own."));
    return inWidget(
        column({row({fieldLabel(Tr::tr("Preset"), choice), choice, spring()}), help, stretched(grid)}, 4));
}

} // namespace tapcast
