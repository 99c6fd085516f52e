#pragma once

#include "ui/document/workspace.h"
#include "ui/models/table_model.h"

namespace tapcast {

/// One of the project's tables, edited through the document. It ends in a blank row to type into, and
/// marks the cells that have problems.
class ProjectTableModel : public TableModel, public EditableGrid {
public:
    ProjectTableModel(Workspace& workspace, QString tableName, QObject* parent);

    /// Takes up the document's table and the latest problems.
    void refresh();
    /// Shows only rows whose names hold every word of `text`.
    void setFilter(const QString& text);
    Table visibleRows() const;
    /// Invalid if the row is filtered out.
    QModelIndex indexOf(qsizetype tableRow, const QString& column) const;

    void insertRowAbove(int row);
    void deleteRows(const QModelIndexList& cells);
    void paste(const QModelIndex& corner, const QString& text) override;
    void clear(const QModelIndexList& cells) override;
    bool endsInNewRow() const override { return true; }

    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    /// Rows past those shown are new ones, at the table's end.
    qsizetype tableRow(int row) const;
    bool passesFilter(qsizetype row) const;
    void change(const QString& action, const std::function<void(Table&)>& edit);

    Workspace& m_workspace;
    QString m_tableName;
    QStringList m_filter;
    QList<qsizetype> m_edited; ///< They stay in sight until the filter changes, as in a spreadsheet.
    qsizetype m_rowsMade = 0;  ///< By this model's last edit. Any other change of size moves the edited rows.
    QList<qsizetype> m_shown;
    QMultiHash<qsizetype, Problem> m_problems; ///< By table row.
};

} // namespace tapcast
