#include "core/io/reading/column_builder.h"

#include "core/io/reading/kinds.h"
#include "core/io/text_guard.h"

#include <QRegularExpression>

namespace tapcast::io {
namespace {

constexpr size_t mostBadCellsListed = 20;
constexpr size_t mostDaysRemembered = 50'000;
constexpr int badText = -2;

/// As a number it would lose its first digits, or its last.
bool isCode(std::string_view digits) {
    return (digits.front() == '0' && digits.size() > 1 && isDigit(digits[1])) ||
           (digits.size() > 15 && std::ranges::all_of(digits, isDigit));
}

/// Names that look alike must be alike, whichever program or web page they came through.
QString cleanText(const QString& raw) {
    if (QString guarded = unguardText(raw); guarded != raw)
        return guarded;
    static const QRegularExpression invisible("[\\x{0}\\x{200B}\\x{FEFF}]");
    if (std::ranges::all_of(raw, [](QChar c) { return c > u' ' && c < u'\x7f'; }))
        return raw;
    return raw.normalized(QString::NormalizationForm_C).replace(QChar::Nbsp, ' ').remove(invisible).trimmed();
}

} // namespace

void Evidence::weigh(const NumberReading& reading, const RawCell& cell, int line) {
    if (isBlank(reading.withComma))
        point.add(cell, line);
    else if (isBlank(reading.withPoint))
        comma.add(cell, line);
    else if (reading.withPoint != reading.withComma)
        (std::abs(reading.withPoint) < std::abs(reading.withComma) ? eitherPoint : eitherComma)
            .add(cell, line);
}

ColumnBuilder::ColumnBuilder(const ColumnSchema& field, const Spelling& spelling)
    : m_field(field), m_spelling(spelling) {
    m_field.heading.type = spelling.type;
}

[[gnu::flatten]] void ColumnBuilder::add(const RawCell& cell, int line) {
    switch (m_spelling.type) {
    case ColumnType::Text:
        m_codes.append(codeOf(cell, line));
        return;
    case ColumnType::Number:
        m_numbers.append(numberOf(cell, line));
        return;
    case ColumnType::Year:
        m_numbers.append(yearOf(cell, line));
        return;
    case ColumnType::Date:
    case ColumnType::Time:
        m_numbers.append(dateOf(cell, line));
    }
}

bool ColumnBuilder::wouldCountTwice(double number) const {
    if (m_spelling.open)
        return number < 1900 || number > 2200; // Anything but a year may be an amount.
    const Quantity quantity = m_field.quantity;
    return quantity == Quantity::Count || quantity == Quantity::Flow || quantity == Quantity::Depth ||
           quantity == Quantity::Hours || m_field.heading.name == u"use";
}

double ColumnBuilder::numberOf(const RawCell& cell, int line) {
    double number = cell.number;
    bool percent = cell.kind == CellKind::Percent;
    if (cell.kind == CellKind::Text) {
        const NumberReading reading = readNumber(cell.text);
        if (!reading.isNumber())
            return unreadable(cell, line);
        m_evidence.weigh(reading, cell, line);
        if (reading.withPoint == reading.withComma && isCode(cell.text))
            m_evidence.code.add(cell, line);
        number = reading.with(m_spelling.decimal);
        percent = reading.percent;
    } else if (percent) {
        number *= 100;
    } else if (cell.kind != CellKind::Number) {
        return unreadable(cell, line);
    }
    ++m_evidence.readable;
    if (cell.copied && wouldCountTwice(number))
        return blank;
    if (percent)
        number = withoutNoise(number * m_spelling.percentSize);
    return isBlank(number) ? refuse(cell, line) : number;
}

double ColumnBuilder::yearOf(const RawCell& cell, int line) {
    if (cell.isEmpty())
        return blank;
    int& code = cell.kind == CellKind::Text ? m_seen[cell.text] : m_seen[cell.toText().toStdString()];
    if (code == TextCodes::unknown) {
        code = static_cast<int>(m_years.size());
        m_years.push_back(readYear(cleanText(cell.toText())));
    }
    const std::optional<YearReading>& year = m_years[code];
    if (!year)
        return unreadable(cell, line);
    ++m_evidence.readable;
    m_evidence.yearForms.at(static_cast<size_t>(year->form)).add(cell, line);
    if (year->twoDigits && year->written >= firstDoubtfulYear)
        m_evidence.lateShortYear.add(cell, line);
    return year->start(m_spelling.yearIs);
}

DateReading ColumnBuilder::readDateCell(const RawCell& cell, int line) {
    if (cell.kind == CellKind::Number)
        return dateFromNumber(cell.number, m_spelling.epoch);
    if (cell.kind != CellKind::Text && cell.kind != CellKind::Date)
        return {};
    // Days recur down a file, and times do not.
    const bool remembered =
        cell.kind == CellKind::Text && cell.text.size() <= 10 && m_days.size() < mostDaysRemembered;
    int unremembered = TextCodes::unknown;
    int& code = remembered ? m_seen[cell.text] : unremembered;
    if (code != TextCodes::unknown)
        return m_days[code];
    DateReading date = cell.kind == CellKind::Date ? dateFromDays(cell.number) : readDate(cell.text);
    if (date.isDate()) {
        m_evidence.writtenDate.add(cell, line);
    } else if (const NumberReading number = readNumber(cell.text); !number.percent) {
        date =
            dateFromNumber(isBlank(number.withPoint) ? number.withComma : number.withPoint, m_spelling.epoch);
    }
    if (remembered) {
        code = static_cast<int>(m_days.size());
        m_days.push_back(date);
    }
    return date;
}

double ColumnBuilder::dateOf(const RawCell& cell, int line) {
    const DateReading date = readDateCell(cell, line);
    if (!date.isDate())
        return unreadable(cell, line);
    ++m_evidence.readable;
    if (date.orderMatters && date.dayFirst != date.monthFirst) {
        Sighting& seen = isBlank(date.monthFirst) ? m_evidence.dayFirst : m_evidence.monthFirst;
        (isBlank(date.dayFirst + date.monthFirst) ? seen : m_evidence.eitherOrder).add(cell, line);
    }
    if (!isBlank(date.seconds) && date.seconds > 0)
        m_evidence.clock.add(cell, line);
    if (!isBlank(date.utcOffset)) {
        m_evidence.offset.add(cell, line);
        m_offsets.resize(m_numbers.size(), blank);
        m_offsets.append(date.utcOffset);
    }
    const double day = date.in(m_spelling.dateOrder);
    if (isBlank(day))
        return refuse(cell, line);
    if (m_spelling.type == ColumnType::Time)
        return day * secondsInDay + (isBlank(date.seconds) ? 0 : date.seconds);
    if (date.seconds > 0 && !m_spelling.monthsOnly) {
        m_clock.resize(m_numbers.size());
        m_clock.append(date.seconds - (isBlank(date.utcOffset) ? 0 : date.utcOffset * 3600));
    }
    if (date.wholeMonth)
        return day + 0.5; // See Period.
    return m_spelling.monthsOnly ? monthHolding(day) : day;
}

int ColumnBuilder::codeOf(const RawCell& cell, int line) {
    if (cell.isEmpty())
        return 0;
    const std::string printed = cell.kind == CellKind::Text ? std::string() : cell.toText().toStdString();
    const std::string_view bytes = cell.kind == CellKind::Text ? cell.text : printed;
    int& code = m_seen[bytes];
    if (code == TextCodes::unknown)
        code = cell.kind == CellKind::Uncalculated ? badText : newCode(bytes);
    if (code == badText)
        refuse(cell, line);
    return std::max(code, 0);
}

int ColumnBuilder::newCode(std::string_view bytes) {
    const QByteArrayView view(bytes.data(), std::ssize(bytes));
    if (isSpreadsheetError(bytes) || !view.isValidUtf8())
        return badText;
    QString text = bytes == "#N/A" ? QString() : cleanText(QString::fromUtf8(view));
    if (const QString choice = m_field.choices.isEmpty() ? QString() : choiceFor(m_field, text);
        !choice.isEmpty())
        text = choice;
    if (!m_codeOfLevel.contains(text)) {
        m_codeOfLevel.insert(text, static_cast<int>(m_levels.size()));
        m_levels << text;
    }
    return m_codeOfLevel[text];
}

double ColumnBuilder::unreadable(const RawCell& cell, int line) {
    if (cell.kind == CellKind::Text && meansMissing(cell.text))
        return blank;
    // An error or a formula without a value says nothing of what type the column is.
    if (cell.kind != CellKind::Uncalculated && !isSpreadsheetError(cell.text))
        m_evidence.unreadable.add(cell, line);
    return refuse(cell, line);
}

double ColumnBuilder::refuse(const RawCell& cell, int line) {
    ++m_badCount;
    if (m_badCells.size() < mostBadCellsListed)
        m_badCells.push_back({cell.line > 0 ? cell.line : line, cell.toText(), cell.kind});
    return blank;
}

QList<double> ColumnBuilder::takeOffsets() {
    if (!m_offsets.isEmpty())
        m_offsets.resize(m_numbers.size(), blank);
    return std::move(m_offsets);
}

QList<double> ColumnBuilder::takeClock() {
    if (!m_clock.isEmpty())
        m_clock.resize(m_numbers.size());
    return std::move(m_clock);
}

Column ColumnBuilder::takeColumn() {
    if (m_spelling.type == ColumnType::Text)
        return {m_field.heading, std::move(m_codes.list()), std::move(m_levels)};
    return {m_field.heading, std::move(m_numbers.list())};
}

} // namespace tapcast::io
