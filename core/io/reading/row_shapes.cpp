#include "core/io/reading/row_shapes.h"

#include "core/base/unit_conversion.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/year_text.h"

#include <QSet>

#include <array>

namespace tapcast::io {
namespace {

bool looksLikeUnit(const QString& text) {
    return parseUnit(text) || (text.size() > 2 && splitLabel(text).stem.isEmpty());
}

} // namespace

Content contentOf(const RawCell& cell) {
    if (cell.kind != CellKind::Text)
        return cell.kind == CellKind::Date || cell.kind == CellKind::Clock ? Content::Dates
                                                                           : Content::Numbers;
    if (meansMissing(cell.text))
        return Content::Nothing;
    if (readNumber(cell.text).isNumber())
        return Content::Numbers;
    const bool period = readDate(cell.text).isDate() ||
                        (isDigit(cell.text.back()) && cell.text.size() < 12 && readYear(cell.toText()));
    return period ? Content::Dates : Content::Text;
}

std::vector<Content> contentsOf(Rows rows, size_t width) {
    std::vector<std::array<int, 4>> counts(width);
    for (const RawRow& row : rows) {
        for (size_t column = 0; column < std::min(width, row.cells.size()); ++column)
            ++counts[column].at(static_cast<size_t>(contentOf(row.cells[column])));
    }
    std::vector<Content> contents;
    for (auto& count : counts) {
        count[0] = 0;
        contents.push_back(static_cast<Content>(std::ranges::max_element(count) - count.begin()));
    }
    return contents;
}

size_t widestOf(Rows rows) {
    size_t width = 0;
    for (const RawRow& row : rows)
        width = std::max(width, row.cells.size());
    return width;
}

bool holdsValue(const RawCell& cell) {
    const Content content = contentOf(cell);
    return content == Content::Numbers || content == Content::Dates;
}

bool isRowOfYears(const RawRow& row) {
    QSet<int> years;
    for (const RawCell& cell : row.cells) {
        if (!holdsValue(cell))
            continue;
        const std::optional<YearReading> year = readYear(cell.toText());
        if (!year || (year->form == YearForm::Bare && std::abs(year->written - 2020) > 100))
            return false;
        years << year->written;
    }
    return years.size() >= 2;
}

bool isAllText(const RawRow& row) {
    return std::ranges::none_of(row.cells, holdsValue);
}

bool isRowOfUnits(const RawRow& row, const RawRow& above, Rows below) {
    if (std::ranges::all_of(row.cells,
                            [](const RawCell& cell) { return cell.text == "-" || cell.isEmpty(); }))
        return true;
    const std::vector<Content> contents = contentsOf(below, row.cells.size());
    int units = 0;
    for (size_t column = 0; column < row.cells.size(); ++column) {
        const RawCell& cell = row.cells[column];
        if (holdsValue(cell) && cell.text != "000")
            return false;
        if (contents[column] == Content::Numbers && !meansMissing(cell.text) &&
            cell.text != above.at(column).text)
            units += looksLikeUnit(cell.toText()) ? 1 : -1;
    }
    return units > 0;
}

bool isRowOfGroups(const RawRow& row, const RawRow& below) {
    const auto firstFilled = [](const RawRow& each) {
        return std::ranges::find(each.cells, false, &RawCell::isEmpty) - each.cells.begin();
    };
    return row.line + 1 == below.line && (isAllText(row) || isRowOfYears(row)) &&
           (row.filledCount() > 1 || firstFilled(row) > firstFilled(below));
}

} // namespace tapcast::io
