#pragma once

#include <QBoxLayout>
#include <QLabel>

#include <vector>

namespace tapcast {

/// A widget, a layout or (with neither) a spring, so that a page's layout reads as one expression.
struct LayoutItem {
    LayoutItem() = default;
    LayoutItem(QWidget* item) : widget(item), stretch(0) {}
    LayoutItem(QLayout* item) : layout(item), stretch(0) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch = 1;
};

inline LayoutItem spring() {
    return {};
}

inline LayoutItem stretched(LayoutItem item, int stretch = 1) {
    item.stretch = stretch;
    return item;
}

/// Without margins.
QBoxLayout* row(const std::vector<LayoutItem>& items, int spacing = 8);
QBoxLayout* column(const std::vector<LayoutItem>& items, int spacing = 8);

QWidget* inWidget(QLayout* layout);
/// Scrolls up and down when the window is too low for it.
QWidget* scrolling(QLayout* layout);
/// Side by side or one above the other, with a handle between; sizes start in the ratio given.
QWidget* splitter(Qt::Orientation orientation, QWidget* first, QWidget* second, int firstShare,
                  int secondShare);

/// Makes Tab reach `widgets` straight after the last thing in `earlier` that takes it.
void tabAfter(QLayout& earlier, const QList<QWidget*>& widgets);

} // namespace tapcast
