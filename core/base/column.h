#pragma once

#include "core/base/number.h"

#include <QHash>
#include <QList>
#include <QStringList>

#include <variant>

namespace tapcast {

/// Every type but Text is held as a double: see year.h and period.h for the encodings.
enum class ColumnType { Text, Number, Year, Date, Time };

/// A blank is `blank` or empty text; either suits any column.
using Cell = std::variant<double, QString>;

struct ColumnHeading {
    QString name; ///< As in files and commands: "ml_d".
    ColumnType type = ColumnType::Text;
    QString title;     ///< For people, with its unit: "Demand (Ml/d)". Empty: use the name.
    int decimals = -1; ///< For display only. Negative: as many as the number needs.

    const QString& label() const { return title.isEmpty() ? name : title; }
};

/// One typed column. Copies share their storage until one of them is changed.
/// Text is held as codes into a list of distinct values, in which code 0 is the blank.
class Column {
public:
    explicit Column(ColumnHeading heading, qsizetype blankRows = 0);
    Column(ColumnHeading heading, QList<double> numbers);
    /// `levels` are distinct, and the first is the empty string.
    Column(ColumnHeading heading, QList<int> codes, QStringList levels);

    const ColumnHeading& heading() const { return m_heading; }
    void setHeading(ColumnHeading heading) { m_heading = std::move(heading); }
    const QString& name() const { return m_heading.name; }
    ColumnType type() const { return m_heading.type; }
    bool isText() const { return type() == ColumnType::Text; }
    qsizetype size() const { return isText() ? m_codes.size() : m_numbers.size(); }

    double number(qsizetype row) const { return m_numbers[row]; }
    const QList<double>& numbers() const { return m_numbers; }
    const QString& text(qsizetype row) const { return m_levels[m_codes[row]]; }
    int code(qsizetype row) const { return m_codes[row]; }
    /// Indexed by code. May hold values that no row uses any more.
    const QStringList& levels() const { return m_levels; }
    /// -1 when no row has ever held `text`.
    int codeOf(const QString& text) const { return m_codeOf.value(text, -1); }
    /// The values in use, in order of first appearance, without the blank.
    QStringList distinct() const;

    Cell cell(qsizetype row) const;
    bool isBlank(qsizetype row) const;

    void set(qsizetype row, const Cell& cell);
    void append(const Cell& cell);
    void insertBlanks(qsizetype row, qsizetype count);
    Column selected(const QList<qsizetype>& rows) const;

    /// Same name, type and cells.
    bool operator==(const Column& other) const;

private:
    int intern(const Cell& cell);

    ColumnHeading m_heading;
    QList<double> m_numbers;
    QList<int> m_codes;
    QStringList m_levels = {QString()};
    QHash<QString, int> m_codeOf = {{QString(), 0}};
};

} // namespace tapcast
