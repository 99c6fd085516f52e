#pragma once

#include "core/review/explain/step.h"
#include "ui/charts/chart.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace tapcast {

class ChartView;

/// The working of one number as a tree: the result on top, and the inputs at the ends of its branches.
class Explanation : public QWidget {
public:
    explicit Explanation(Workspace& workspace);

    void explainCell(const Subject& subject, int year);

private:
    struct Outcome {
        QString title;
        std::optional<Step> root;
    };

    void display(Outcome outcome);
    void addStep(QTreeWidgetItem* item, const Step& step, const QString& path);
    void addParts(QTreeWidgetItem* item);
    void describeCurrent();
    void goToInput();

    Workspace& m_workspace;
    QLabel* m_title;
    QTreeWidget* m_tree;
    QLabel* m_detail;
    QPushButton* m_goTo;
    QPushButton* m_export;
    Step m_root;
    QHash<const QTreeWidgetItem*, const Step*> m_steps;
    QSet<QString> m_open; ///< The branches to open again after an edit.
    JobRunner m_runner;
};

/// Has a click on a series with a subject show its working.
void explainPicks(ChartView& view, Workspace& workspace);
/// In a window of its own, which follows every edit and closes with `parent`.
void showExplanation(QWidget* parent, Workspace& workspace, const Subject& subject, int year);

} // namespace tapcast
