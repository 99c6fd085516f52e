#pragma once

#include "ui/charts/chart_view.h"
#include "ui/studies/screening/screening_charts.h"
#include "ui/studies/study_host.h"

namespace tapcast::screening {

/// One location's bills, fitted again on a worker whenever the location or the study changes.
class LocationPlot : public ChartView {
public:
    explicit LocationPlot(StudyHost& host);

    const QString& location() const { return m_location; }
    /// `month` is marked, unless it is negative.
    void setLocation(const QString& location, int month);
    void setView(LocationView view);

private:
    void redraw();

    StudyHost& m_host;
    QString m_location;
    int m_month = -1;
    LocationView m_view = LocationView::Use;
    Table m_bills;
    /// Of m_bills. Made by the first job that needs it; a runner's jobs never overlap.
    std::shared_ptr<std::optional<Ledger>> m_ledger;
    JobRunner m_runner;
};

} // namespace tapcast::screening
