#include "core/project/schema.h"

#include "core/project/tables/definitions.h"

#include <algorithm>

namespace tapcast {

const ColumnSchema* TableSchema::column(const QString& columnName) const {
    const auto found = std::ranges::find_if(columns, [&](const ColumnSchema& each) {
        return each.heading.name.compare(columnName, Qt::CaseInsensitive) == 0;
    });
    if (found != columns.end())
        return &*found;
    return extraColumn ? &*extraColumn : nullptr;
}

Table TableSchema::emptyTable() const {
    return conform({});
}

Table TableSchema::conform(const Table& table) const {
    Table result(name, {});
    for (const ColumnSchema& wanted : columns) {
        const int index = table.indexOf(wanted.heading.name);
        Column values = index < 0 ? Column(wanted.heading, table.rowCount()) : table.column(index);
        values.setHeading(wanted.heading);
        result.addColumn(std::move(values));
    }
    for (const Column& extra : table.columns()) {
        if (extraColumn && result.indexOf(extra.name()) < 0)
            result.addColumn(extra);
    }
    result.setOrigin(table.origin());
    return result;
}

const std::vector<TableSchema>& projectSchemas() {
    static const std::vector<TableSchema> schemas = [] {
        std::vector<TableSchema> all;
        for (const auto& topic : {scenarioTables(), householdTables(), weatherTables(), uncertaintyTables(),
                                  regressionTables(), systemTables()})
            all.insert(all.end(), topic.begin(), topic.end());
        for (const TableSchema& schema : reviewTables())
            all.push_back(schema);
        all.push_back(historyTable());
        return all;
    }();
    return schemas;
}

const TableSchema* findSchema(const QString& name) {
    const auto found = std::ranges::find(projectSchemas(), name, &TableSchema::name);
    return found == projectSchemas().end() ? nullptr : &*found;
}

} // namespace tapcast
