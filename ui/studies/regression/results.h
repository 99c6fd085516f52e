#pragma once

#include "ui/charts/chart.h"
#include "ui/studies/study_host.h"

// Showing a regression study's results. They may come from a file that was altered, so nothing is assumed
// of their columns.

namespace tapcast::regression {

/// One table of the results. A cell that is not there is blank.
class Result {
public:
    Result(const Study& study, const QString& name);

    qsizetype rows() const { return table.rowCount(); }
    double number(qsizetype row, const QString& column) const;
    QString text(qsizetype row, const QString& column) const;
    QStringList distinct(const QString& column) const;
    /// From a table of statistic and value.
    double statistic(const QString& name) const;
    /// The rows that have `wanted` in a column.
    Result where(const QString& column, const QString& wanted) const;
    /// A chart of it with no series yet. If it has no rows, the headline says why.
    Chart chart(const QString& title, const Axis& x, const Axis& y, ChartKind kind = ChartKind::Plot) const;

    Table table; ///< With decimals that suit its numbers.
    QString whyEmpty;
};

/// The table that is modelled: the data, or what was prepared from it.
Table modelledTable(const StudyHost& host);

/// Calls `update` with the study that is shown, when that has changed and `widget` can be seen.
void followResults(StudyHost& host, QWidget* widget, const std::function<void(const Study&)>& update);

QWidget* resultChart(StudyHost& host, const std::function<Chart(const Study&)>& draw);
/// Under its title; or the reason why there is no such table.
QWidget* resultTable(StudyHost& host, const QString& name, const QString& title,
                     const QStringList& hidden = {});

/// Points in any order, as a series needs them. With `labels`, each has one.
Series scatterOf(const QList<QPointF>& points, const QString& name, int colour,
                 const QStringList& labels = {});
/// Of a column, as bars.
Series histogramOf(const Result& result, const QString& column, const QString& name);
/// Straight from (`from`, `from`) to (`to`, `to`).
Series diagonalOf(double from, double to, const QString& name);

} // namespace tapcast::regression
