#pragma once

#include "ui/charts/chart.h"

#include <QFrame>

class QLabel;
class QStackedWidget;
class QToolButton;

namespace tapcast {

class ChartArea;
class ResultTable;

/// A chart on a card, with its title, its headline, the same numbers as a table, and copy and export.
class ChartView : public QFrame {
    Q_OBJECT

public:
    ChartView();

    const Chart& chart() const;
    void setChart(Chart chart);

signals:
    /// A click or Enter on the point `index` of a series, or on its cell in the table.
    void picked(const tapcast::Series& series, qsizetype index);
    void chartChanged();

private:
    void showNumbers();
    void pickCell(const QModelIndex& cell);
    void copy();
    void exportToFile();

    QLabel* m_title;
    QLabel* m_headline;
    QToolButton* m_tableButton;
    QWidget* m_buttons;
    QStackedWidget* m_stack;
    ChartArea* m_area;
    ResultTable* m_table;
};

} // namespace tapcast
