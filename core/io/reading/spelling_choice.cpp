#include "core/io/reading/spelling_choice.h"

#include "core/base/period.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace tapcast::io {
namespace {

const Sighting& yearsIn(const Evidence& evidence, YearForm form) {
    return evidence.yearForms.at(static_cast<size_t>(form));
}

/// A few bad cells among good ones are mistakes; many mean that the column is something else.
bool mostlyReadable(const Evidence& evidence) {
    return evidence.unreadable.count * 4 <= evidence.readable;
}

} // namespace

Verdict<DecimalMark> chooseDecimalMark(const Evidence& own, const Evidence& all,
                                       std::optional<DecimalMark> told, bool pointIsDecimal,
                                       bool wholeNumbers) {
    using enum DecimalMark;
    if (told)
        return {*told};
    if (own.point || own.comma)
        return {own.comma.count > own.point.count ? Comma : Point};
    if (bool(all.point) != bool(all.comma))
        return {all.comma ? Comma : Point};
    if (!own.eitherComma)
        return {Point, own.eitherPoint && (!pointIsDecimal || all.comma)};
    return {Point, own.eitherPoint || !wholeNumbers || all.comma};
}

Verdict<DateOrder> chooseDateOrder(const Evidence& own, const Evidence& all, std::optional<DateOrder> told,
                                   const QString& heading) {
    using enum DateOrder;
    if (told)
        return {*told};
    if (own.dayFirst || own.monthFirst)
        return {own.monthFirst.count > own.dayFirst.count ? MonthFirst : DayFirst};
    static const QRegularExpression pattern("dd.mm.yy|mm.dd.yy");
    if (const QString stated = pattern.match(heading.toLower()).captured(); !stated.isEmpty())
        return {stated.startsWith('d') ? DayFirst : MonthFirst};
    if (bool(all.dayFirst) != bool(all.monthFirst))
        return {all.monthFirst ? MonthFirst : DayFirst};
    return {DayFirst, bool(own.eitherOrder)};
}

ColumnType chooseType(ColumnType tried, const Evidence& evidence) {
    using enum ColumnType;
    if (tried == Number)
        return evidence.code ? Text : (mostlyReadable(evidence) ? Number : Year);
    if (tried == Year) {
        const bool financial = yearsIn(evidence, YearForm::Span) || yearsIn(evidence, YearForm::Fiscal);
        return financial && !evidence.unreadable ? Year : Date;
    }
    // A time column has nowhere to keep an offset, and nothing may be lost.
    if (tried == Text || !evidence.writtenDate || !mostlyReadable(evidence) || evidence.offset)
        return Text;
    return evidence.clock ? Time : tried;
}

void askForDecimalMark(const Evidence& evidence, const QString& field, const QString& column,
                       Report& report) {
    const Sighting& seen = evidence.eitherComma ? evidence.eitherComma : evidence.eitherPoint;
    const NumberReading reading = readNumber(seen.text.toStdString());
    const QString point = formatNumber(reading.withPoint);
    const QString comma = formatNumber(reading.withComma);
    report.ask(
        report.at(seen.line, column),
        {"decimal",
         field,
         Tr::tr("\"%1\" may be %2 or %3, and nothing in the file says which.").arg(seen.text, point, comma),
         {{"point", point}, {"comma", comma}}},
        seen.text);
}

void askForDateOrder(const Evidence& evidence, const QString& field, const QString& column, Report& report) {
    const Sighting& seen = evidence.eitherOrder;
    const DateReading reading = readDate(seen.text.toStdString());
    const auto spelt = [](double day) { return Period::fromNumber(day).start.toString("d MMMM yyyy"); };
    const QString dayFirst = spelt(reading.dayFirst);
    const QString monthFirst = spelt(reading.monthFirst);
    report.ask(report.at(seen.line, column),
               {"date-order",
                field,
                Tr::tr("\"%1\" may be %2 or %3, and nothing in the file says which.")
                    .arg(seen.text, dayFirst, monthFirst),
                {{"dmy", dayFirst}, {"mdy", monthFirst}}},
               seen.text);
}

void noteYearReading(const Evidence& evidence, const QString& column, Report& report) {
    const bool mixed = yearsIn(evidence, YearForm::Bare) && yearsIn(evidence, YearForm::Fiscal);
    for (const YearForm form : {YearForm::Bare, YearForm::Fiscal, YearForm::Date}) {
        const Sighting& seen = yearsIn(evidence, form);
        const std::optional<YearReading> year = seen ? readYear(seen.text) : std::nullopt;
        if (!year || (report.options().yearIs && form != YearForm::Date))
            continue;
        const QString message = Tr::tr("\"%1\" was read as %2.").arg(seen.text, formatYear(year->start({})));
        if (form == YearForm::Date) {
            report.problems().note(report.at(seen.line, column), message);
            continue;
        }
        const bool bare = form == YearForm::Bare;
        const QString other = formatYear(year->start(bare ? YearIs::End : YearIs::Start));
        report.problems().add(
            {Severity::Note, report.at(seen.line, column), message,
             Tr::tr("If it means %1, give --year-is %2.").arg(other, bare ? "end" : "start"), seen.text});
        if (!mixed)
            report.inferred().yearIs = bare ? YearIs::Start : YearIs::End;
    }
}

} // namespace tapcast::io
