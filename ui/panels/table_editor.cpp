#include "ui/panels/table_editor.h"

#include "core/base/tr.h"
#include "core/project/defaults.h"
#include "ui/importing/import_flow.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"

#include <QAction>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace tapcast {

TableEditor::TableEditor(Workspace& workspace, const QString& tableName)
    : m_model(new ProjectTableModel(workspace, tableName, this)),
      m_view(new GridView(findSchema(tableName)->title)), m_filter(new QLineEdit) {
    setObjectName(tableName);
    m_view->setModel(m_model);
    m_filter->setPlaceholderText(Tr::tr("Filter by name"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString& text) {
        m_model->setFilter(text);
        emit filterChanged();
    });

    const auto command = [this](const QString& text, const QString& keys, const std::function<void()>& run) {
        m_view->addAction(text, QKeySequence(keys), this, run)->setShortcutContext(Qt::WidgetShortcut);
        return flatButton(text, keys.isEmpty() ? text : text + " (" + keys + ')', run);
    };
    QBoxLayout* tools =
        row({stretched(m_filter),
             command(Tr::tr("Insert row"), "Ctrl++",
                     [this] { m_model->insertRowAbove(std::max(m_view->currentIndex().row(), 0)); }),
             command(Tr::tr("Delete rows"), "Ctrl+-",
                     [this] { m_model->deleteRows(m_view->selectionModel()->selectedIndexes()); }),
             command(Tr::tr("Import…"), {},
                     [this, &workspace, tableName] { askToImport(window(), workspace, tableName); }),
             command(Tr::tr("Export…"), {},
                     [this, tableName] {
                         exportTables(this, tableName, [rows = visibleRows()] { return std::vector{rows}; });
                     })},
            2);
    QLabel* hint = plainLabel(
        Tr::tr(
            "This table is empty. Import a file, paste cells from a spreadsheet, or type in its first row."),
        LabelRole::Own);
    setLayout(column({tools, hint, stretched(m_view)}, 4));

    workspace.follow(this, Workspace::Edits | Workspace::Forecasts,
                     [this, hint, fitted = qsizetype(-1)]() mutable {
                         m_model->refresh();
                         hint->setVisible(m_model->table().isEmpty());
                         // Columns are fitted again only when much has changed, so that the user's own widths
                         // last.
                         const qsizetype size = m_model->table().rowCount() + 2 * m_model->columnCount();
                         if (std::abs(std::exchange(fitted, size) - size) > 1)
                             m_view->fitColumns();
                     });
}

bool TableEditor::reveal(const Place& place) {
    if (place.table != objectName())
        return false;
    m_filter->setText(place.row == 0 && m_model->table().indexOf("zone") >= 0 &&
                              m_model->table().column("zone").distinct().contains(place.zone)
                          ? place.zone
                          : QString());
    const QModelIndex cell = place.row > 0 ? m_model->indexOf(place.row - 1, place.column)
                                           : m_model->index(m_model->rowCount() - 1, 0);
    m_view->setCurrentIndex(cell);
    m_view->scrollTo(cell, QAbstractItemView::PositionAtCenter);
    m_view->setFocus();
    return true;
}

QWidget* withAssumedRows(Workspace& workspace, const Table& builtIn) {
    const Table assumed = assumedRows(workspace.project(), builtIn).value_or(builtIn);
    auto* shown = new ResultTable(Tr::tr("Assumed rows"));
    shown->setTable(assumed);
    QPushButton* copy = pushButton(Tr::tr("Copy them up to edit"), [&workspace, assumed] {
        workspace.document().edit(Tr::tr("Copy the assumed rows"),
                                  [&](Project& project) { project.setTable(assumed); });
    });
    workspace.follow(copy, Workspace::Edits, [&workspace, copy, name = assumed.name()] {
        copy->setEnabled(workspace.project().table(name).isEmpty());
    });
    return inWidget(column({captionLabel(findSchema(assumed.name())->help),
                            stretched(new TableEditor(workspace, assumed.name()), 3),
                            row({stretched(headingLabel(Tr::tr("Assumed until you give your own"))), copy}),
                            stretched(shown, 2)},
                           4));
}

} // namespace tapcast
