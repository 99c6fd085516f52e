#include "core/base/tr.h"
#include "core/studies/fields.h"
#include "ui/models/table_model.h"
#include "ui/models/typed_cells.h"
#include "ui/studies/dma/study_setup.h"
#include "ui/widgets/grid_view.h"

#include <QHeaderView>

#include <algorithm>

namespace tapcast {
namespace {

class SideTableModel : public TableModel, public EditableGrid {
public:
    SideTableModel(StudyHost& host, QString name, QObject* parent)
        : TableModel(parent), m_host(host), m_name(std::move(name)) {}

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return TableModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid() && m_host.hasData());
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        Problems problems;
        Table table = m_table;
        table.set(index.row(), index.column(), typedCell(value.toString(), table, index.column(), problems));
        return keep(table, problems);
    }

    void paste(const QModelIndex& corner, const QString& text) override {
        if (!corner.isValid())
            return;
        Problems problems;
        Table table = m_table;
        const Table block = pastedBlock(text, table, corner.column(), problems);
        table.insertBlankRows(table.rowCount(), block.rowCount());
        for (int column = 0; column < block.columnCount() && corner.column() + column < table.columnCount();
             ++column) {
            for (qsizetype row = 0; row < block.rowCount(); ++row)
                table.set(corner.row() + row, corner.column() + column, block.column(column).cell(row));
        }
        keep(table, problems);
    }

    void clear(const QModelIndexList& cells) override {
        Table table = m_table;
        for (const QModelIndex& cell : cells)
            table.set(cell.row(), cell.column(), blank);
        keep(table, {});
    }

    bool endsInNewRow() const override { return true; }

private:
    bool keep(const Table& edited, const Problems& problems) {
        if (problems.hasErrors())
            emit m_host.workspace().refused(problems);
        if (problems.hasErrors() || edited == m_table || !m_host.hasData())
            return false;
        Table table = edited.filtered([&](qsizetype row) {
            return std::ranges::any_of(edited.columns(),
                                       [&](const Column& column) { return !column.isBlank(row); });
        });
        table.setName(m_name);
        // Left empty, a column that was only offered would hide one that the file has under another name.
        const Table kept = m_host.study().table(m_name);
        for (int index = table.columnCount() - 1; kept.columnCount() > 0 && index >= kept.columnCount();
             --index) {
            if (table.column(index) == Column(table.column(index).heading(), table.rowCount()))
                table.removeColumn(index);
        }
        m_host.edit(Tr::tr("Edit the study's %1").arg(m_name), [&](Study& study) {
            study.removeTable(m_name);
            if (!table.isEmpty())
                study.setTable(table);
        });
        return true;
    }

    StudyHost& m_host;
    QString m_name;
};

} // namespace

QWidget* sideTableEditor(StudyView& view, const QString& name, const QString& accessibleName,
                         const std::function<Table()>& starter) {
    auto* grid = new GridView(accessibleName);
    auto* model = new SideTableModel(view.host(), name, grid);
    grid->setModel(model);
    grid->verticalHeader()->hide();
    view.follow(grid, [&view, name, starter, grid, model] {
        Table table = view.host().study().table(name);
        const Table offered = starter();
        if (table.columnCount() == 0)
            table = offered;
        // A file may have lacked a column that the user has the numbers for.
        for (const Column& column : offered.columns()) {
            if (column.type() == ColumnType::Number && !Field(table, {column.name()}).exists())
                table.addColumn(Column(column.heading(), table.rowCount()));
        }
        table.appendRow({});
        if (table != model->table()) {
            model->setTable(table);
            grid->fitColumns();
        }
    });
    return grid;
}

} // namespace tapcast
