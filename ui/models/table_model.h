#pragma once

#include "core/base/table.h"
#include "ui/models/grid_model.h"

namespace tapcast {

/// Shows a Table: titles as headings, numbers rounded and to the right, blanks empty.
class TableModel : public GridModel {
public:
    using GridModel::GridModel;

    const Table& table() const { return m_table; }
    void setTable(const Table& table);

    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    QVariant cellData(qsizetype row, int column, int role) const;

    Table m_table;
};

} // namespace tapcast
