#include "ui/models/typed_cells.h"

#include "core/base/tr.h"
#include "core/io/text_guard.h"
#include "core/project/schema.h"
#include "ui/display.h"

namespace tapcast {

Cell typedCell(const QString& text, const Table& table, int column, Problems& problems) {
    const Column& target = table.column(column);
    const TableSchema* schema = findSchema(table.name());
    const ColumnSchema* rules = schema ? schema->column(target.name()) : nullptr;
    const QString typed = text.trimmed();
    if (target.isText())
        return rules && rules->choices.contains(typed.toLower()) ? typed.toLower() : typed;

    const bool isNumber = target.type() == ColumnType::Number;
    const std::optional<Cell> cell = isNumber && !typed.isEmpty()
                                         ? typedNumber(typed, rules && rules->quantity == Quantity::Fraction)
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
    QStringList lines = text.split('\n');
    if (lines.back().isEmpty())
        lines.removeLast();
    Table block(table.name(), {});
    for (const QString& line : lines) {
        std::vector<Cell> cells;
        for (const QString& field : line.split('\t')) {
            const int column = firstColumn + static_cast<int>(cells.size());
            if (column >= table.columnCount()) {
                problems.error(table.place(),
                               Tr::tr("The copied cells are wider than the room to their right."),
                               Tr::tr("Paste further to the left, or copy fewer columns."));
                return block;
            }
            if (std::ssize(cells) == block.columnCount())
                block.addColumn(Column(table.column(column).heading(), block.rowCount()));
            cells.push_back(typedCell(unguardText(field.trimmed()), table, column, problems));
        }
        block.appendRow(cells);
    }
    return block;
}

} // namespace tapcast
