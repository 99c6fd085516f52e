#include "ui/window/page_host.h"

#include "core/base/tr.h"
#include "ui/panels/revealer.h"
#include "ui/widgets/labels.h"

#include <QApplication>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTreeWidget>

namespace tapcast {

PageHost::PageHost(Workspace& workspace)
    : m_workspace(workspace), m_navigator(new QTreeWidget), m_title(headingLabel({}, 1.4)),
      m_purpose(plainLabel({}, LabelRole::Muted)), m_stack(new QStackedWidget) {
    m_navigator->setObjectName("navigator");
    m_navigator->setAccessibleName(Tr::tr("Pages"));
    m_navigator->setHeaderHidden(true);
    m_navigator->setIndentation(0);
    m_navigator->setItemsExpandable(false);
    m_navigator->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    QFont sectionFont = font();
    sectionFont.setBold(true);
    int widest = 0;
    std::optional<Section> section;
    for (const Page& page : pages()) {
        if (std::exchange(section, page.section) != page.section) {
            auto* heading = new QTreeWidgetItem(m_navigator, {sectionTitle(page.section)});
            heading->setFlags(Qt::NoItemFlags);
            heading->setFont(0, sectionFont);
            heading->setTextAlignment(0, Qt::AlignLeft | Qt::AlignBottom);
            heading->setSizeHint(0, {0, fontMetrics().height() + 9});
        }
        m_items.insert(page.name, new QTreeWidgetItem(m_navigator, {"  " + page.title}));
        m_items[page.name]->setSizeHint(0, {0, fontMetrics().height() + 2});
        widest = std::max(widest, fontMetrics().horizontalAdvance(page.title));
    }
    m_navigator->setFixedWidth(widest + 48);
    m_title->setWordWrap(false);
    QBoxLayout* body = column({row({m_title, stretched(m_purpose)}, 16), stretched(m_stack)});
    body->setContentsMargins(14, 8, 12, 8);
    setLayout(row({m_navigator, stretched(body)}, 0));

    connect(m_navigator, &QTreeWidget::currentItemChanged, this,
            [this](QTreeWidgetItem* item) { showPage(m_items.key(item)); });
    connect(&workspace, &Workspace::pageWanted, this, &PageHost::showPage);
    connect(&workspace, &Workspace::placeWanted, this, &PageHost::reveal);
}

bool PageHost::showPage(const QString& name) {
    const Page* page = findPage(name);
    if (!page || std::exchange(m_current, name) == name)
        return page != nullptr;
    if (!m_built.contains(name)) {
        m_built.insert(name, page->create(m_workspace));
        m_stack->addWidget(m_built[name]);
    }
    // A stack is as large as its largest page unless the hidden ones give way.
    for (QWidget* each : std::as_const(m_built)) {
        const auto policy = each == m_built[name] ? QSizePolicy::Expanding : QSizePolicy::Ignored;
        each->setSizePolicy(policy, policy);
    }
    m_title->setText(page->title);
    m_purpose->setText(page->purpose);
    m_stack->setCurrentWidget(m_built[name]);
    if (m_navigator->currentItem() != m_items[name]) {
        m_navigator->setCurrentItem(m_items[name]);
        m_navigator->scrollToItem(m_items[name], QAbstractItemView::PositionAtCenter);
    }
    return true;
}

void PageHost::reveal(const Place& place) {
    const Page* page = pageOf(place);
    if (!page)
        return;
    if (!place.scenario.isEmpty())
        m_workspace.document().setScenario(place.scenario);
    if (!place.key.isEmpty())
        m_workspace.setEditedZone(m_workspace.project().zones().contains(place.zone) ? place.zone
                                                                                     : QString());
    showPage(page->name);

    // A line of the file that was read is no row of the table that it became.
    Place here = place;
    here.row = place.file.isEmpty() ? place.row : 0;
    QWidget* shown = m_stack->currentWidget();
    for (QWidget* widget : QList<QWidget*>{shown} + shown->findChildren<QWidget*>()) {
        if (auto* revealer = dynamic_cast<Revealer*>(widget); revealer && revealer->reveal(here))
            break;
    }
    for (QScrollArea* area : shown->findChildren<QScrollArea*>()) {
        if (QWidget* focused = QApplication::focusWidget())
            area->ensureWidgetVisible(focused, 0, 80);
    }
}

void PageHost::resizeEvent(QResizeEvent* /*event*/) {
    m_navigator->scrollToItem(m_navigator->currentItem());
}

void PageHost::step(int direction) {
    const auto count = std::ssize(pages());
    const auto index = findPage(m_current) ? findPage(m_current) - pages().data() : 0;
    showPage(pages()[(index + direction + count) % count].name);
}

void PageHost::focusNavigator() {
    m_navigator->setFocus(Qt::ShortcutFocusReason);
}

void PageHost::rebuild(bool withNavigator) {
    const QString page = m_current;
    reset();
    m_navigator->setVisible(withNavigator);
    showPage(page);
}

void PageHost::reset() {
    for (QWidget* page : std::exchange(m_built, {})) {
        m_stack->removeWidget(page);
        page->hide();
        page->deleteLater();
    }
    m_current.clear();
}

} // namespace tapcast
