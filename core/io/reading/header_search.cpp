#include "core/io/reading/header_search.h"

#include "core/base/tr.h"
#include "core/io/reading/kinds.h"

#include <set>

namespace tapcast::io {
namespace {

constexpr int rowsSearched = 80;
constexpr size_t columnsSearched = 100;

int fieldsNamedBy(const RawRow& row, const TableSchema& schema) {
    QStringList keys;
    for (const RawCell& cell : std::span(row.cells).first(std::min(row.cells.size(), columnsSearched))) {
        if (contentOf(cell) == Content::Text)
            keys << headingKey(cell.toText()) << headingKey(splitLabel(cell.toText()).stem);
    }
    keys.removeAll(QString());
    return static_cast<int>(std::ranges::count_if(schema.columns, [&](const ColumnSchema& field) {
        return std::ranges::any_of(headingKeysOf(schema, field),
                                   [&](auto& key) { return keys.contains(key); });
    }));
}

/// -1 unless some row names two fields.
int headerByNames(Rows rows, const TableSchema& schema) {
    int best = -1;
    int bestScore = 1;
    const bool hasYears = schema.emptyTable().indexOf("year") >= 0;
    for (int index = 0; index < std::min<int>(rowsSearched, std::ssize(rows)); ++index) {
        const int named = fieldsNamedBy(rows[index], schema);
        const int score = named + (hasYears && named > 0 && isRowOfYears(rows[index]) ? 2 : 0);
        if (score > bestScore) {
            best = index;
            bestScore = score;
        }
        if (best >= 0 && index > best + 10 && bestScore > 2)
            break;
    }
    return best;
}

/// As against a row of groups, which has gaps or repeats.
bool namesEachColumnOf(const RawRow& above, const RawRow& row) {
    std::set<std::string_view> names;
    for (const RawCell& cell : above.cells) {
        if (!cell.isEmpty())
            names.insert(cell.text);
    }
    return std::ssize(names) >= row.filledCount();
}

/// -1 if values come first.
int headerByShape(Rows rows) {
    // Footnotes may outnumber the rows of a short table, so only the wider rows count.
    int widest = 0;
    for (const RawRow& row : rows)
        widest = std::max(widest, row.filledCount());
    const auto isWide = [widest](const RawRow& row) { return row.filledCount() * 2 > widest; };
    const std::vector<Content> contents = contentsOf(rows, widestOf(rows));
    const bool anyValues = std::ranges::any_of(
        contents, [](Content each) { return each == Content::Numbers || each == Content::Dates; });
    int header = -1;
    int valueRows = 0;
    for (int index = 0; index < std::min<int>(rowsSearched, std::ssize(rows)) && valueRows < 3; ++index) {
        const RawRow& row = rows[index];
        if (!isWide(row))
            continue;
        const bool afterGap = index == 0 || rows[index - 1].line + 1 < row.line;
        const bool names = isAllText(row) && std::ranges::none_of(row.cells, [](const RawCell& cell) {
                               return !cell.isEmpty() && contentOf(cell) == Content::Nothing;
                           });
        if (names && !anyValues)
            return index;
        if (isRowOfYears(row) && widest > 3 && header < 0)
            return index;
        // Text straight under a full row of headings is their units or a record. After a blank row, in a
        // table so narrow that details above it look like records, it is a fresh start.
        const bool freshStart = afterGap && index + 1 < std::ssize(rows) && (widest <= 3 || valueRows == 0);
        const bool underHeadings = header >= 0 && !freshStart && namesEachColumnOf(rows[header], row);
        if (names && !underHeadings && (valueRows == 0 || freshStart)) {
            header = index;
            valueRows = 0;
        } else {
            ++valueRows;
        }
    }
    // Loggers may be headed by their numbers.
    if (header < 0 && !rows.empty() && isWide(rows.front()) && contents.front() == Content::Dates &&
        contentOf(rows.front().at(0)) == Content::Text)
        return 0;
    if (header < 0 && !rows.empty() && isRowOfYears(rows.front()) && !holdsValue(rows.front().at(0)))
        return 0;
    return header;
}

} // namespace

int findHeader(Rows rows, const TableSchema& schema, std::optional<int> headerRow) {
    if (headerRow == 0)
        return -1;
    if (headerRow) {
        const auto found = std::ranges::find(rows, *headerRow, &RawRow::line);
        if (found == rows.end()) {
            throw Refusal{Tr::tr("Row %1 is empty, or too far down to hold the headings.").arg(*headerRow),
                          Tr::tr("Give --header-row the number of the row of headings.")};
        }
        return static_cast<int>(found - rows.begin());
    }
    int header = schema.columns.empty() ? -1 : headerByNames(rows, schema);
    header = header < 0 ? headerByShape(rows) : header;
    // Names over years, or over the rest of their own headings, are the groups of the row below.
    if (header >= 0 && header + 2 < std::ssize(rows) && isAllText(rows[header]) &&
        isRowOfGroups(rows[header], rows[header + 1]) && isRowOfYears(rows[header + 1]) &&
        rows[header].filledCount() < rows[header + 2].filledCount())
        return header + 1;
    return header;
}

} // namespace tapcast::io
