#include "ui/widgets/grid_view.h"

#include "core/base/tr.h"
#include "ui/models/grid_model.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

#include <numeric>

namespace tapcast {
namespace {

QList<int> firstNumbers(int count) {
    QList<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

QList<int> sortedOnce(QList<int> numbers) {
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    return numbers;
}

/// Copied cells repeated to fill a selection that they go into evenly, as a spreadsheet does.
QString tiled(const QString& text, const QSize& range) {
    const QStringList lines = clipboardLines(text);
    const qsizetype width = lines.front().count('\t') + 1;
    if (text.isEmpty() || text.contains('"') || range.isEmpty() || range.height() % lines.size() != 0 ||
        range.width() % width != 0)
        return text;
    QString filled;
    for (int row = 0; row < range.height(); ++row)
        filled += QStringList(range.width() / width, lines[row % lines.size()]).join('\t') + '\n';
    return filled;
}

} // namespace

GridView::GridView(const QString& accessibleName) {
    setAccessibleName(accessibleName);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    horizontalHeader()->setResizeContentsPrecision(60);
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    addCommand(Tr::tr("Copy"), QKeySequence::Copy, &GridView::copySelection);
    addCommand(Tr::tr("Copy the whole table"), QKeySequence("Ctrl+Shift+C"), &GridView::copyAll);
    m_editing = {addCommand(Tr::tr("Paste"), QKeySequence::Paste, &GridView::paste),
                 addCommand(Tr::tr("Clear"), QKeySequence::Delete, &GridView::clearSelected)};
}

QAction* GridView::addCommand(const QString& text, const QKeySequence& keys, void (GridView::*run)()) {
    QAction* action = addAction(text, keys, this, run);
    action->setShortcutContext(Qt::WidgetShortcut);
    return action;
}

void GridView::setModel(QAbstractItemModel* model) {
    QTableView::setModel(model);
    for (QAction* action : std::as_const(m_editing))
        action->setVisible(dynamic_cast<EditableGrid*>(model) != nullptr);
}

void GridView::fitColumns() {
    constexpr int widest = 420;
    resizeColumnsToContents();
    for (int column = 0; column < model()->columnCount() - (horizontalHeader()->stretchLastSection() ? 1 : 0);
         ++column)
        setColumnWidth(column, std::min(columnWidth(column) + 8, widest));
}

void GridView::copyAll() {
    copyBlock(firstNumbers(model()->rowCount()), firstNumbers(model()->columnCount()), true);
}

void GridView::copySelection() {
    QList<int> rows;
    QList<int> columns;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows << row;
        for (int column = range.left(); column <= range.right(); ++column)
            columns << column;
    }
    copyBlock(sortedOnce(rows), sortedOnce(columns), false);
}

void GridView::copyBlock(const QList<int>& rows, const QList<int>& columns, bool withHeadings) {
    const bool namedRows =
        withHeadings && model()->headerData(0, Qt::Vertical).typeId() == QMetaType::QString;
    QString text;
    for (const int row : withHeadings ? QList<int>{-1} + rows : rows) {
        QStringList cells;
        if (namedRows)
            cells << (row < 0 ? QString() : clipboardText(model()->headerData(row, Qt::Vertical).toString()));
        for (const int column : columns)
            cells << (row < 0
                          ? clipboardText(model()->headerData(column, Qt::Horizontal).toString().simplified())
                          : model()->index(row, column).data(GridModel::ClipboardRole).toString());
        text += cells.join('\t') + '\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

void GridView::paste() {
    const QItemSelection selection = selectionModel()->selection();
    const QModelIndex corner =
        selection.isEmpty() ? currentIndex() : QModelIndex(selection.front().topLeft());
    auto* grid = dynamic_cast<EditableGrid*>(model());
    if (!grid)
        return;
    QSize filled;
    if (selection.size() == 1) {
        const QItemSelectionRange& range = selection.front();
        const bool takesNewRow = grid->endsInNewRow() && range.bottom() + 1 == model()->rowCount();
        filled = {range.width(), range.height() - (takesNewRow ? 1 : 0)};
    }
    grid->paste(corner.isValid() ? corner : model()->index(0, 0),
                tiled(QGuiApplication::clipboard()->text(), filled));
}

void GridView::clearSelected() {
    if (auto* grid = dynamic_cast<EditableGrid*>(model()))
        grid->clear(selectedIndexes());
}

void GridView::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && state() != EditingState && currentIndex().flags().testFlag(Qt::ItemIsEditable))
        moveOn(MoveDown);
    else if ((event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab) &&
             event->modifiers().testFlag(Qt::ControlModifier))
        QTableView::focusNextPrevChild(event->key() == Qt::Key_Tab);
    else
        QTableView::keyPressEvent(event);
}

bool GridView::focusNextPrevChild(bool next) {
    // Tab goes from cell to cell where they can be typed in, and out of the table at either end.
    const QModelIndex cell = currentIndex();
    if (!hasFocus() || !cell.flags().testFlag(Qt::ItemIsEditable) ||
        cell == (next ? model()->index(model()->rowCount() - 1, model()->columnCount() - 1)
                      : model()->index(0, 0)))
        return QTableView::focusNextPrevChild(next);
    moveOn(next ? MoveNext : MovePrevious);
    return true;
}

void GridView::moveOn(CursorAction action) {
    // After a run of Tabs, Enter goes back under where the run began, as in a spreadsheet.
    const int start = m_lastTabbedTo == currentIndex() ? m_runStart : currentIndex().column();
    QModelIndex cell = moveCursor(action, {});
    if (action == MoveDown)
        cell = cell.siblingAtColumn(start);
    selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect);
    m_runStart = start;
    m_lastTabbedTo = cell;
}

void GridView::dataChanged(const QModelIndex& first, const QModelIndex& last, const QList<int>& roles) {
    // The last edit's problems can arrive while the next cell is being typed, and must not reset it.
    if (state() == EditingState)
        viewport()->update();
    else
        QTableView::dataChanged(first, last, roles);
}

void GridView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    // Tab and Enter move on without opening the next editor, so that typing replaces the cell.
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    const bool next = hint == QAbstractItemDelegate::EditNextItem;
    const bool tabbed = next || hint == QAbstractItemDelegate::EditPreviousItem;
    if (hint == QAbstractItemDelegate::SubmitModelCache)
        moveOn(MoveDown);
    else if (tabbed && QGuiApplication::keyboardModifiers().testFlag(Qt::ControlModifier))
        QTableView::focusNextPrevChild(next);
    else if (tabbed)
        moveOn(next ? MoveNext : MovePrevious);
}

} // namespace tapcast
