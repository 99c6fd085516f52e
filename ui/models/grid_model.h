#pragma once

#include <QAbstractTableModel>

#include <functional>
#include <optional>

namespace tapcast {

/// A table model whose contents are replaced whole on each edit, without losing the view's selection.
class GridModel : public QAbstractTableModel {
public:
    /// A cell as one field of tab-separated text.
    static constexpr int ClipboardRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : m_rows; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : m_columns;
    }

protected:
    /// `swap` puts in the new contents, which have this shape.
    void replaceContents(int rows, int columns, const std::function<void()>& swap);

private:
    int m_rows = 0;
    int m_columns = 0;
};

/// What GridView's Paste and Clear ask of a model. Each is one undo step.
class EditableGrid {
public:
    virtual ~EditableGrid() = default;
    virtual void paste(const QModelIndex& corner, const QString& text) = 0;
    virtual void clear(const QModelIndexList& cells) = 0;
    /// Whether the last row is a blank one that adds a row when it is typed in.
    virtual bool endsInNewRow() const { return false; }
};

/// The user's text, quoted and guarded so that a spreadsheet pastes it as text and runs nothing.
QString clipboardText(const QString& text);

/// The lines of copied cells, without the ending that a spreadsheet gives the last.
QStringList clipboardLines(const QString& text);
/// The cells alone, if `text` is the whole of this grid with the names of its rows and columns.
std::optional<QString> withoutOwnHeadings(const QAbstractItemModel& grid, const QString& text);

} // namespace tapcast
