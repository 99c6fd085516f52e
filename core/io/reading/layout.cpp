#include "core/io/reading/layout.h"

#include "core/io/reading/header_search.h"
#include "core/io/reading/kinds.h"
#include "core/io/reading/row_shapes.h"
#include "core/io/text_guard.h"

#include <map>

namespace tapcast::io {
namespace {

constexpr size_t rowsInHead = 300;

size_t commonestWidth(Rows rows) {
    std::map<size_t, int, std::greater<>> counts;
    for (const RawRow& row : rows)
        ++counts[row.cells.size()];
    const auto most = std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; });
    return most == counts.end() ? 0 : most->first;
}

void nameHeadings(std::vector<Heading>& headings) {
    QHash<QString, int> uses;
    for (const Heading& heading : headings)
        ++uses[heading.own.toCaseFolded()];
    QSet<QString> taken;
    for (Heading& heading : headings) {
        const bool shared = uses[heading.own.toCaseFolded()] > 1;
        heading.text = (shared ? heading.group + ' ' + heading.own : heading.own).trimmed();
        if (heading.own.isEmpty())
            heading.text = QString("column_%1").arg(heading.column + 1);
        while (taken.contains(heading.text.toCaseFolded()))
            heading.text += QString("_%1").arg(heading.column + 1);
        taken << heading.text.toCaseFolded();
    }
}

std::vector<Heading> headingsOf(const RawRow& groups, const RawRow& names, const RawRow& units, Rows data) {
    const auto text = [](const RawCell& cell) { return unguardText(cell.toText()).simplified(); };
    const size_t width =
        names.cells.empty() ? widestOf(data) : std::max(names.cells.size(), groups.cells.size());
    const std::vector<Content> contents = contentsOf(data, width);
    std::vector<Heading> headings;
    QString group;
    for (size_t column = 0; column < width; ++column) {
        const QString above = text(groups.at(column));
        Heading heading{static_cast<int>(column), {}, text(names.at(column)), {}, text(units.at(column)),
                        contents[column]};
        if (heading.own.isEmpty() || heading.own == above) {
            heading.own = above;
            group = above.isEmpty() ? group : QString();
        } else {
            heading.group = group = above.isEmpty() ? group : above;
        }
        if (heading.unitRow == heading.own)
            heading.unitRow.clear();
        if (!heading.own.isEmpty() || heading.content != Content::Nothing || names.cells.empty())
            headings.push_back(heading);
    }
    nameHeadings(headings);
    return headings;
}

} // namespace

Grid readHead(RowReader& rows) {
    Grid head;
    for (const RawRow* row = rows.next(); row && head.rows().size() < rowsInHead; row = rows.next()) {
        if (row->filledCount() > 0)
            head.append(*row);
    }
    return head;
}

Layout findLayout(const Grid& head, const TableSchema& schema, std::optional<int> headerRow) {
    const Rows rows = head.rows();
    const int header = findHeader(rows, schema, headerRow);
    const RawRow none;
    const RawRow& names = header < 0 ? none : rows[header];
    const bool grouped = header > 0 && isRowOfGroups(rows[header - 1], names);
    Rows data = rows.subspan(header + 1);
    const bool withUnits =
        header >= 0 && data.size() > 1 && isRowOfUnits(data.front(), names, data.subspan(1));
    const RawRow& units = withUnits ? data.front() : none;
    data = data.subspan(withUnits ? 1 : 0);

    Layout layout{names.line, std::max(names.line, units.line)};
    layout.usualWidth = std::max(names.cells.size(), commonestWidth(data));
    layout.headings = headingsOf(grouped ? rows[header - 1] : none, names, units, data);
    for (const RawRow& row : rows.first(std::max(header, 0))) {
        QStringList texts;
        for (const RawCell& cell : row.cells)
            texts << cell.toText();
        if (!grouped || &row != &rows[header - 1] || headingKey(texts.join("")).startsWith("unit"))
            layout.titles << texts.join(' ').simplified();
    }
    return layout;
}

} // namespace tapcast::io
