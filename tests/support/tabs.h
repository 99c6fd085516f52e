#pragma once

#include "tests/support/window.h"

#include <QTabWidget>

namespace tapcast::test {

inline void openTab(Window& window, const QString& title) {
    auto& tabs = window.find<QTabWidget>();
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (tabs.tabText(tab) == title)
            tabs.setCurrentIndex(tab);
    }
    window.main.settle();
}

/// Visits every tab and checks that no chart is empty. With TAPCAST_PICTURES set to a folder, saves a picture
/// of each.
inline void tourTabs(Window& window, const QString& name, const QStringList& mayBeEmpty = {}) {
    auto& tabs = window.find<QTabWidget>();
    for (int tab = 0; tab < tabs.count(); ++tab) {
        openTab(window, tabs.tabText(tab));
        if (const QString folder = qEnvironmentVariable("TAPCAST_PICTURES"); !folder.isEmpty())
            window.main.grab().save(QString("%1/%2-%3.png").arg(folder, name).arg(tab));
        for (const ChartView* view : tabs.currentWidget()->findChildren<ChartView*>())
            QVERIFY2(!view->chart().isEmpty() || mayBeEmpty.contains(tabs.tabText(tab)),
                     qPrintable(tabs.tabText(tab)));
        QCOMPARE(window.main.size(), QSize(1366, 768));
    }
}

} // namespace tapcast::test
