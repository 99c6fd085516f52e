#pragma once

#include "core/studies/regression/analysis.h"
#include "tests/support/paths.h"

#include <QFile>
#include <QTest>

#include <algorithm>
#include <stdexcept>

namespace tapcast::test {

inline QStringList linesOf(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text))
        throw std::runtime_error("cannot read " + path.toStdString());
    return QString::fromUtf8(file.readAll()).split('\n');
}

/// From comma-separated lines, headings first. A column is numbers or dates if all of it is.
inline Table tableFrom(QStringList lines) {
    lines.removeAll(QString());
    const QStringList names = lines.takeFirst().split(',');
    Table table("data", {});
    for (int index = 0; index < names.size(); ++index) {
        for (const ColumnType type : {ColumnType::Number, ColumnType::Date, ColumnType::Text}) {
            Column column({names[index], type});
            for (const QString& line : lines) {
                const QString text = line.section(',', index, index);
                if (const std::optional<Cell> cell = parseCell(text == "NA" ? QString() : text, type))
                    column.append(*cell);
            }
            if (column.size() == lines.size()) {
                table.addColumn(column);
                break;
            }
        }
    }
    return table;
}

/// A study's results, read by name.
struct Analysed {
    Analysed(const regression::StudyInputs& inputs, const QStringList& names, int threads = 1)
        : tables(regression::analyse(inputs, {names, {}, threads}, problems)) {}
    Analysed(const Table& data, const regression::OptionTexts& options,
             const QStringList& names = {"coefficients"})
        : Analysed({.monitor = {data}, .options = options}, names) {}

    const Table& table(const QString& name) const {
        const auto found = std::ranges::find(tables, name, &Table::name);
        if (found == tables.end())
            throw std::runtime_error((name + " is missing: " + describe(problems)).toStdString());
        return *found;
    }

    /// `row` is the text of the row's first cells, joined by |.
    double operator()(const QString& name, const QString& row, const QString& column = "value") const {
        const Table& found = table(name);
        for (qsizetype index = 0; index < found.rowCount(); ++index) {
            QStringList cells;
            while (cells.size() <= row.count('|'))
                cells << found.text(index, static_cast<int>(cells.size()));
            if (cells.join('|') == row)
                return found.column(column).number(index);
        }
        throw std::runtime_error((name + " has no row " + row).toStdString());
    }

    bool says(Severity severity, const QString& part) const {
        return std::ranges::any_of(problems, [&](const Problem& problem) {
            return problem.severity == severity && describe(problem).contains(part);
        });
    }

    Problems problems;
    std::vector<Table> tables;
};

} // namespace tapcast::test

#define VERIFY_SAYS(analysed, severity, part)                                                                \
    QVERIFY2((analysed).says(tapcast::Severity::severity, part), qPrintable(describe((analysed).problems)))

#define COMPARE_NEAR(actual, expected, margin)                                                               \
    QVERIFY2(std::abs((actual) - (expected)) <= (margin),                                                    \
             qPrintable(QString("%1 is %2, not %3")                                                          \
                            .arg(#actual, tapcast::formatNumber(actual), tapcast::formatNumber(expected))))
