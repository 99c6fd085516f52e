#include "core/base/column.h"

#include <algorithm>
#include <vector>

namespace tapcast {
namespace {

double toNumber(const Cell& cell) {
    const double* number = std::get_if<double>(&cell);
    return number && !isBlank(*number) ? *number : blank;
}

} // namespace

Column::Column(ColumnHeading heading, qsizetype blankRows) : m_heading(std::move(heading)) {
    insertBlanks(0, blankRows);
}

Column::Column(ColumnHeading heading, QList<double> numbers)
    : m_heading(std::move(heading)), m_numbers(std::move(numbers)) {}

Column::Column(ColumnHeading heading, QList<int> codes, QStringList levels)
    : m_heading(std::move(heading)), m_codes(std::move(codes)), m_levels(std::move(levels)) {
    m_codeOf.reserve(m_levels.size());
    for (int code = 1; code < m_levels.size(); ++code)
        m_codeOf.insert(m_levels.at(code), code);
}

QStringList Column::distinct() const {
    QStringList values;
    std::vector<bool> seen(m_levels.size());
    for (const int code : m_codes) {
        if (code != 0 && !seen[code])
            values << m_levels[code];
        seen[code] = true;
    }
    return values;
}

Cell Column::cell(qsizetype row) const {
    return isText() ? Cell(text(row)) : Cell(number(row));
}

bool Column::isBlank(qsizetype row) const {
    return isText() ? m_codes[row] == 0 : tapcast::isBlank(m_numbers[row]);
}

void Column::set(qsizetype row, const Cell& cell) {
    if (isText())
        m_codes[row] = intern(cell);
    else
        m_numbers[row] = toNumber(cell);
}

void Column::append(const Cell& cell) {
    if (isText())
        m_codes.append(intern(cell));
    else
        m_numbers.append(toNumber(cell));
}

void Column::insertBlanks(qsizetype row, qsizetype count) {
    if (isText())
        m_codes.insert(row, count, 0);
    else
        m_numbers.insert(row, count, blank);
}

Column Column::selected(const QList<qsizetype>& rows) const {
    const auto pick = [&rows](const auto& values) {
        std::remove_cvref_t<decltype(values)> picked;
        picked.reserve(rows.size());
        for (const qsizetype row : rows)
            picked.append(values[row]);
        return picked;
    };
    Column result = *this;
    if (isText())
        result.m_codes = pick(m_codes);
    else
        result.m_numbers = pick(m_numbers);
    return result;
}

bool Column::operator==(const Column& other) const {
    if (name() != other.name() || type() != other.type() || size() != other.size())
        return false;
    if (!isText()) {
        const auto same = [](double a, double b) {
            return a == b || (tapcast::isBlank(a) && tapcast::isBlank(b));
        };
        return m_numbers.constData() == other.m_numbers.constData() ||
               std::ranges::equal(m_numbers, other.m_numbers, same);
    }
    if (m_levels == other.m_levels)
        return m_codes == other.m_codes;
    return std::ranges::equal(m_codes, other.m_codes,
                              [&](int a, int b) { return m_levels[a] == other.m_levels[b]; });
}

int Column::intern(const Cell& cell) {
    const QString* given = std::get_if<QString>(&cell);
    const QString text = given ? *given : formatNumber(std::get<double>(cell));
    int code = codeOf(text);
    if (code < 0) {
        code = static_cast<int>(m_levels.size());
        m_levels << text;
        m_codeOf.insert(text, code);
    }
    return code;
}

} // namespace tapcast
