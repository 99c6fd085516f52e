#include "ui/widgets/tabs.h"

#include "ui/widgets/layouts.h"

#include <QTabWidget>

namespace tapcast {

QWidget* tabbed(const std::vector<std::pair<QString, QWidget*>>& tabs, int first) {
    auto* widget = new QTabWidget;
    widget->setDocumentMode(true);
    for (const auto& [title, content] : tabs) {
        QBoxLayout* layout = column({content});
        layout->setContentsMargins(0, 6, 0, 0);
        widget->addTab(inWidget(layout), title);
    }
    widget->setCurrentIndex(first);
    return widget;
}

} // namespace tapcast
