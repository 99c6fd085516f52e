#include "core/base/tr.h"
#include "core/forecast/system/balance_tables.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"
#include "ui/system/balance_charts.h"

#include <algorithm>

namespace tapcast {
namespace {

Chart noCasesChart(const QString& table) {
    const Problem problem = whyNoRows(table).value_or(Problem());
    return emptyChart(problem.message + ' ' + problem.remedy);
}

/// Distribution input under each case, in their order. Incomplete if cancelled.
std::vector<Series> inputsUnder(const ChartSource& source, const Slice& slice,
                                const std::vector<WeatherCase>& cases) {
    std::vector<Series> lines;
    for (auto weather = cases.begin(); weather != cases.end() && !source.progress.cancelled(); ++weather)
        lines.push_back(balanceSeries(underWeather(source.forecast(), *weather), slice, weather->name,
                                      Mark::Thin, -1, &Balance::input));
    return lines;
}

QString householdCaveat(const ChartSource& source, const Slice& slice) {
    const Forecast::Parts parts = source.forecast().rangesOf(slice);
    const auto zones = source.forecast().inputs().zones.begin();
    const bool allPanel = std::all_of(zones + parts.firstZone, zones + parts.endZone,
                                      [](const ZoneInputs& zone) { return zone.panel.has_value(); });
    return allPanel ? QString() : ' ' + Tr::tr("Households move here only where their model is the panel.");
}

} // namespace

Chart ensembleChart(const ChartSource& source) {
    const Inputs& inputs = source.forecast().inputs();
    const SystemInputs& system = *inputs.system;
    const std::optional<Slice> slice = systemSlice(source);
    if (!slice || system.members.empty())
        return slice ? noCasesChart("climate") : noPeakChart();
    const std::vector<Series> lines = inputsUnder(source, *slice, system.members);
    if (lines.size() < system.members.size())
        return {};
    const int year = std::clamp(2049, inputs.baseYear, inputs.finalYear);
    const double historical = lines.front().y[year - inputs.baseYear];
    Chart chart =
        systemChart(source, Tr::tr("Distribution input above that in historical average weather (Ml/d)"), 2);
    chart.title += " · " + inputs.yearText(year);
    chart.x = {Tr::tr("Projection")};
    chart.y.fromZero = true;
    chart.sideways = true;
    chart.series = {{Tr::tr("Other projections"), Mark::Bars, 4}, {Tr::tr("In use"), Mark::Bars, 5}};
    Table table("climate",
                {{"member", ColumnType::Text, Tr::tr("Projection")},
                 {"distribution_input", ColumnType::Number, Tr::tr("Distribution input (Ml/d)"), 2},
                 {"difference", ColumnType::Number, Tr::tr("Above historical (Ml/d)"), 2}});
    QList<double> percents;
    for (const Series& line : std::span(lines).subspan(1)) {
        const double input = line.y[year - inputs.baseYear];
        chart.series[line.name == system.member ? 1 : 0].append(static_cast<double>(chart.x.names.size()),
                                                                input - historical);
        chart.x.names << line.name;
        table.appendRow({line.name, input, input - historical});
        percents << 100 * (input / historical - 1);
    }
    chart.table = table;
    chart.headline = Tr::tr("The projections change distribution input by %1% to %2% of its %3 Ml/d in "
                            "historical average weather.")
                         .arg(displayChange(std::ranges::min(percents), 1),
                              displayChange(std::ranges::max(percents), 1), displayNumber(historical, 1));
    if (const qsizetype chosen = chart.x.names.indexOf(system.member); chosen >= 0)
        chart.headline +=
            ' ' + Tr::tr("The forecast uses %1: %2%.").arg(system.member, displayChange(percents[chosen], 1));
    chart.headline += householdCaveat(source, *slice);
    std::erase_if(chart.series, [](const Series& bars) { return bars.x.isEmpty(); });
    return chart;
}

Chart weatherRangeChart(const ChartSource& source) {
    View view = source.view;
    view.planning = Planning::Nyaa;
    const ChartSource normal{source.results, view, source.progress};
    const std::optional<Slice> slice = systemSlice(normal);
    std::vector<Series> lines =
        slice ? inputsUnder(source, *slice, source.forecast().inputs().system->weatherYears)
              : std::vector<Series>();
    if (!slice || lines.empty())
        return noCasesChart("weather_years");
    std::ranges::sort(lines, {}, [](const Series& line) { return line.y.front(); });
    const Series central =
        balanceSeries(source.forecast(), *slice, Tr::tr("Average weather"), Mark::Line, 5, &Balance::input);
    Series band{Tr::tr("Range of %1 years' weather").arg(lines.size()),
                Mark::Band,
                0,
                central.x,
                lines.front().y,
                lines.front().y};
    for (const Series& line : lines) {
        for (qsizetype step = 0; step < line.y.size(); ++step) {
            band.y[step] = std::min(band.y[step], line.y[step]);
            band.high[step] = std::max(band.high[step], line.y[step]);
        }
    }
    Chart chart = systemChart(normal, Tr::tr("Distribution input (Ml/d)"));
    chart.series = {central, band};
    const auto change = [&central](const Series& line) {
        return displayChange(100 * (line.y.front() / central.y.front() - 1), 1);
    };
    chart.headline =
        Tr::tr("The weather of %1 would change the base year's distribution input by %2%, and that of %3 by "
               "%4%.")
            .arg(lines.front().name, change(lines.front()), lines.back().name, change(lines.back())) +
        householdCaveat(source, *slice);
    return chart;
}

} // namespace tapcast
