#pragma once

#include "ui/charts/canvas.h"

#include <QCategoryAxis>
#include <QChartView>

namespace tapcast {

/// What the canvases built on Qt Charts share. Qt deprecates that module from 6.10, so only they include it.
class QtChartsCanvas : public Canvas {
public:
    QtChartsCanvas();

    QWidget* widget() override { return &m_view; }
    QRectF plotArea() const override { return m_view.chart()->plotArea(); }
    void paint(QPaintDevice& device, const QRect& area,
               const std::function<void(QPainter&)>& finish) override;

protected:
    QChart& qtChart() { return *m_view.chart(); }
    /// Titles and labels are escaped, since Qt Charts reads them as HTML.
    void setUp(QAbstractAxis& axis, const QString& title, const Colours& colours);
    void setUp(QCategoryAxis& axis, const QString& title, const Scale& scale, const Colours& colours);

private:
    QChartView m_view;
};

} // namespace tapcast
