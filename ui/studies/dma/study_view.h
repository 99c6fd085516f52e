#pragma once

#include "ui/charts/chart.h"
#include "ui/studies/study_host.h"

#include <QPointer>

class QLayout;

namespace tapcast {

class ChartView;
class ResultTable;
struct SettingWord;

/// What the flow and profile pages look at: a study's results, and the user's picks among them (a DMA, a
/// scenario), which are not saved. Widgets that follow it are updated only while they are in sight.
class StudyView : public QObject {
public:
    using Choices = std::function<std::vector<SettingWord>()>;

    /// It belongs to `host`.
    explicit StudyView(StudyHost& host);

    StudyHost& host() const { return m_host; }
    Table result(const QString& name) const { return m_host.shown().result(name); }

    /// The word picked under `key`, or the first on offer if that is no longer among them.
    QString picked(const QString& key) const;
    /// A labelled list to pick from.
    QLayout* picker(const QString& key, const QString& label, const Choices& choices,
                    int leastCharacters = 12);

    void follow(QWidget* widget, std::function<void()> update);
    ChartView* chart(const std::function<Chart()>& draw);
    ResultTable* table(const QString& accessibleName, const std::function<Table()>& make);
    ResultTable* table(const QString& accessibleName, const QString& resultName);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Follower {
        QPointer<QWidget> widget;
        std::function<void()> update;
        bool stale = true;
    };

    void refresh();
    void catchUp();

    StudyHost& m_host;
    QMap<QString, QString> m_picks;
    QMap<QString, Choices> m_choices;
    std::vector<Follower> m_followers;
};

// Results may come from an altered file, so these take a missing column for a blank one.

/// The rows whose `column` reads `text`.
Table rowsWhere(const Table& table, const QString& column, const QString& text);
Table withoutColumns(Table table, const QStringList& names);
Table onlyColumns(const Table& table, const QStringList& names);
QStringList distinctIn(const Table& table, const QString& column);
std::vector<double> numbersIn(const Table& table, const QString& column);

} // namespace tapcast
