#pragma once

#include "core/base/period.h"
#include "core/studies/flows/synthetic.h"
#include "core/studies/flows/tables.h"

#include <algorithm>

namespace tapcast::test {

/// A table from rows of cells; each column takes the type of its first cell.
inline Table tableOfRows(const QString& name, const QStringList& headings,
                         const std::vector<std::vector<Cell>>& rows) {
    Table table(name, {});
    for (qsizetype index = 0; index < headings.size(); ++index) {
        const bool text = std::holds_alternative<QString>(rows.front()[index]);
        table.addColumn(Column({headings[index], text ? ColumnType::Text : ColumnType::Number}));
    }
    for (const std::vector<Cell>& row : rows)
        table.appendRow(row);
    return table;
}

inline Table noFlows() {
    return {"data", {{"dma"}, {"time", ColumnType::Time}, {"flow", ColumnType::Number}}};
}

/// Readings `minutes` apart on the wall clock.
inline void addFlows(Table& table, const QString& dma, const QString& start, double minutes,
                     const std::vector<double>& flows) {
    const double first = parseTime(start).value_or(blank);
    for (size_t index = 0; index < flows.size(); ++index)
        table.appendRow({dma, first + 60 * minutes * static_cast<double>(index), flows[index]});
}

inline flows::Summary analysed(const Table& table, const QMap<QString, QString>& options = {},
                               const flows::SideTables& tables = {}) {
    Problems problems;
    flows::Summary summary = flows::analyse(table, tables, flows::optionsOf(options, problems));
    summary.problems.add(problems);
    return summary;
}

/// How well the events that the default rule removes match those planted.
struct Detection {
    std::array<int, 3> planted = {}; ///< By Planting.
    std::array<int, 3> found = {};
    int removed = 0;
    int rightlyRemoved = 0;

    double recall(flows::Planting kind) const {
        return 1.0 * found[static_cast<int>(kind)] / planted[static_cast<int>(kind)];
    }
    double precision() const { return 1.0 * rightlyRemoved / removed; }
};

inline Detection scoreDetection(const flows::Summary& summary, const std::vector<flows::Planted>& planted) {
    Detection score;
    std::vector<bool> found(planted.size());
    for (int area = 0; area < std::ssize(summary.dmas); ++area) {
        const flows::FlowSeries& series = summary.dmas[area].series;
        for (const flows::Event& event : summary.dmas[area].events) {
            if (event.action != flows::Action::Remove)
                continue;
            const auto match = std::ranges::find_if(planted, [&](const flows::Planted& fault) {
                return fault.area == area && fault.start <= series.instant(event.last) &&
                       fault.end > series.instant(event.first);
            });
            ++score.removed;
            if (match != planted.end()) {
                ++score.rightlyRemoved;
                found[match - planted.begin()] = true;
            }
        }
    }
    for (size_t fault = 0; fault < planted.size(); ++fault) {
        ++score.planted[static_cast<int>(planted[fault].kind)];
        score.found[static_cast<int>(planted[fault].kind)] += found[fault];
    }
    return score;
}

} // namespace tapcast::test
