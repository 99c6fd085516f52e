#include "ui/studies/flows/event_review.h"

#include "core/base/tr.h"
#include "ui/charts/chart_view.h"
#include "ui/studies/dma/study_setup.h"
#include "ui/studies/flows/flow_charts.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"

#include <QAction>
#include <QDateTime>
#include <QLocale>
#include <QPushButton>

#include <algorithm>

namespace tapcast::flows {
namespace {

/// The events that `filter` names: severe, orders, all or ranked.
Table chosenEvents(const Table& events, const QString& filter) {
    const Field action(events, {"action"});
    const Field decided(events, {"decided"});
    const Field orders(events, {"work_orders"});
    const std::vector<double> severities = numbersIn(events, "severity");
    QList<qsizetype> rows;
    for (qsizetype row = 0; row < events.rowCount(); ++row) {
        if (filter == "severe" ? action.text(row) != keyOf(Action::Keep) || decided.number(row) == 1
                               : filter != "orders" || !orders.text(row).isEmpty())
            rows << row;
    }
    if (filter == "ranked")
        std::ranges::stable_sort(rows, std::greater(),
                                 [&](qsizetype row) { return std::fmax(severities[row], 0); });
    return events.selected(rows);
}

/// With plain times, durations and words, in place of what suits a script.
Table readableEvents(const Table& events) {
    Table table("events",
                {textHeading("start", Tr::tr("Start")), numberHeading("hours", Tr::tr("Hours"), 2),
                 textHeading("type", Tr::tr("Type")), numberHeading("flow", Tr::tr("Excess (m³/h)"), 2),
                 numberHeading("severity", Tr::tr("Severity"), 1), textHeading("action", Tr::tr("Action")),
                 textHeading("work_orders", Tr::tr("Work orders"))});
    const QMap<QString, QString> words = {{keyOf(EventType::SuddenVariation), Tr::tr("Sudden variation")},
                                          {keyOf(EventType::Spike), Tr::tr("Spike")},
                                          {keyOf(EventType::ConstantFlow), Tr::tr("Constant flow")},
                                          {keyOf(EventType::FlowIncrease), Tr::tr("Flow increase")},
                                          {keyOf(EventType::FlowDecrease), Tr::tr("Flow decrease")},
                                          {keyOf(EventType::LongDuration), Tr::tr("Long duration")},
                                          {keyOf(Action::Keep), Tr::tr("Kept")},
                                          {keyOf(Action::Remove), Tr::tr("Removed")},
                                          {keyOf(Action::Review), Tr::tr("For review")}};
    const auto field = [&](const char* name) { return Field(events, {name}); };
    const Field start = field("start"), end = field("end"), type = field("type"), night = field("night"),
                flow = field("flow"), severity = field("severity"), action = field("action"),
                decided = field("decided"), orders = field("work_orders");
    for (qsizetype row = 0; row < events.rowCount(); ++row) {
        const QDateTime from = QDateTime::fromString(start.text(row), Qt::ISODate);
        const auto seconds =
            static_cast<double>(from.secsTo(QDateTime::fromString(end.text(row), Qt::ISODate)));
        const QString kind = words.value(type.text(row));
        const QString fate = words.value(action.text(row));
        table.appendRow({QLocale().toString(from, "ddd d MMM yyyy, HH:mm"), seconds / hour,
                         night.number(row) == 1 ? Tr::tr("%1, at night").arg(kind) : kind, flow.number(row),
                         severity.number(row),
                         decided.number(row) == 1 ? Tr::tr("%1, by you").arg(fate) : fate, orders.text(row)});
    }
    return table;
}

class EventReview : public QWidget {
public:
    explicit EventReview(StudyView& view)
        : m_view(view), m_chartView(new ChartView), m_list(new ResultTable(Tr::tr("Events"))),
          m_tally(captionLabel({})), m_runner(view.host().workspace().jobs()) {
        m_list->setSelectionBehavior(QAbstractItemView::SelectRows);

        QLayout* filter = view.picker(
            "events", Tr::tr("List"),
            [] {
                return std::vector<SettingWord>{{"severe", Tr::tr("Removed, for review or decided")},
                                                {"orders", Tr::tr("Beside a work order")},
                                                {"ranked", Tr::tr("All, the most severe first")},
                                                {"all", Tr::tr("All, by time")}};
            },
            24);
        QBoxLayout* tools =
            row({filter, stretched(m_tally),
                 decisionButton(Tr::tr("Remove"), Tr::tr("Accept the events as faults, and clean them out"),
                                Action::Remove, Qt::Key_R),
                 decisionButton(Tr::tr("Keep"), Tr::tr("Reject the events: their readings are real"),
                                Action::Keep, Qt::Key_K),
                 decisionButton(Tr::tr("Undecide"), Tr::tr("Leave the events to the rule"), std::nullopt,
                                Qt::Key_U),
                 pushButton(Tr::tr("Whole record"), [this] { showWholeRecord(); })});
        setLayout(column(
            {splitter(Qt::Vertical, m_chartView, inWidget(column({tools, stretched(m_list)}, 4)), 62, 38)}));
        view.follow(this, [this] {
            listEvents();
            plotSeries();
        });
        connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                [this] { showChart(); });
        connect(m_chartView, &ChartView::picked, this,
                [this](const Series& series, qsizetype index) { chooseNearest(series.x[index]); });
    }

private:
    QPushButton* decisionButton(const QString& text, const QString& purpose, std::optional<Action> action,
                                Qt::Key key) {
        m_list->addAction(text, key, this, [this, action] { decide(action); })
            ->setShortcutContext(Qt::WidgetShortcut);
        QPushButton* button = pushButton(text, [this, action] { decide(action); });
        button->setToolTip(purpose + " (" + QKeySequence(key).toString() + ')');
        m_buttons << button;
        return button;
    }

    /// In days, as the chart has it.
    double timeOf(qsizetype row, const char* column) const {
        return Field(m_events, {column}).time(row) / day;
    }

    int chosenRow() const {
        return m_list->selectionModel()->hasSelection() ? m_list->currentIndex().row() : -1;
    }

    void listEvents() {
        const QString dma = m_view.picked("dma");
        const Table all = rowsWhere(m_view.result("events"), "dma", dma);
        const Table listed = chosenEvents(all, m_view.picked("events"));
        m_tally->setText(Tr::tr("%1 of %2 events").arg(listed.rowCount()).arg(all.rowCount()));
        if (listed == m_events && dma == m_dma)
            return;
        const double was = dma == m_dma && chosenRow() >= 0 ? timeOf(chosenRow(), "start") : blank;
        if (std::exchange(m_dma, dma) != dma)
            m_chart = emptyChart(Tr::tr("Working…"));
        const QSignalBlocker keepZoom(m_list->selectionModel());
        m_list->selectionModel()->clear();
        m_events = listed;
        m_list->setTable(readableEvents(listed));
        chooseNearest(was);
        m_list->viewport()->update();
    }

    void plotSeries() {
        const StudyHost& host = m_view.host();
        const Study& study = host.shown();
        if (!host.hasData() || study.results.empty()) {
            m_runner.cancel();
            m_plotted = {};
            m_chart =
                emptyChart(host.isWorking() ? Tr::tr("Working…")
                                            : Tr::tr("The series can be drawn only from the study's data."));
        } else if (m_plotted.first != m_dma || m_plotted.second != study) {
            m_plotted = {m_dma, study};
            const auto draw = [study, data = host.data(), dma = m_dma](const Progress& progress) {
                Problems shownByTheFrame;
                const Summary summary = analyseStudy(study, data, &progress, dma);
                return summary.dmas.empty()
                           ? Chart()
                           : seriesChart(summary.dmas.front(),
                                         optionsOf(study.options, shownByTheFrame).threshold);
            };
            m_runner.start(draw, [this](Chart chart) {
                m_chart = std::move(chart);
                showChart();
            });
        }
        showChart();
    }

    void showChart() {
        constexpr double daysAround = 2;
        Chart chart = m_chart;
        const int row = chosenRow();
        if (row >= 0 && !isBlank(timeOf(row, "start") + timeOf(row, "end"))) {
            chart.guides = {{Qt::Vertical, timeOf(row, "start")},
                            {Qt::Vertical, timeOf(row, "end"), Field(m_list->table(), {"type"}).text(row)}};
            chart.focus = {timeOf(row, "start") - daysAround, timeOf(row, "end") + daysAround};
        } else if (!chart.isEmpty()) {
            chart.focus = {chart.series.back().x.front(), chart.series.back().x.back()};
        }
        m_chartView->setChart(std::move(chart));
        for (QPushButton* button : std::as_const(m_buttons))
            button->setEnabled(row >= 0 && m_view.host().hasData());
    }

    void showWholeRecord() {
        m_list->selectionModel()->clear();
        m_chartView->setChart(m_chart); // The chart zooms only to a focus that differs from its last.
        showChart();
    }

    void chooseNearest(double days) {
        const Field start(m_events, {"start"});
        const Field end(m_events, {"end"});
        int nearest = -1;
        double least = std::numeric_limits<double>::infinity();
        for (int row = 0; row < m_events.rowCount() && !isBlank(days); ++row) {
            if (const double gap = std::max(start.time(row) / day - days, days - end.time(row) / day + 1e-6);
                gap < least)
                std::tie(nearest, least) = std::pair(row, gap);
        }
        choose(nearest);
    }

    void choose(int row) {
        const QModelIndex index = m_list->model()->index(row, 0);
        if (!index.isValid())
            return;
        m_list->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect |
                                                             QItemSelectionModel::Rows);
        m_list->scrollTo(index);
    }

    void decide(std::optional<Action> action) {
        const Field start(m_events, {"start"});
        Table decisions("decisions", {{"dma"}, {"start"}, {"action"}});
        QSet<double> starts;
        for (const QModelIndex& index : m_list->selectionModel()->selectedRows()) {
            starts << start.time(index.row());
            if (action)
                decisions.appendRow({m_dma, start.text(index.row()), keyOf(*action)});
        }
        if (starts.empty() || !m_view.host().hasData())
            return;
        reviseSideTable(m_view.host(), Tr::tr("Decide on events of %1").arg(m_dma), decisions,
                        [&](const Table& table, qsizetype row) {
                            return table.text(row, 0) == m_dma &&
                                   starts.contains(Field(table, {"start"}).time(row));
                        });
        if (starts.size() == 1)
            choose(chosenRow() + 1);
    }

    StudyView& m_view;
    ChartView* m_chartView;
    ResultTable* m_list;
    QLabel* m_tally;
    QList<QPushButton*> m_buttons;
    QString m_dma;
    Table m_events;                      ///< Those in the list.
    std::pair<QString, Study> m_plotted; ///< What m_chart is of, or soon will be.
    Chart m_chart;
    JobRunner m_runner;
};

} // namespace

QWidget* eventReview(StudyView& view) {
    return new EventReview(view);
}

} // namespace tapcast::flows
