#pragma once

#include "core/project/edit_settings.h"
#include "core/project/scenarios.h"

#include <QTest>

#include <algorithm>

namespace tapcast::test {

/// Appends rows, given as comma-separated text in the order of the table's columns.
inline void addRows(Project& project, const QString& name, const QStringList& rows) {
    Table table = project.table(name);
    for (const QString& row : rows) {
        std::vector<Cell> cells;
        for (const QString& text : row.split(','))
            cells.push_back(parseCell(text, table.column(static_cast<int>(cells.size())).type()).value());
        table.appendRow(cells);
    }
    project.setTable(table);
}

inline void replaceRows(Project& project, const QString& name, const QStringList& rows) {
    project.setTable(project.table(name).selected({}));
    addRows(project, name, rows);
}

/// Sets a value in the baseline scenario.
inline void set(Project& project, const QString& key, const QString& value, const Where& where = {},
                std::optional<int> year = {}) {
    setValue(project, {defaultScenario, key, where}, value, year);
}

/// One zone of round numbers, 2020-21 to 2030-31, in which nothing changes: no growth, metering, trend
/// or climate. Measured: 400 homes, 800 people, 0.1 Ml/d. Unmeasured: 600, 1800 and 0.27.
inline Project stillTown() {
    Project project;
    addRows(project, tables::scenarios, {"baseline"});
    addRows(project, tables::annualReturn,
            {"Town,2020-21,measured,800,400,0.1", "Town,2020-21,unmeasured,1800,600,0.27"});
    addRows(project, tables::growth, {"flat,Town,2020-21,2600,1000", "flat,Town,2030-31,2600,1000"});
    addRows(project, tables::settings,
            {"baseline,final_year,,,,2030-31", "baseline,factor.normal.measured,,,,1",
             "baseline,factor.normal.unmeasured,,,,1", "baseline,factor.dry,,,,1.1",
             "baseline,factor.peak,,,,1.3", "baseline,trend.toilet.volume,,,,unset",
             "baseline,climate.annual,,,,0", "baseline,climate.peak,,,,0"});
    return project;
}

/// Whether some problem of that severity has all of `parts` in its description.
inline bool mentions(const Problems& problems, Severity severity, const QStringList& parts) {
    return std::ranges::any_of(problems, [&](const Problem& problem) {
        const QString text = describe(problem);
        return problem.severity == severity &&
               std::ranges::all_of(parts, [&text](const QString& part) { return text.contains(part); });
    });
}

} // namespace tapcast::test

#define VERIFY_MENTIONS(problems, severity, ...)                                                             \
    QVERIFY2(tapcast::test::mentions(problems, tapcast::Severity::severity, {__VA_ARGS__}),                  \
             qPrintable("found:\n" + describe(problems)))

/// Relative to the expected value, or absolute where that is below 1.
#define COMPARE_WITHIN(actual, expected, tolerance)                                                          \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance)*std::max(1.0, std::abs(double(expected))),       \
             qPrintable(QString("%1 is %2, not %3")                                                          \
                            .arg(#actual, tapcast::formatNumber(actual), tapcast::formatNumber(expected))))
#define COMPARE_CLOSE(actual, expected) COMPARE_WITHIN(actual, expected, 1e-11)
