#pragma once

#include "ui/models/project_table_model.h"
#include "ui/panels/revealer.h"

#include <QWidget>

class QLineEdit;

namespace tapcast {

class GridView;

/// One of the project's tables as a spreadsheet, with a filter, row commands and export.
/// Its object name is the table's.
class TableEditor : public QWidget, public Revealer {
    Q_OBJECT

public:
    TableEditor(Workspace& workspace, const QString& tableName);

    Table visibleRows() const { return m_model->visibleRows(); }
    bool reveal(const Place& place) override;

signals:
    void filterChanged();

private:
    ProjectTableModel* m_model;
    GridView* m_view;
    QLineEdit* m_filter;
};

/// An editor for a table, over the built-in rows that apply where it is silent.
QWidget* withAssumedRows(Workspace& workspace, const Table& builtIn);

} // namespace tapcast
