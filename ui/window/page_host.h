#pragma once

#include "ui/pages/page.h"

class QStackedWidget;
class QTreeWidget;
class QTreeWidgetItem;

namespace tapcast {

/// The navigator and the page that it has chosen. Pages are built when first shown.
class PageHost : public QWidget {
public:
    explicit PageHost(Workspace& workspace);

    const QString& currentPage() const { return m_current; }
    /// False for an unknown name.
    bool showPage(const QString& name);
    /// Goes to the page, scenario and cell or setting where a problem can be mended.
    void reveal(const Place& place);
    /// The next page (+1) or the one before (−1).
    void step(int direction);
    void focusNavigator();
    /// Builds the page again, for a change of font.
    void rebuild(bool withNavigator);
    /// Forgets the pages, so that one project's filters and choices do not carry over to the next.
    void reset();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Workspace& m_workspace;
    QTreeWidget* m_navigator;
    QLabel* m_title;
    QLabel* m_purpose;
    QStackedWidget* m_stack;
    QHash<QString, QTreeWidgetItem*> m_items;
    QHash<QString, QWidget*> m_built;
    QString m_current;
};

} // namespace tapcast
