#include "core/studies/flows/series_tables.h"

#include "core/base/tr.h"
#include "core/studies/fields.h"

#include <algorithm>

namespace tapcast::flows {
namespace {

ColumnHeading flowHeading() {
    return numberHeading("flow", Tr::tr("Flow (m³/h)"), 2);
}

/// Spells each instant once, as DMAs share most of theirs.
class TimeTexts {
public:
    int code(const FlowSeries& series, int index) {
        const Seconds instant = series.instant(index);
        int& code = m_codes[{instant, series.clock.offsetAt(instant)}];
        if (code == 0) {
            code = static_cast<int>(m_levels.size());
            m_levels << series.clock.text(instant);
        }
        return code;
    }
    QString text(const FlowSeries& series, int index) { return m_levels.at(code(series, index)); }
    const QStringList& levels() const { return m_levels; }

private:
    QHash<std::pair<Seconds, int>, int> m_codes;
    QStringList m_levels = {QString()};
};

/// `valueOf(series, index)` for every step of every DMA.
template <class ValueOf>
auto perReading(const Summary& summary, ValueOf valueOf) {
    qsizetype rows = 0;
    for (const Dma& dma : summary.dmas)
        rows += dma.series.size();
    QList<decltype(valueOf(FlowSeries(), 0))> values(rows);
    auto* value = values.data();
    for (const Dma& dma : summary.dmas) {
        for (int index = 0; index < dma.series.size(); ++index)
            *value++ = valueOf(dma.series, index);
    }
    return values;
}

Table dmaAndTime(const Summary& summary, const QString& name) {
    QStringList names = {QString()};
    QList<int> dmas;
    for (const Dma& dma : summary.dmas) {
        dmas.insert(dmas.size(), dma.series.size(), static_cast<int>(names.size()));
        names << dma.name;
    }
    TimeTexts times;
    const QList<int> codes =
        perReading(summary, [&](const FlowSeries& series, int index) { return times.code(series, index); });
    Table table(name, {});
    table.addColumn({dmaHeading(), dmas, names});
    table.addColumn({textHeading("time", Tr::tr("Time")), codes, times.levels()});
    return table;
}

struct FlowRange {
    double lowest = blank;
    double highest = blank;
    double sum = 0;
    double count = 0;

    void add(double flow) {
        if (isBlank(flow))
            return;
        lowest = std::fmin(lowest, flow);
        highest = std::fmax(highest, flow);
        sum += flow;
        ++count;
    }
};

std::vector<Cell> summaryRow(const Dma& dma) {
    const FlowSeries& series = dma.series;
    FlowRange before;
    FlowRange after;
    double filled = 0;
    double untested = 0;
    double outliers = 0;
    for (int index = 0; index < series.size(); ++index) {
        before.add(series.flow[index]);
        after.add(series.clean(index));
        filled += series.marks[index].filled;
        outliers += series.marks[index].outlier;
        untested += !isBlank(series.flow[index]) && isBlank(series.median[index]);
    }
    return {dma.name,
            series.clock.text(series.start),
            series.clock.text(series.instant(series.size())),
            countCell(series.step / minute),
            countCell(dma.readings),
            countCell(dma.repeats),
            countCell(dma.rejected.size()),
            countCell(series.size()),
            filled,
            (before.count - filled) / series.size(),
            untested,
            outliers,
            countCell(dma.events.size()),
            before.count - after.count,
            (before.count - after.count) / before.count,
            before.lowest,
            before.highest,
            before.sum / before.count,
            after.lowest,
            after.highest,
            after.sum / after.count};
}

} // namespace

Table eventsTable(const Summary& summary) {
    Table table("events",
                {dmaHeading(), textHeading("start", Tr::tr("Start")), textHeading("end", Tr::tr("End")),
                 textHeading("type", Tr::tr("Type")), numberHeading("night", Tr::tr("Night"), 0),
                 numberHeading("flow", Tr::tr("Excess (m³/h)"), 2),
                 numberHeading("severity", Tr::tr("Severity"), 1), textHeading("action", Tr::tr("Action")),
                 numberHeading("decided", Tr::tr("By you"), 0),
                 textHeading("work_orders", Tr::tr("Work orders"))});
    TimeTexts times;
    for (const Dma& dma : summary.dmas) {
        for (const Event& event : dma.events)
            table.appendRow({dma.name, times.text(dma.series, event.first),
                             times.text(dma.series, event.last + 1), keyOf(event.type), 1.0 * event.night,
                             event.flow, event.severity, keyOf(event.action), 1.0 * event.decided,
                             event.workOrders});
    }
    return table;
}

Table seriesTable(const Summary& summary) {
    Table table = dmaAndTime(summary, "series");
    const auto add = [&](const ColumnHeading& heading, QList<double> FlowSeries::*values) {
        table.addColumn({heading, perReading(summary, [&](const FlowSeries& series, int index) {
                             return (series.*values)[index];
                         })});
    };
    add(flowHeading(), &FlowSeries::flow);
    add(numberHeading("median", Tr::tr("Median (m³/h)"), 2), &FlowSeries::median);
    add(numberHeading("qn", Tr::tr("Qn (m³/h)"), 3), &FlowSeries::qn);
    table.addColumn({numberHeading("outlier", Tr::tr("Outlier"), 0),
                     perReading(summary, [](const FlowSeries& series, int index) {
                         return 1.0 * series.marks[index].outlier;
                     })});
    return table;
}

Table cleanTable(const Summary& summary) {
    Table table = dmaAndTime(summary, "clean");
    table.addColumn({flowHeading(), perReading(summary, std::mem_fn(&FlowSeries::clean))});
    return table;
}

Table summaryTable(const Summary& summary) {
    Table table("summary", {dmaHeading(),
                            textHeading("start", Tr::tr("Start")),
                            textHeading("end", Tr::tr("End")),
                            numberHeading("step_minutes", Tr::tr("Step (min)"), 0),
                            numberHeading("readings", Tr::tr("Readings"), 0),
                            numberHeading("repeats", Tr::tr("Repeats"), 0),
                            numberHeading("rejected", Tr::tr("Rejected"), 0),
                            numberHeading("steps", Tr::tr("Steps"), 0),
                            numberHeading("filled", Tr::tr("Interpolated"), 0),
                            numberHeading("availability", Tr::tr("Availability"), 3),
                            numberHeading("untested", Tr::tr("Too little history"), 0),
                            numberHeading("outliers", Tr::tr("Outliers"), 0),
                            numberHeading("events", Tr::tr("Events"), 0),
                            numberHeading("removed", Tr::tr("Removed"), 0),
                            numberHeading("removed_share", Tr::tr("Share removed"), 4),
                            numberHeading("min_before", Tr::tr("Minimum before (m³/h)"), 2),
                            numberHeading("max_before", Tr::tr("Maximum before (m³/h)"), 2),
                            numberHeading("mean_before", Tr::tr("Mean before (m³/h)"), 2),
                            numberHeading("min_after", Tr::tr("Minimum after (m³/h)"), 2),
                            numberHeading("max_after", Tr::tr("Maximum after (m³/h)"), 2),
                            numberHeading("mean_after", Tr::tr("Mean after (m³/h)"), 2)});
    for (const Dma& dma : summary.dmas)
        table.appendRow(summaryRow(dma));
    return table;
}

Table rejectedTable(const Summary& summary) {
    static const QStringList reasons = {"negative", "out of range", "conflict", "skipped hour"};
    Table table("rejected",
                {dmaHeading(), textHeading("meter", Tr::tr("Meter")), textHeading("time", Tr::tr("Time")),
                 flowHeading(), textHeading("reason", Tr::tr("Reason")),
                 numberHeading("line", Tr::tr("Line"), 0)});
    for (const Dma& dma : summary.dmas) {
        for (const Rejected& reading : dma.rejected)
            table.appendRow({dma.name, reading.meter, reading.time, reading.flow,
                             reasons[static_cast<int>(reading.fault)],
                             reading.line > 0 ? reading.line : blank});
    }
    return table;
}

} // namespace tapcast::flows
