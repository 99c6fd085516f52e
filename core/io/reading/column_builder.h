#pragma once

#include "core/io/reading/batched_list.h"
#include "core/io/reading/row_filter.h"
#include "core/io/reading/text_codes.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/year_text.h"

namespace tapcast::io {

/// How a whole column is written. No cell is ever read by a rule of its own.
struct Spelling {
    ColumnType type = ColumnType::Text;
    DecimalMark decimal = DecimalMark::Point;
    DateOrder dateOrder = DateOrder::DayFirst;
    std::optional<YearIs> yearIs;
    double epoch = serialOf1970;
    double percentSize = 0.01; ///< What 1% is in the column's unit; blank where it has no meaning.
    bool monthsOnly = false;   ///< A day stands for its month.
    bool open = false;         ///< No field says what the column holds.
};

/// What a column's cells say about its spelling, whichever spelling they were read with.
struct Evidence {
    Sighting point;       ///< 12.5
    Sighting comma;       ///< 0,435
    Sighting eitherPoint; ///< 1.234
    Sighting eitherComma; ///< 1,234
    Sighting dayFirst;
    Sighting monthFirst;
    Sighting eitherOrder;
    Sighting writtenDate; ///< Not a mere number.
    Sighting clock;
    Sighting offset;
    Sighting code; ///< 00123, or more digits than a number holds.
    std::array<Sighting, 4> yearForms;
    Sighting lateShortYear; ///< 98/99, which may be of either century.
    qsizetype readable = 0;
    Sighting unreadable;

    void weigh(const NumberReading& reading, const RawCell& cell, int line);
    bool showsDecimalMark() const { return point || comma || eitherPoint || eitherComma; }
    bool showsDateOrder() const { return dayFirst || monthFirst || eitherOrder; }
};

struct BadCell {
    int line = 0;
    QString text;
    CellKind kind = CellKind::Text;
};

/// Turns raw cells into a typed column, with no QString made for any but the first of each text.
class ColumnBuilder {
public:
    ColumnBuilder(const ColumnSchema& field, const Spelling& spelling);

    void add(const RawCell& cell, int line);
    void reserve(qsizetype rows) {
        m_spelling.type == ColumnType::Text ? m_codes.reserve(rows) : m_numbers.reserve(rows);
    }

    const Evidence& evidence() const { return m_evidence; }
    /// The first few cells that could not be read, each of which was left blank.
    const std::vector<BadCell>& badCells() const { return m_badCells; }
    qsizetype badCount() const { return m_badCount; }

    QList<double>& numbers() { return m_numbers.list(); }
    /// Hours from UTC for each row; empty unless some time had one.
    QList<double> takeOffsets();
    /// For a column of dates: each row's seconds since midnight; empty unless some date had a time.
    QList<double> takeClock();
    Column takeColumn();

private:
    /// For a merged cell: a share belongs to every row beside it, but an amount does not.
    bool wouldCountTwice(double number) const;
    double numberOf(const RawCell& cell, int line);
    double yearOf(const RawCell& cell, int line);
    double dateOf(const RawCell& cell, int line);
    DateReading readDateCell(const RawCell& cell, int line);
    int codeOf(const RawCell& cell, int line);
    int newCode(std::string_view bytes);
    /// Blank, having noted the cell as bad unless it only says that there is no value.
    double unreadable(const RawCell& cell, int line);
    double refuse(const RawCell& cell, int line);

    ColumnSchema m_field;
    Spelling m_spelling;
    Evidence m_evidence;
    std::vector<BadCell> m_badCells;
    qsizetype m_badCount = 0;
    BatchedList<double> m_numbers;
    QList<double> m_offsets;
    QList<double> m_clock;
    BatchedList<int> m_codes;
    QStringList m_levels = {QString()};
    QHash<QString, int> m_codeOfLevel = {{QString(), 0}};
    TextCodes m_seen;
    std::vector<std::optional<YearReading>> m_years; ///< By the code in m_seen.
    std::vector<DateReading> m_days;                 ///< Likewise.
};

} // namespace tapcast::io
