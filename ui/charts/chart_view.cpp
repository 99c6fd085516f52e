#include "ui/charts/chart_view.h"

#include "core/base/tr.h"
#include "ui/charts/chart_area.h"
#include "ui/charts/chart_export.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QStackedWidget>
#include <QToolButton>

namespace tapcast {

ChartView::ChartView()
    : m_title(headingLabel({})), m_headline(plainLabel({})),
      m_tableButton(
          flatButton(Tr::tr("Table"), Tr::tr("Show the chart's numbers"), [this] { showNumbers(); })),
      m_stack(new QStackedWidget), m_area(new ChartArea),
      m_table(new ResultTable(Tr::tr("The chart's numbers"))) {
    setObjectName("card");
    m_headline->setObjectName("headline");
    m_tableButton->setCheckable(true);
    m_buttons =
        inWidget(row({m_tableButton,
                      flatButton(Tr::tr("Copy"), Tr::tr("Copy the picture, or the table when it is shown"),
                                 [this] { copy(); }),
                      flatButton(Tr::tr("Export…"), Tr::tr("Save as PNG, SVG, PDF, CSV or a workbook"),
                                 [this] { exportToFile(); })},
                     0));
    m_stack->addWidget(m_area);
    m_stack->addWidget(m_table);

    QBoxLayout* layout = column({row({stretched(m_title), m_buttons}), m_headline, stretched(m_stack)}, 4);
    layout->setContentsMargins(12, 8, 8, 6);
    setLayout(layout);
    connect(m_area, &ChartArea::picked, this, [this](const ChartPoint& point) {
        emit picked(Series(chart().series[point.series]), point.index);
    });
    connect(m_table, &ResultTable::activated, this, [this](const QModelIndex& cell) { pickCell(cell); });
    setChart({});
}

const Chart& ChartView::chart() const {
    return m_area->chart();
}

void ChartView::setChart(Chart chart) {
    m_title->setText(chart.title);
    m_headline->setText(chart.headline);
    m_headline->setVisible(!chart.isEmpty() && !chart.headline.isEmpty());
    m_buttons->setEnabled(!chart.isEmpty());
    m_area->setChart(std::move(chart));
    showNumbers();
    emit chartChanged();
}

void ChartView::showNumbers() {
    const bool wanted = m_tableButton->isChecked() && !chart().isEmpty();
    if (wanted)
        m_table->setTable(tableOf(chart()));
    m_stack->setCurrentIndex(wanted ? 1 : 0);
}

void ChartView::pickCell(const QModelIndex& cell) {
    const Table& table = m_table->table();
    const auto series =
        std::ranges::find(chart().series, table.column(cell.column()).heading().title, &Series::name);
    if (chart().table || series == chart().series.end() || table.column(0).isText())
        return;
    if (const qsizetype index = series->x.indexOf(table.column(0).number(cell.row())); index >= 0)
        emit picked(Series(*series), index);
}

void ChartView::copy() {
    if (m_tableButton->isChecked())
        m_table->copyAll();
    else
        QGuiApplication::clipboard()->setImage(chartImage(chart()));
}

void ChartView::exportToFile() {
    const QString path =
        askSavePath(this, Tr::tr("Export chart"), "chart.png",
                    {Tr::tr("Picture (*.png)"), Tr::tr("Scalable picture (*.svg)"), Tr::tr("PDF (*.pdf)"),
                     Tr::tr("Numbers as CSV (*.csv)"), Tr::tr("Numbers as a workbook (*.xlsx)")});
    if (Problems problems; !path.isEmpty() && !exportChart(chart(), path, problems))
        showProblems(this, Tr::tr("Export chart"), problems);
}

} // namespace tapcast
