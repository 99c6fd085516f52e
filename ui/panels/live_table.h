#pragma once

#include "ui/charts/live_chart.h"
#include "ui/widgets/result_table.h"

namespace tapcast {

/// A table that follows the forecast and the view. It is built on a worker, as a LiveChart is.
class LiveTable : public ResultTable {
public:
    LiveTable(Workspace& workspace, const QString& accessibleName,
              std::function<Table(const ChartSource&)> builder);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    JobRunner m_runner;
};

} // namespace tapcast
