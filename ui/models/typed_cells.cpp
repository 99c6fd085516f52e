#include "ui/models/typed_cells.h"

#include "core/base/tr.h"
#include "core/io/table_reader.h"
#include "core/project/schema.h"
#include "ui/display.h"

#include <QLocale>

namespace tapcast {

Cell typedCell(const QString& text, const Table& table, int column, Problems& problems) {
    const Column& target = table.column(column);
    const TableSchema* schema = findSchema(table.name());
    const ColumnSchema* rules = schema ? schema->column(target.name()) : nullptr;
    const QString typed = text.trimmed();
    if (target.isText())
        return rules && rules->choices.contains(typed.toLower()) ? typed.toLower() : typed;

    const bool isNumber = target.type() == ColumnType::Number;
    const bool inPercent = rules && rules->quantity == Quantity::Percent && typed.endsWith('%');
    const std::optional<Cell> cell =
        isNumber && !typed.isEmpty()
            ? typedNumber(typed.chopped(inPercent ? 1 : 0), rules && rules->quantity == Quantity::Fraction)
            : parseCell(typed, target.type());
    if (!cell) {
        const QString example = isNumber                            ? editableNumber(1234.5)
                                : target.type() == ColumnType::Year ? "2021-22"
                                                                    : "2021-04-30";
        problems.error({.table = table.name(), .column = target.name()},
                       Tr::tr("\"%1\" does not fit the column %2.").arg(typed, target.heading().label()),
                       Tr::tr("Write it like %1.").arg(example), typed);
    }
    return cell.value_or(blank);
}

Table pastedBlock(const QString& text, const Table& table, int firstColumn, Problems& problems) {
    const TableSchema* schema = findSchema(table.name());
    std::vector<ColumnSchema> columns;
    for (int index = firstColumn; index < table.columnCount(); ++index) {
        const ColumnHeading& heading = table.column(index).heading();
        columns.push_back(schema ? *schema->column(heading.name) : ColumnSchema());
        columns.back().heading = heading;
    }
    ReadResult read = readPastedCells(text, columns);
    if (!read.questions.empty()) {
        // A spreadsheet copies what it shows, so what the cells leave open follows this computer's region.
        ReadOptions local;
        local.all.decimal = QLocale().decimalPoint() == u"," ? DecimalMark::Comma : DecimalMark::Point;
        local.all.dateOrder = QLocale().dateFormat(QLocale::ShortFormat).startsWith('M')
                                  ? DateOrder::MonthFirst
                                  : DateOrder::DayFirst;
        read = readPastedCells(text, columns, local);
    }
    problems.add(read.problems.tidied());
    return read.table;
}

} // namespace tapcast
