#include "ui/studies/screening/flag_review.h"

#include "core/base/tr.h"
#include "core/studies/screening/months.h"
#include "ui/display.h"
#include "ui/studies/screening/flag_model.h"
#include "ui/studies/screening/location_plot.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/grid_view.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QAction>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>

namespace tapcast::screening {
namespace {

class FlagReview : public QWidget {
public:
    explicit FlagReview(StudyHost& host)
        : m_host(host), m_model(new FlagModel(this)), m_list(new GridView(Tr::tr("Flagged months"))),
          m_search(new QLineEdit), m_tally(captionLabel({})), m_plot(new LocationPlot(host)),
          m_runner(host.workspace().jobs()) {
        setUpList();
        m_search->setPlaceholderText(Tr::tr("Find a location"));
        m_search->setAccessibleName(m_search->placeholderText());
        m_search->setClearButtonEnabled(true);
        auto* view = new ChoiceBox(
            [this](const QString& word) { m_plot->setView(static_cast<LocationView>(word.toInt())); }, 14);
        view->setChoices(numberedChoices({Tr::tr("Use"), Tr::tr("Season"), Tr::tr("Cook's distance")}), "0");
        QBoxLayout* tools =
            row({stretched(m_search), decisionButton(Action::Keep, Qt::Key_K),
                 decisionButton(Action::Drop, Qt::Key_D), decisionButton(Action::Replace, Qt::Key_R),
                 decisionButton(std::nullopt, Qt::Key_U)},
                4);
        setLayout(column({splitter(
            Qt::Horizontal, inWidget(column({tools, stretched(m_list), m_tally}, 4)),
            inWidget(column({row({spring(), fieldLabel(Tr::tr("Plot"), view), view}), stretched(m_plot)}, 4)),
            47, 53)}));

        connect(&host, &StudyHost::changed, this, [this] { followStudy(); });
        connect(m_search, &QLineEdit::textChanged, this, [this] { listFlags(); });
        connect(m_plot, &ChartView::picked, this, [this](const Series& series, qsizetype index) {
            if (m_plot->chart().x.kind == AxisKind::Dates)
                goTo(m_model->rowOf(m_plot->location(), monthOf(series.x[index])));
        });
    }

private:
    void setUpList() {
        m_list->setModel(m_model);
        m_list->verticalHeader()->hide();
        m_list->setSelectionBehavior(QAbstractItemView::SelectRows);
        QHeaderView* header = m_list->horizontalHeader();
        header->setSortIndicator(-1, Qt::AscendingOrder);
        connect(header, &QHeaderView::sortIndicatorChanged, this, [this] {
            m_list->setCurrentIndex({});
            listFlags();
        });
        connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this] { plotCurrent(); });
    }

    QPushButton* decisionButton(std::optional<Action> decision, Qt::Key key) {
        const QStringList purposes = {
            Tr::tr("Keep the bills that are selected as they are"),
            Tr::tr("Leave the bills that are selected out of the cleaned table"),
            Tr::tr("Replace the bills that are selected by trend × season, fitted without the flags")};
        const QString text = decision ? actionLabel(*decision) : Tr::tr("Undecide");
        QAction* action = m_list->addAction(text, key, this, [this, decision] { decide(decision); });
        action->setShortcutContext(Qt::WidgetShortcut);
        QPushButton* button = pushButton(text, [this, decision] { decide(decision); });
        const QString purpose =
            decision ? purposes[static_cast<int>(*decision)] : Tr::tr("Take the decision back");
        button->setToolTip(plainTip(purpose + " (" + QKeySequence(key).toString() + ')'));
        m_buttons << button;
        return button;
    }

    void followStudy() {
        if (const Table decisions = m_host.study().table(decisionsName); decisions != m_decisions) {
            m_decisions = decisions;
            Problems reportedWhenCleaning;
            m_model->setDecisions({decisions, reportedWhenCleaning});
        }
        if (const Table flagged = m_host.shown().result("flagged"); flagged != m_flagged) {
            m_flagged = flagged;
            listFlags();
        }
        showTally();
    }

    void listFlags() {
        const QHeaderView* header = m_list->horizontalHeader();
        const FlagOrder order{m_search->text().trimmed(), header->sortIndicatorSection(),
                              header->sortIndicatorOrder()};
        const auto list = [flagged = m_flagged, decisions = m_decisions, order](const Progress&) {
            Problems reportedWhenCleaning;
            return listedFlags(flagged, {decisions, reportedWhenCleaning}, order);
        };
        m_runner.start(list, [this](const Table& listed) { showList(listed); });
    }

    /// The cursor stays on its flag if that is still listed.
    void showList(const Table& listed) {
        const int was = m_list->currentIndex().row();
        const QString location = was < 0 ? QString() : m_model->location(was);
        const int month = was < 0 ? 0 : m_model->month(was);
        m_list->selectionModel()->clear();
        m_model->setTable(listed);
        // Without room for a sort arrow in every heading, more columns fit.
        m_list->horizontalHeader()->setSortIndicatorShown(false);
        m_list->fitColumns();
        m_list->horizontalHeader()->setSortIndicatorShown(true);
        goTo(std::max(m_model->rowOf(location, month), 0));
        plotCurrent();
        showTally();
    }

    void goTo(int row) {
        if (row >= 0 && row < m_model->rowCount())
            m_list->selectionModel()->setCurrentIndex(
                m_model->index(row, 0), QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }

    void plotCurrent() {
        const int row = m_list->currentIndex().row();
        if (row >= 0)
            m_plot->setLocation(m_model->location(row), m_model->month(row));
        else if (m_model->rowCount() == 0)
            m_plot->setLocation({}, -1);
        // A name typed in full is plotted even if it has no flag.
        const QString typed = m_search->text().trimmed();
        const int names = m_host.data().indexOf("location");
        if (row <= 0 && names >= 0 && m_host.data().column(names).codeOf(typed) > 0 &&
            m_plot->location() != typed)
            m_plot->setLocation(typed, -1);
    }

    /// First and last rows. Ctrl moves the cursor without the selection; the user then means what is plotted.
    std::vector<std::pair<int, int>> chosenRows() const {
        std::vector<std::pair<int, int>> ranges;
        for (const QItemSelectionRange& range : m_list->selectionModel()->selection())
            ranges.emplace_back(range.top(), range.bottom());
        const int current = m_list->currentIndex().row();
        if (current >= 0 && ranges.size() == 1 && ranges.front().first == ranges.front().second)
            return {{current, current}};
        return ranges;
    }

    void decide(std::optional<Action> decision) {
        const std::vector<std::pair<int, int>> ranges = chosenRows();
        qsizetype count = 0;
        for (const auto& [first, last] : ranges)
            count += last - first + 1;
        if (count == 0)
            return;
        Decisions decisions;
        Table table;
        const auto apply = [&, listed = m_model->table()] {
            decisions = m_model->decisions();
            for (const auto& [first, last] : ranges) {
                for (int row = first; row <= last; ++row)
                    decisions.set(listed.column(FlagModel::LocationColumn).text(row),
                                  monthOf(listed.column(FlagModel::MonthColumn).number(row)), decision);
            }
            table = decisions.toTable();
        };
        constexpr qsizetype mostDecidedAtOnce = 20'000;
        if (count + m_model->decisions().count() > mostDecidedAtOnce)
            waitFor(apply);
        else
            apply();
        m_decisions = table;
        m_model->setDecisions(std::move(decisions));
        m_host.edit(
            Tr::tr("Decide on flagged months"), [&table](Study& study) { study.setTable(table); },
            StudyHost::Effect::KeepResults);
        if (count == 1)
            goTo(ranges.front().first + 1);
    }

    void showTally() {
        const auto text = [](qsizetype count) { return displayNumber(static_cast<double>(count), 0); };
        m_tally->setText(
            Tr::tr("Listed: %1 of %2. Decisions: %3. In the list, press K, D or R to decide and move on.")
                .arg(text(m_model->rowCount()), text(m_flagged.rowCount()),
                     text(m_model->decisions().count())));
        for (QPushButton* button : std::as_const(m_buttons))
            button->setEnabled(m_model->rowCount() > 0);
    }

    StudyHost& m_host;
    FlagModel* m_model;
    GridView* m_list;
    QLineEdit* m_search;
    QLabel* m_tally;
    LocationPlot* m_plot;
    QList<QPushButton*> m_buttons;
    Table m_flagged;   ///< What the list was made from.
    Table m_decisions; ///< What the model's decisions were read from.
    JobRunner m_runner;
};

} // namespace

QWidget* flagReview(StudyHost& host) {
    return new FlagReview(host);
}

} // namespace tapcast::screening
