#include "ui/models/project_table_model.h"

#include "core/base/tr.h"
#include "ui/display.h"
#include "ui/models/typed_cells.h"
#include "ui/theme.h"

#include <QSet>

#include <algorithm>

namespace tapcast {

ProjectTableModel::ProjectTableModel(Workspace& workspace, QString tableName, QObject* parent)
    : TableModel(parent), m_workspace(workspace), m_tableName(std::move(tableName)) {
    refresh();
}

void ProjectTableModel::refresh() {
    Table table = m_workspace.project().table(m_tableName);
    std::swap(table, m_table);
    if (m_table.rowCount() < table.rowCount() || m_table.rowCount() != m_rowsMade)
        m_edited.clear();
    QList<qsizetype> shown;
    for (qsizetype row = 0; row < m_table.rowCount(); ++row) {
        if (passesFilter(row))
            shown << row;
    }
    std::swap(table, m_table);
    replaceContents(static_cast<int>(shown.size()) + 1, table.columnCount(), [&] {
        m_table = table;
        m_shown = shown;
        m_problems.clear();
        for (const Problem& problem : m_workspace.results().problems) {
            if (problem.place.table == m_tableName && problem.place.row > 0)
                m_problems.insert(problem.place.row - 1, problem);
        }
    });
}

bool ProjectTableModel::passesFilter(qsizetype row) const {
    if (m_filter.isEmpty() || m_edited.contains(row))
        return true;
    QString names;
    for (const Column& column : m_table.columns())
        names += column.isText() ? column.text(row) + ' ' : QString();
    // A row still being typed must not vanish.
    return names.trimmed().isEmpty() || std::ranges::all_of(m_filter, [&names](const QString& word) {
               return names.contains(word, Qt::CaseInsensitive);
           });
}

void ProjectTableModel::setFilter(const QString& text) {
    m_filter = text.split(' ', Qt::SkipEmptyParts);
    m_edited.clear();
    refresh();
}

Table ProjectTableModel::visibleRows() const {
    return m_filter.isEmpty() ? m_table : m_table.selected(m_shown);
}

QModelIndex ProjectTableModel::indexOf(qsizetype tableRow, const QString& column) const {
    return index(static_cast<int>(m_shown.indexOf(tableRow)), std::max(m_table.indexOf(column), 0));
}

qsizetype ProjectTableModel::tableRow(int row) const {
    return row < m_shown.size() ? m_shown[row] : m_table.rowCount() + row - m_shown.size();
}

void ProjectTableModel::change(const QString& action, const std::function<void(Table&)>& edit) {
    Table table = m_table;
    edit(table);
    m_rowsMade = table.rowCount();
    m_workspace.document().edit(action.arg(findSchema(m_tableName)->title.toLower()),
                                [&table](Project& project) { project.setTable(table); });
}

void ProjectTableModel::insertRowAbove(int row) {
    for (qsizetype& edited : m_edited)
        edited += edited >= tableRow(row) ? 1 : 0;
    change(Tr::tr("Insert a row in %1"), [&](Table& table) { table.insertBlankRows(tableRow(row), 1); });
}

void ProjectTableModel::deleteRows(const QModelIndexList& cells) {
    QSet<qsizetype> doomed;
    for (const QModelIndex& cell : cells)
        doomed.insert(tableRow(cell.row()));
    change(Tr::tr("Delete rows of %1"), [&](Table& table) {
        table = table.filtered([&](qsizetype row) { return !doomed.contains(row); });
    });
}

void ProjectTableModel::clear(const QModelIndexList& cells) {
    change(Tr::tr("Clear cells of %1"), [&](Table& table) {
        for (const QModelIndex& cell : cells) {
            if (cell.row() < m_shown.size())
                table.set(tableRow(cell.row()), cell.column(), blank);
        }
    });
}

void ProjectTableModel::paste(const QModelIndex& corner, const QString& text) {
    Problems problems;
    const Table block = pastedBlock(text, m_table, corner.column(), problems);
    if (problems.hasErrors()) {
        emit m_workspace.refused(problems);
        return;
    }
    for (int row = 0; row < block.rowCount() && !m_filter.isEmpty(); ++row)
        m_edited << tableRow(corner.row() + row);
    change(Tr::tr("Paste into %1"), [&](Table& table) {
        const qsizetype needed = tableRow(corner.row() + static_cast<int>(block.rowCount()) - 1) + 1;
        table.insertBlankRows(table.rowCount(),
                              block.isEmpty() ? 0 : std::max<qsizetype>(needed - table.rowCount(), 0));
        for (const Column& column : block.columns()) {
            const int target = table.indexOf(column.name());
            for (int row = 0; row < block.rowCount(); ++row)
                table.set(tableRow(corner.row() + row), target, column.cell(row));
        }
    });
}

bool ProjectTableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::EditRole)
        return false;
    if (value.toString() == data(index, Qt::EditRole).toString())
        return true;
    Problems problems;
    const Cell cell = typedCell(value.toString(), m_table, index.column(), problems);
    if (problems.hasErrors()) {
        emit m_workspace.refused(problems);
        return false;
    }
    m_edited << tableRow(index.row());
    change(Tr::tr("Edit %1"), [&](Table& table) {
        if (index.row() == m_shown.size())
            table.appendRow({});
        table.set(tableRow(index.row()), index.column(), cell);
    });
    return true;
}

QVariant ProjectTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() >= m_shown.size())
        return role == Qt::EditRole && index.isValid() ? QString() : QVariant();
    const qsizetype row = m_shown[index.row()];
    if (role == Qt::BackgroundRole || role == Qt::ToolTipRole) {
        for (const Problem& problem : m_problems.values(row)) {
            if (problem.place.column.isEmpty() ||
                problem.place.column == m_table.column(index.column()).name())
                return role == Qt::ToolTipRole ? QVariant(plainTip(problem.message + '\n' + problem.remedy))
                                               : QVariant(colours().wash(colours().of(problem.severity)));
        }
    }
    return cellData(row, index.column(), role);
}

QVariant ProjectTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical && role == Qt::DisplayRole && section >= 0)
        return section < m_shown.size() ? QVariant(m_shown[section] + 1) : QVariant(QChar('+'));
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section >= 0 &&
        section < m_table.columnCount())
        return plainTip(findSchema(m_tableName)->column(m_table.column(section).name())->help);
    return TableModel::headerData(section, orientation, role);
}

Qt::ItemFlags ProjectTableModel::flags(const QModelIndex& index) const {
    return TableModel::flags(index) | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace tapcast
