#include "ui/panels/live_table.h"

#include "core/base/tr.h"
#include "ui/theme.h"

#include <QPainter>

namespace tapcast {

LiveTable::LiveTable(Workspace& workspace, const QString& accessibleName,
                     std::function<Table(const ChartSource&)> builder)
    : ResultTable(accessibleName), m_runner(workspace.jobs()) {
    workspace.follow(this, Workspace::Forecasts | Workspace::Views,
                     [this, &workspace, builder = std::move(builder)] {
                         const auto build = [builder, results = workspace.results(),
                                             view = workspace.view()](const Progress& progress) {
                             return results.forecast ? builder({results, view, progress}) : Table();
                         };
                         m_runner.start(build, [this](const Table& table) { setTable(table); });
                     });
}

void LiveTable::paintEvent(QPaintEvent* event) {
    ResultTable::paintEvent(event);
    if (!table().isEmpty())
        return;
    QPainter painter(viewport());
    painter.setPen(colours().muted);
    painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     table().columnCount() == 0 ? Tr::tr("This table is filled in once there is a forecast.")
                                                : Tr::tr("This scenario has nothing to list here."));
}

} // namespace tapcast
