#pragma once

#include <QTableView>

namespace tapcast {

/// A table view that works as a spreadsheet does: copy and paste by blocks, Delete clears, and Enter
/// moves down. Tab leaves it, so that the keyboard is never trapped.
class GridView : public QTableView {
public:
    explicit GridView(const QString& accessibleName);

    void setModel(QAbstractItemModel* model) override;
    /// With the headings.
    void copyAll();
    void fitColumns();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void dataChanged(const QModelIndex& first, const QModelIndex& last, const QList<int>& roles) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void moveOn(CursorAction action);
    void copySelection();
    void paste();
    void clearSelected();
    void copyBlock(const QList<int>& rows, const QList<int>& columns, bool withHeadings);
    QAction* addCommand(const QString& text, const QKeySequence& keys, void (GridView::*run)());

    QList<QAction*> m_editing;
    QPersistentModelIndex m_lastTabbedTo;
    int m_runStart = 0;
};

} // namespace tapcast
