#pragma once

#include "ui/models/table_model.h"
#include "ui/widgets/grid_view.h"

namespace tapcast {

/// A table to read, copy and export, but not to edit.
class ResultTable : public GridView {
public:
    explicit ResultTable(const QString& accessibleName);

    const Table& table() const { return m_model->table(); }
    void setTable(const Table& table);

private:
    TableModel* m_model;
};

/// Asks for a name, then writes a workbook with a sheet for each table, or a CSV file of the only one.
/// `makeTables` runs on a worker.
void exportTables(QWidget* parent, const QString& name, const std::function<std::vector<Table>()>& makeTables,
                  bool offerCsv = true);

} // namespace tapcast
