#include "ui/widgets/layouts.h"

#include <QScrollArea>
#include <QSplitter>

#include <algorithm>

namespace tapcast {
namespace {

QBoxLayout* box(QBoxLayout::Direction direction, const std::vector<LayoutItem>& items, int spacing) {
    auto* layout = new QBoxLayout(direction);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    for (const LayoutItem& item : items) {
        if (item.widget)
            layout->addWidget(item.widget, item.stretch);
        else if (item.layout)
            layout->addLayout(item.layout, item.stretch);
        else
            layout->addStretch(item.stretch);
    }
    return layout;
}

void addTabStops(QLayoutItem& item, QList<QWidget*>& stops) {
    QWidget* widget = item.widget();
    if (widget && (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->layout())
        stops << widget;
    const QLayout* layout = widget ? widget->layout() : item.layout();
    for (int index = 0; layout && index < layout->count(); ++index)
        addTabStops(*layout->itemAt(index), stops);
}

} // namespace

QBoxLayout* row(const std::vector<LayoutItem>& items, int spacing) {
    return box(QBoxLayout::LeftToRight, items, spacing);
}

QBoxLayout* column(const std::vector<LayoutItem>& items, int spacing) {
    return box(QBoxLayout::TopToBottom, items, spacing);
}

QWidget* inWidget(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QWidget* scrolling(QLayout* layout) {
    layout->setContentsMargins(0, 0, 8, 0);
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(inWidget(layout));
    return area;
}

QWidget* splitter(Qt::Orientation orientation, QWidget* first, QWidget* second, int firstShare,
                  int secondShare) {
    // Far above any real size, so that only the ratio counts.
    constexpr int scale = 100;
    auto* split = new QSplitter(orientation);
    split->setChildrenCollapsible(false);
    split->setHandleWidth(8);
    split->addWidget(first);
    split->addWidget(second);
    split->setSizes({firstShare * scale, secondShare * scale});
    return split;
}

void tabAfter(QLayout& earlier, const QList<QWidget*>& widgets) {
    QList<QWidget*> stops;
    addTabStops(earlier, stops);
    stops = stops.last(std::min<qsizetype>(stops.size(), 1)) + widgets;
    for (qsizetype index = 1; index < stops.size(); ++index)
        QWidget::setTabOrder(stops[index - 1], stops[index]);
}

} // namespace tapcast
