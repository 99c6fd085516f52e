#include "core/io/reading/row_filter.h"

#include "core/base/plain_word.h"
#include "core/base/tr.h"
#include "core/io/reading/row_shapes.h"
#include "core/io/values/number_text.h"

namespace tapcast::io {

using namespace std::string_view_literals;

void Sighting::remember(const RawCell& cell, int rowLine) {
    line = cell.line > 0 ? cell.line : rowLine;
    text = cell.toText();
}

RowFilter::RowFilter(const Layout& layout, const TableSchema& schema)
    : m_layout(layout), m_anyColumns(schema.columns.empty()),
      m_needsOwnZone(schema.name == tables::annualReturn || schema.name == tables::growth ||
                     schema.name == tables::metering) {
    const auto isNumber = [](const ColumnSchema& field) { return field.heading.type == ColumnType::Number; };
    const auto isValued = [](const Heading& each) {
        return each.content == Content::Numbers || each.content == Content::Dates;
    };
    m_holdsAmounts = m_anyColumns || std::ranges::any_of(schema.columns, isNumber);
    m_needsSeveralCells = m_anyColumns
                              ? layout.headings.size() > 1 && std::ranges::any_of(layout.headings, isValued)
                              : m_holdsAmounts || schema.name == tables::settings;
    for (const Heading& heading : layout.headings) {
        while (std::ssize(m_contents) < heading.column) {
            m_unheaded.push_back(m_contents.size());
            m_contents.push_back(Content::Nothing);
        }
        m_contents.push_back(heading.content);
    }
    if (layout.headings.size() > 1)
        m_firstHeading = layout.headings.front().own.toStdString();
    for (const char c : "nNsStTgG`#*" + m_firstHeading.substr(0, 1))
        m_telling[static_cast<unsigned char>(c)] = true;
}

void RowFilter::watchForTotals(const QString& field, int column, const Grid& head) {
    static const QStringList summedOver = {"zone", "status", "dma", "user", "option", "segment", "group"};
    if (!m_holdsAmounts || !summedOver.contains(field))
        return;
    // With nothing else in its column, "Company total" counts nothing twice.
    const auto namesOther = [&](const RawRow& row) {
        return row.line > m_layout.lastSkipped && row.filledCount() > 1 && !isTotalName(row.at(column));
    };
    if (std::ranges::any_of(head.rows(), namesOther))
        m_summedOver.push_back(column);
}

bool RowFilter::isRecord(const RawRow& row) {
    const auto first = std::ranges::find(row.cells, false, &RawCell::isEmpty);
    if (row.line <= m_layout.lastSkipped || first == row.cells.end())
        return false;
    const bool telling =
        first->kind == CellKind::Text && m_telling[static_cast<unsigned char>(first->text.front())];
    const bool doubtful = m_inNotes || row.cells.back().isEmpty() || row.cells.size() < m_contents.size() ||
                          first + 1 == row.cells.end();
    if ((doubtful || telling) && isNote(row, *first, row.filledCount())) {
        m_notes.add(*first, row.line);
        m_inNotes = true;
        return false;
    }
    if (telling && (isTotal(row, *first) || repeatsHeadings(row)))
        return false;
    for (const size_t column : m_summedOver) {
        if (isTotalName(row.at(column))) {
            m_totals.add(row.at(column), row.line);
            return false;
        }
    }
    if (m_inNotes && !m_notesBetween)
        m_notesBetween = m_notes;
    m_inNotes = false;
    checkWidth(row);
    return true;
}

bool RowFilter::isNote(const RawRow& row, const RawCell& first, int filled) const {
    static constexpr std::array openings = {"note:"sv, "notes:"sv, "source:"sv, "sources:"sv,
                                            "```"sv,   "# "sv,     "* "sv};
    const auto opens = [&first](std::string_view opening) {
        return first.text.size() >= opening.size() &&
               (first.text.front() | 0x20) == (opening.front() | 0x20) &&
               equalsIgnoringCase(first.text.substr(0, opening.size()), opening);
    };
    const bool sparse = filled * 2 <= std::ssize(m_layout.headings);
    if (filled > 1 && !sparse)
        return first.text.size() > 12 && std::ranges::any_of(openings, opens) && isAllText(row);
    if (std::ranges::any_of(openings, opens) ||
        (m_inNotes && sparse && filled <= 2 && m_contents.size() > 8 && !holdsValue(row.cells.back())))
        return true;
    if (filled > 1 || !m_needsSeveralCells)
        return m_inNotes && m_needsSeveralCells && isAllText(row);
    // In a table of any columns, a name with nothing beside it may well be a record.
    const bool prose = m_inNotes || first.text.size() > 30 || row.cells.size() < m_contents.size();
    return contentOf(first) == Content::Text && (!m_anyColumns || prose);
}

bool RowFilter::isTotalName(const RawCell& name) {
    int& verdict = m_totalNames[name.text];
    if (verdict == TextCodes::unknown)
        verdict =
            namesTotal(name.toText()) || (m_needsOwnZone && equalsIgnoringCase(name.text, "all")) ? 1 : 0;
    return verdict == 1;
}

bool RowFilter::isTotal(const RawRow& row, const RawCell& name) {
    static constexpr std::array words = {"total"sv,       "totals"sv,   "total:"sv,
                                         "grand total"sv, "subtotal"sv, "sum"sv};
    const auto matches = [&name](std::string_view word) { return equalsIgnoringCase(name.text, word); };
    if (!m_holdsAmounts || std::ranges::none_of(words, matches))
        return false;
    const size_t column = &name - row.cells.data();
    const bool mayBeRecord =
        m_anyColumns && column < m_contents.size() && m_contents[column] == Content::Text;
    (mayBeRecord ? m_totalsKept : m_totals).add(name, row.line);
    return !mayBeRecord;
}

bool RowFilter::repeatsHeadings(const RawRow& row) const {
    return !m_firstHeading.empty() && row.at(m_layout.headings.front().column).text == m_firstHeading &&
           std::ranges::all_of(m_layout.headings, [&row](const Heading& heading) {
               return row.at(heading.column).toText().simplified() == heading.own;
           });
}

void RowFilter::checkWidth(const RawRow& row) {
    for (const size_t column : m_unheaded) {
        if (!row.at(column).isEmpty())
            m_strays.add(row.at(column), row.line);
    }
    const size_t width = row.cells.size();
    for (size_t column = m_contents.size(); column < width; ++column) {
        if (!row.cells[column].isEmpty()) {
            (m_layout.delimited ? m_tooLong : m_strays).add(row.cells[column], row.line);
            return;
        }
    }
    if (m_layout.delimited && width > m_layout.usualWidth)
        m_tooLong.add(row.cells.back(), row.line);
    else if (m_layout.delimited && width < m_contents.size())
        m_tooShort.add(row.cells.back(), row.line);
}

void RowFilter::tell(Report& report) const {
    const auto say = [&report](Severity severity, const Sighting& seen, const QString& message,
                               const QString& remedy) {
        if (!seen)
            return;
        const QString others =
            seen.count > 1 ? ' ' + Tr::tr("So it is with %1 more.").arg(seen.count - 1) : QString();
        const QString text = message.contains("%1") ? message.arg(excerpt(seen.text)) : message;
        report.problems().add({severity, report.at(seen.line), text + others, remedy, seen.text});
    };
    say(m_notesBetween ? Severity::Warning : Severity::Note, m_notes,
        Tr::tr("\"%1\" was taken for a note, and its row left out."),
        m_notesBetween ? Tr::tr("If it is data, fill in the rest of the row.") : QString());
    say(Severity::Warning, m_totals, Tr::tr("The row \"%1\" was left out, so that nothing is counted twice."),
        Tr::tr("If it is no total, rename it."));
    say(Severity::Warning, m_totalsKept, Tr::tr("The row \"%1\" was kept."),
        Tr::tr("If it sums the others, remove it."));
    say(Severity::Warning, m_strays, Tr::tr("\"%1\" is under no heading, and was left out."),
        Tr::tr("Give its column a heading."));
    say(Severity::Error, m_tooLong, Tr::tr("This row has more cells than there are headings."),
        Tr::tr("Put quotation marks round any number or text that holds the separator."));
    say(Severity::Warning, m_tooShort, Tr::tr("This row has fewer cells than there are headings."),
        Tr::tr("The last were taken as blank. Check that the file is complete."));
}

} // namespace tapcast::io
