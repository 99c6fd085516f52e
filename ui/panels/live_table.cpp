#include "ui/panels/live_table.h"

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

} // namespace tapcast
