#include "ui/studies/regression/results.h"

#include "core/base/tr.h"
#include "core/stats/percentiles.h"
#include "core/studies/regression/analysis.h"
#include "ui/charts/chart_view.h"
#include "ui/studies/result_words.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"

#include <QEvent>

#include <algorithm>
#include <numeric>

namespace tapcast::regression {
namespace {

/// Enough for two digits of the smallest number, within reason.
int suitableDecimals(const Column& column) {
    double smallest = 1000;
    bool whole = true;
    for (const double value : column.numbers()) {
        if (!isBlank(value) && std::abs(value) > 1e-9)
            smallest = std::min(smallest, std::abs(value));
        whole = whole && (isBlank(value) || value == std::floor(value));
    }
    if (column.name() == "p")
        return 4;
    return whole ? 0 : std::clamp(1 - static_cast<int>(std::floor(std::log10(smallest))), 2, 6);
}

class ResultFollower : public QObject {
public:
    ResultFollower(StudyHost& host, QWidget* widget, std::function<void(const Study&)> update)
        : QObject(widget), m_host(host), m_widget(widget), m_update(std::move(update)) {
        widget->installEventFilter(this);
        connect(&host, &StudyHost::changed, this, [this] { refresh(); });
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Show)
            refresh();
        return false;
    }

private:
    void refresh() {
        if (!m_widget->isVisible() || m_last == m_host.shown())
            return;
        m_last = m_host.shown();
        m_update(*m_last);
    }

    StudyHost& m_host;
    QWidget* m_widget;
    std::function<void(const Study&)> m_update;
    std::optional<Study> m_last;
};

} // namespace

Result::Result(const Study& study, const QString& name) : table(study.result(name)) {
    for (int index = 0; index < table.columnCount(); ++index) {
        ColumnHeading heading = table.column(index).heading();
        if (heading.type == ColumnType::Number && heading.decimals < 0) {
            heading.decimals = suitableDecimals(table.column(index));
            table.setHeading(index, heading);
        }
    }
    if (rows() > 0 || name == unavailableName)
        return;
    whyEmpty = Result(study, unavailableName).where("table", name).text(0, "reason");
    if (whyEmpty.isEmpty())
        whyEmpty = table.columnCount() > 0 ? Tr::tr("There are none.") : Tr::tr("There are no results yet.");
}

double Result::number(qsizetype row, const QString& column) const {
    const int index = table.indexOf(column);
    return index < 0 || row >= rows() || table.column(index).isText() ? blank
                                                                      : table.column(index).number(row);
}

QString Result::text(qsizetype row, const QString& column) const {
    const int index = table.indexOf(column);
    return index < 0 || row >= rows() ? QString() : table.text(row, index);
}

QStringList Result::distinct(const QString& column) const {
    QStringList values;
    for (qsizetype row = 0; row < rows(); ++row)
        values << text(row, column);
    values.removeDuplicates();
    return values;
}

double Result::statistic(const QString& name) const {
    return where("statistic", name).number(0, "value");
}

Result Result::where(const QString& column, const QString& wanted) const {
    Result part = *this;
    part.table = table.filtered([&](qsizetype row) { return text(row, column) == wanted; });
    return part;
}

Chart Result::chart(const QString& title, const Axis& x, const Axis& y, ChartKind kind) const {
    return {.title = title,
            .headline = whyEmpty,
            .kind = kind,
            .x = x,
            .y = y,
            .yearStyle = table.yearStyle(),
            .table = table};
}

Table modelledTable(const StudyHost& host) {
    const Table homes = host.shown().result("homes");
    return homes.columnCount() > 0 ? homes : host.data();
}

void followResults(StudyHost& host, QWidget* widget, const std::function<void(const Study&)>& update) {
    new ResultFollower(host, widget, update);
}

QWidget* resultChart(StudyHost& host, const std::function<Chart(const Study&)>& draw) {
    auto* view = new ChartView;
    followResults(host, view, [view, draw](const Study& study) { view->setChart(draw(study)); });
    return view;
}

QWidget* resultTable(StudyHost& host, const QString& name, const QString& title, const QStringList& hidden) {
    auto* view = new ResultTable(title);
    view->setObjectName(name);
    QLabel* reason = plainLabel({}, LabelRole::Muted);
    QWidget* panel = inWidget(column({headingLabel(title), reason, stretched(view)}, 4));
    followResults(host, panel, [view, reason, name, hidden](const Study& study) {
        Result result(study, name);
        for (const QString& unwanted : hidden) {
            if (result.table.indexOf(unwanted) >= 0)
                result.table.removeColumn(result.table.indexOf(unwanted));
        }
        view->setTable(resultInWords(result.table));
        reason->setText(result.whyEmpty);
        reason->setVisible(result.rows() == 0);
    });
    return panel;
}

Series scatterOf(const QList<QPointF>& points, const QString& name, int colour, const QStringList& labels) {
    std::vector<qsizetype> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order,
                  [&points](qsizetype index) { return isBlank(points[index].x() + points[index].y()); });
    std::ranges::stable_sort(order, {}, [&points](qsizetype index) { return points[index].x(); });
    Series series{.name = name, .mark = Mark::Points, .colour = colour};
    for (const qsizetype index : order) {
        series.append(points[index].x(), points[index].y());
        if (!labels.isEmpty())
            series.labels << labels[index];
    }
    return series;
}

Series histogramOf(const Result& result, const QString& column, const QString& name) {
    std::vector<double> values(result.rows());
    for (qsizetype row = 0; row < result.rows(); ++row)
        values[row] = result.number(row, column);
    const stats::Histogram histogram = stats::histogramOf(values);
    Series series{.name = name, .mark = Mark::Bars};
    for (int bin = 0; bin < std::ssize(histogram.counts); ++bin)
        series.append(histogram.start + (bin + 0.5) * histogram.width, histogram.counts[bin]);
    return series;
}

Series diagonalOf(double from, double to, const QString& name) {
    return {.name = name, .mark = Mark::Ghost, .colour = -1, .x = {from, to}, .y = {from, to}};
}

} // namespace tapcast::regression
