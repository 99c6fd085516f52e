#pragma once

#include "core/io/reading/layout.h"
#include "core/io/reading/report.h"
#include "core/io/reading/text_codes.h"

#include <array>

namespace tapcast::io {

/// How often something was met in a file, and where first.
struct Sighting {
    qsizetype count = 0;
    int line = 0;
    QString text;

    void add(const RawCell& cell, int rowLine) {
        if (count++ == 0)
            remember(cell, rowLine);
    }
    explicit operator bool() const { return count > 0; }

private:
    void remember(const RawCell& cell, int rowLine);
};

/// Tells a table's records from the titles, blank rows, notes, totals and repeated headings around them,
/// and notices rows whose cells do not line up with the headings.
class RowFilter {
public:
    RowFilter(const Layout& layout, const TableSchema& schema);

    /// A total may be named in this column too, wherever it stands, if `field` is one that rows are summed
    /// over.
    void watchForTotals(const QString& field, int column, const Grid& head);
    bool isRecord(const RawRow& row);
    /// Reports what was left out or out of line.
    void tell(Report& report) const;

private:
    bool isNote(const RawRow& row, const RawCell& first, int filled) const;
    bool isTotal(const RawRow& row, const RawCell& name);
    bool isTotalName(const RawCell& name);
    bool repeatsHeadings(const RawRow& row) const;
    void checkWidth(const RawRow& row);

    const Layout& m_layout;
    bool m_anyColumns;
    bool m_needsOwnZone; ///< So "All" can only be a total.
    bool m_holdsAmounts;
    bool m_needsSeveralCells;
    std::vector<Content> m_contents; ///< By column, for those with a heading.
    std::vector<size_t> m_unheaded;
    std::vector<size_t> m_summedOver;
    TextCodes m_totalNames;
    std::string m_firstHeading;
    std::array<bool, 256> m_telling = {}; ///< Bytes that a note, a total or the headings may start with.
    bool m_inNotes = false;
    Sighting m_notes;
    Sighting m_notesBetween;
    Sighting m_totals;
    Sighting m_totalsKept;
    Sighting m_strays;
    Sighting m_tooLong;
    Sighting m_tooShort;
};

} // namespace tapcast::io
