#include "core/io/reading/bad_cells.h"

#include "core/base/tr.h"

namespace tapcast::io {
namespace {

struct Explanation {
    QString message; ///< %1 is the cell.
    QString remedy;
};

Explanation whyNoNumber(const BadCell& cell, const Spelling& spelling) {
    if (cell.kind == CellKind::Date || cell.kind == CellKind::Clock)
        return {Tr::tr("\"%1\" is a date, not a number."),
                Tr::tr("Format the cell as a number and type it again.")};
    const NumberReading reading = readNumber(cell.text.toStdString());
    if (reading.percent && isBlank(spelling.percentSize))
        return {Tr::tr("\"%1\" is a percentage, which this column cannot hold."),
                Tr::tr("Enter the amount itself.")};
    if (!reading.isNumber())
        return {Tr::tr("\"%1\" is not a number."),
                Tr::tr("Enter a number alone, with any unit in the heading, or leave the cell empty.")};
    return {spelling.decimal == DecimalMark::Point
                ? Tr::tr("\"%1\" is no number in a column that has decimal points.")
                : Tr::tr("\"%1\" is no number in a column that has decimal commas."),
            Tr::tr("Write the whole column one way; --decimal says which.")};
}

Explanation explain(const BadCell& cell, const Spelling& spelling) {
    if (cell.kind == CellKind::Uncalculated) {
        return {Tr::tr("The formula here (%1) has no stored value."),
                Tr::tr("Open the workbook in Excel and save it, so that it is calculated.")};
    }
    if (isSpreadsheetError(cell.text.toStdString()))
        return {Tr::tr("The cell holds the spreadsheet error %1."), Tr::tr("Mend its formula, or empty it.")};
    switch (spelling.type) {
    case ColumnType::Text:
        return {Tr::tr("\"%1\" is not UTF-8 text."),
                Tr::tr("Name the encoding, as in --encoding windows-1252.")};
    case ColumnType::Number:
        return whyNoNumber(cell, spelling);
    case ColumnType::Year:
        return {Tr::tr("\"%1\" is not a year."), Tr::tr("Write it as 2021-22, 2021/22 or 2021.")};
    case ColumnType::Date:
    case ColumnType::Time:
        break;
    }
    if (!readDate(cell.text.toStdString()).isDate())
        return {Tr::tr("\"%1\" is not a date."),
                Tr::tr("Write it as 2021-04-30, with any time after it as 06:15.")};
    return {spelling.dateOrder == DateOrder::DayFirst
                ? Tr::tr("\"%1\" is no date in a column that has the day first.")
                : Tr::tr("\"%1\" is no date in a column that has the month first."),
            Tr::tr("Write the whole column one way; --date-order says which.")};
}

} // namespace

void reportBadCells(const ColumnBuilder& builder, const Binding& binding, const Spelling& spelling,
                    Report& report) {
    // Under the field's own name, so that a later check that finds the cell blank is seen to be a repeat.
    const QString& column = binding.name();
    const auto isLoggerWord = [](const BadCell& cell) {
        return cell.kind == CellKind::Text &&
               std::ranges::none_of(cell.text, [](QChar c) { return c.isDigit(); });
    };
    // One logger's "ERR" must not hold up every DMA in its file.
    if (binding.field.quantity == Quantity::Flow && report.at().table == kinds::flows &&
        builder.badCount() > 0 && std::ranges::all_of(builder.badCells(), isLoggerWord)) {
        const BadCell& first = builder.badCells().front();
        report.problems().warn(report.at(first.line, column),
                               Tr::tr("Cells such as \"%1\" were taken as missing readings: %2.")
                                   .arg(excerpt(first.text))
                                   .arg(builder.badCount()),
                               Tr::tr("Correct them if they have a value."), first.text);
        return;
    }
    for (const BadCell& cell : builder.badCells()) {
        Explanation why = explain(cell, spelling);
        if (binding.openType && spelling.type != ColumnType::Text && cell.kind == CellKind::Text)
            why.remedy += ' ' + Tr::tr("If the column is text, give --type \"%1=text\".").arg(column);
        report.problems().error(report.at(cell.line, column), why.message.arg(excerpt(cell.text)), why.remedy,
                                cell.text);
    }
    if (const qsizetype more = builder.badCount() - std::ssize(builder.badCells()); more > 0) {
        report.problems().error(report.at(0, column), Tr::tr("%1 more cells cannot be read.").arg(more),
                                Tr::tr("Check that this is the right column."));
    }
}

} // namespace tapcast::io
