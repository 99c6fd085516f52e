#include "ui/panels/setting_grid.h"

#include "core/base/tr.h"
#include "ui/panels/setting_editor.h"
#include "ui/widgets/grid_view.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QAction>
#include <QHeaderView>

namespace tapcast {

SettingGrid::SettingGrid(Workspace& workspace, const QString& name, std::function<SettingGridShape()> shape)
    : m_shape(std::move(shape)), m_model(new SettingGridModel(workspace, this)), m_view(new GridView(name)),
      m_editor(new SettingEditor(workspace)) {
    m_view->setModel(m_model);
    m_view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_view->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_view
        ->addAction(Tr::tr("Revert"), QKeySequence("F8"), this,
                    [this] { m_model->clear(m_view->selectionModel()->selectedIndexes()); })
        ->setShortcutContext(Qt::WidgetShortcut);
    QLabel* key =
        captionLabel(Tr::tr("Bold: this scenario's. Plain: inherited. Grey: default. *Differs by cohort."));
    setLayout(column({m_view, key, m_editor}, 4));
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &SettingGrid::followSelection);
    workspace.follow(this, Workspace::Edits | Workspace::Views, [this] { refresh(); });
    refresh();
}

void SettingGrid::refresh() {
    m_model->setShape(m_shape());
    m_view->setFixedHeight(m_view->horizontalHeader()->sizeHint().height() +
                           m_view->verticalHeader()->length() + 2 * m_view->frameWidth());
    if (!m_view->currentIndex().isValid())
        m_view->setCurrentIndex(m_model->index(0, 0));
    followSelection();
}

bool SettingGrid::reveal(const Place& place) {
    const QModelIndex cell = m_model->indexOf(place.key);
    if (cell.isValid()) {
        m_view->setCurrentIndex(cell);
        m_view->setFocus();
    }
    return cell.isValid();
}

void SettingGrid::followSelection() {
    const QModelIndex cell = m_view->currentIndex();
    if (cell.isValid())
        m_editor->setKey(m_model->targetOf(cell).key, m_model->targetOf(cell).cohort);
}

} // namespace tapcast
