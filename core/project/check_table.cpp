#include "core/project/check_table.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/project/schema.h"

#include <algorithm>
#include <numeric>

namespace tapcast {
namespace {

/// Beyond any water company, and small enough that no sum or product overflows.
constexpr double largestAmount = 1e12;

bool isBlankRow(const Table& table, qsizetype row) {
    return std::ranges::all_of(table.columns(), [row](const Column& column) { return column.isBlank(row); });
}

void checkCells(const Table& table, const Column& column, const ColumnSchema& schema, Problems& problems) {
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const auto refuse = [&](const QString& message, const QString& remedy) {
            const QString value = table.text(row, table.indexOf(column.name()));
            problems.error(table.place(row, column.name()), value.isEmpty() ? message : message.arg(value),
                           remedy, value);
        };
        if (column.isBlank(row)) {
            if (schema.need == Need::Value && !isBlankRow(table, row))
                refuse(Tr::tr("This cell is empty."), Tr::tr("Fill it in, or remove the row."));
        } else if (column.isText()) {
            if (!schema.choices.isEmpty() && !schema.choices.contains(column.text(row)))
                refuse(Tr::tr("\"%1\" is not known here."), suggest(column.text(row), schema.choices));
        } else if (column.number(row) < schema.minimum) {
            refuse(schema.minimum == 0 ? Tr::tr("%1 is negative.") : Tr::tr("%1 is too small."),
                   Tr::tr("Enter %1 or more.").arg(formatNumber(schema.minimum)));
        } else if (std::abs(column.number(row)) > largestAmount) {
            refuse(Tr::tr("%1 is too large to be right."), Tr::tr("Check the number and its unit."));
        }
    }
}

void checkRepeats(const Table& table, const QStringList& key, Problems& problems) {
    std::vector<const Column*> columns;
    for (const QString& name : key)
        columns.push_back(&table.column(name));
    const auto before = [&columns](qsizetype a, qsizetype b) {
        for (const Column* column : columns) {
            const auto rank = [column](qsizetype row) -> double {
                if (column->isText())
                    return column->code(row);
                return column->isBlank(row) ? -largestAmount : column->number(row);
            };
            if (rank(a) != rank(b))
                return rank(a) < rank(b);
        }
        return false;
    };
    std::vector<qsizetype> rows(key.isEmpty() ? 0 : table.rowCount());
    std::iota(rows.begin(), rows.end(), 0);
    if (!std::ranges::is_sorted(rows, before))
        std::ranges::stable_sort(rows, before);
    for (size_t index = 1; index < rows.size(); ++index) {
        if (before(rows[index - 1], rows[index]) || isBlankRow(table, rows[index]))
            continue;
        problems.error(table.place(rows[index]),
                       Tr::tr("This repeats row %1: it has the same %2.")
                           .arg(QString::number(table.place(rows[index - 1]).row), key.join(", ")),
                       Tr::tr("Remove one of the two."));
    }
}

void checkOccupancy(const Table& table, Problems& problems) {
    const Column& people = table.column("population");
    const Column& homes = table.column("properties");
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const double occupancy = people.number(row) / homes.number(row);
        if (!(people.number(row) >= 0 && homes.number(row) >= 0) || std::isnan(occupancy))
            continue;
        if (homes.number(row) == 0)
            problems.error(table.place(row, "properties"), Tr::tr("There are people but no homes."),
                           Tr::tr("Enter the number of homes."), "0");
        else if (occupancy < 0.5 || occupancy > 20)
            problems.error(table.place(row, "population"),
                           Tr::tr("This gives an occupancy of %1 people a home.").arg(occupancy, 0, 'g', 4),
                           Tr::tr("Population and properties are both counted in units, not thousands."),
                           formatNumber(people.number(row)));
    }
}

void checkUsePerHead(const Table& table, Problems& problems) {
    const Column& people = table.column("population");
    const Column& demand = table.column("ml_d");
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const double pcc = demand.number(row) * litresPerMegalitre / people.number(row);
        if (!(people.number(row) >= 0 && demand.number(row) >= 0) || !(pcc < 40 || pcc > 800))
            continue;
        problems.add({pcc < 5 || pcc > 5000 ? Severity::Error : Severity::Warning, table.place(row, "ml_d"),
                      isBlank(pcc) ? Tr::tr("There is demand but no population.")
                                   : Tr::tr("This gives a PCC of %1 l/head/day.").arg(pcc, 0, 'g', 4),
                      Tr::tr("Demand is in Ml/d, and population in units, not thousands."),
                      formatNumber(demand.number(row))});
    }
}

} // namespace

void checkTable(const Table& table, Problems& problems) {
    const TableSchema* schema = findSchema(table.name());
    if (!schema || table.isEmpty())
        return;
    const Table whole = schema->conform(table);
    for (const Column& column : whole.columns())
        checkCells(whole, column, *schema->column(column.name()), problems);
    checkRepeats(whole, schema->key, problems);
    if (whole.name() == tables::annualReturn || whole.name() == tables::growth)
        checkOccupancy(whole, problems);
    if (whole.name() == tables::annualReturn)
        checkUsePerHead(whole, problems);
}

} // namespace tapcast
