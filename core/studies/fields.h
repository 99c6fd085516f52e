#pragma once

#include "core/base/table.h"

#include <concepts>

namespace tapcast {

/// A column of a user's side table, read as whatever it is wanted for: a code may have been typed as a
/// number. One that the table lacks is blank throughout.
class Field {
public:
    /// The first of `names` that heads a column, whatever its case, spacing or unit in brackets.
    Field(const Table& table, const QStringList& names);

    /// False, with an error, if the table has columns but not this one.
    bool require(Problems& problems) const;
    /// False, with an error, if the column holds text that is no number.
    bool requireNumbers(Problems& problems) const;
    /// The same, and an error if its heading has in brackets anything but one of `units`, since nothing is
    /// converted.
    bool requireAmounts(const QStringList& units, Problems& problems) const;

    bool exists() const { return m_index >= 0; }
    int index() const { return m_index; }
    QString text(qsizetype row) const { return exists() ? m_table.text(row, m_index) : QString(); }
    double number(qsizetype row) const;
    /// Seconds on the wall clock, from a time or a date; an offset after the time is ignored.
    double time(qsizetype row) const;
    Place place(qsizetype row) const;

private:
    const Table& m_table;
    QString m_name;
    int m_index = -1;
};

/// What a column's title or name has in brackets.
QString unitOf(const Column& column);
/// `numbers`, which are `column`'s, converted to `standard` from any unit in its heading. A volume and a
/// day's flow stand for each other. Nothing, with an error, for a unit that is unknown or of something else;
/// but brackets after a count may be a remark.
std::optional<QList<double>> inUnit(const QString& standard, std::optional<QList<double>> numbers,
                                    const Table& table, const Column& column, Problems& problems);

/// The column that names the DMA.
Field dmaField(const Table& table);

/// Lower case, with underscores between words and without a unit in brackets: "Length (m)" is length.
QString fieldKey(const QString& heading);

// Headings for result tables.
inline ColumnHeading textHeading(const QString& name, const QString& title) {
    return {name, ColumnType::Text, title};
}
inline ColumnHeading numberHeading(const QString& name, const QString& title, int decimals) {
    return {name, ColumnType::Number, title, decimals};
}
ColumnHeading dmaHeading();

inline Cell countCell(std::integral auto count) {
    return static_cast<double>(count);
}

/// The first few names, and how many more there are.
QString someOf(const QStringList& names);

} // namespace tapcast
