#pragma once

#include "core/forecast/outcome.h"
#include "ui/charts/live_chart.h"
#include "ui/widgets/choice_box.h"

namespace tapcast {

DemandMeasure demandMeasureOf(const View& view);

/// The view's number in `year`, which is brought within the forecast; nothing without a critical period.
std::optional<Outcome> outcomeOf(const ChartSource& source, int year);
/// "PCC in 2049-50: Company · All households · Normal year (NYAA)".
QString outcomeTitle(const ChartSource& source, const Outcome& outcome);

/// For a calculation that gave nothing: its first error.
Chart failedChart(const Problems& problems);

/// A list of the forecast's years. It starts as near to `year` as they go.
class YearBox : public ChoiceBox {
public:
    YearBox(Workspace& workspace, int year, const std::function<void()>& onPick);

    /// As chosen, which may lie outside the present forecast.
    int year() const { return m_year; }
    void setYear(int year);

private:
    void list();

    Workspace& m_workspace;
    int m_year;
};

} // namespace tapcast
