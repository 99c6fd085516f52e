#include "ui/studies/dma/study_view.h"

#include "core/base/tr.h"
#include "core/studies/fields.h"
#include "ui/charts/chart_view.h"
#include "ui/studies/result_words.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"

#include <QEvent>

#include <algorithm>

namespace tapcast {

StudyView::StudyView(StudyHost& host) : QObject(&host), m_host(host) {
    connect(&host, &StudyHost::changed, this, &StudyView::refresh);
}

QString StudyView::picked(const QString& key) const {
    const std::vector<SettingWord> choices = m_choices.value(key)();
    const auto found = std::ranges::find(choices, m_picks.value(key), &SettingWord::word);
    return found != choices.end() ? found->word : choices.empty() ? QString() : choices.front().word;
}

QLayout* StudyView::picker(const QString& key, const QString& label, const Choices& choices,
                           int leastCharacters) {
    m_choices[key] = choices;
    const auto pick = [this, key](const QString& word) {
        m_picks[key] = word;
        refresh();
    };
    auto* box = new ChoiceBox(pick, leastCharacters);
    follow(box, [this, box, key, choices] { box->setChoices(choices(), picked(key)); });
    return row({fieldLabel(label, box), box});
}

void StudyView::follow(QWidget* widget, std::function<void()> update) {
    m_followers.push_back({widget, std::move(update)});
    widget->installEventFilter(this);
}

ChartView* StudyView::chart(const std::function<Chart()>& draw) {
    auto* view = new ChartView;
    follow(view, [this, view, draw] {
        view->setChart(m_host.shown().results.empty() ? emptyChart(Tr::tr("There are no results yet."))
                                                      : draw());
    });
    return view;
}

ResultTable* StudyView::table(const QString& accessibleName, const std::function<Table()>& make) {
    auto* view = new ResultTable(accessibleName);
    follow(view, [view, make] {
        if (const Table table = resultInWords(make()); table != view->table())
            view->setTable(table);
    });
    return view;
}

ResultTable* StudyView::table(const QString& accessibleName, const QString& resultName) {
    return table(accessibleName, [this, resultName] { return result(resultName); });
}

bool StudyView::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show)
        catchUp();
    return false;
}

void StudyView::refresh() {
    for (Follower& follower : m_followers)
        follower.stale = true;
    catchUp();
}

void StudyView::catchUp() {
    for (Follower& follower : m_followers) {
        if (follower.widget && follower.widget->isVisible() && std::exchange(follower.stale, false))
            follower.update();
    }
}

Table rowsWhere(const Table& table, const QString& column, const QString& text) {
    const Field field(table, {column});
    return table.filtered([&](qsizetype row) { return field.text(row) == text; });
}

Table withoutColumns(Table table, const QStringList& names) {
    for (const QString& name : names) {
        if (const int index = table.indexOf(name); index >= 0)
            table.removeColumn(index);
    }
    return table;
}

Table onlyColumns(const Table& table, const QStringList& names) {
    Table part(table.name(), {});
    for (const QString& name : names) {
        if (table.indexOf(name) >= 0)
            part.addColumn(table.column(name));
    }
    return part;
}

QStringList distinctIn(const Table& table, const QString& column) {
    const Field field(table, {column});
    QStringList texts;
    for (qsizetype row = 0; row < table.rowCount(); ++row)
        texts << field.text(row);
    texts.removeDuplicates();
    return texts;
}

std::vector<double> numbersIn(const Table& table, const QString& column) {
    const Field field(table, {column});
    std::vector<double> numbers(table.rowCount());
    for (qsizetype row = 0; row < table.rowCount(); ++row)
        numbers[row] = field.number(row);
    return numbers;
}

} // namespace tapcast
