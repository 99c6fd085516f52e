#include "core/base/application.h"
#include "tests/support/window.h"
#include "ui/pages/page.h"

#include <QAbstractSlider>
#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QToolBar>

using namespace tapcast;
using namespace tapcast::test;

namespace {

bool isClipped(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        if (label->text().isEmpty() || label->sizePolicy().horizontalPolicy() == QSizePolicy::Ignored)
            return false;
        return label->wordWrap() ? label->heightForWidth(label->width()) > label->height() + 2
                                 : label->sizeHint().width() > label->width() + 2;
    }
    if (const auto* area = qobject_cast<const QScrollArea*>(&widget))
        return area->widget()->width() > area->viewport()->width() + 2;
    const auto* button = qobject_cast<const QAbstractButton*>(&widget);
    return button && !button->text().isEmpty() && button->sizeHint().width() > button->width() + 4;
}

/// The toolbar's actions are also in the menus.
bool isOutOfKeyboardsReach(const QWidget& widget) {
    const bool isControl = widget.inherits("QPushButton") || widget.inherits("QToolButton") ||
                           widget.inherits("QCheckBox") || widget.inherits("QComboBox") ||
                           widget.inherits("QSlider") || widget.inherits("QAbstractItemView");
    const QWidget* parent = widget.parentWidget();
    return isControl && !(widget.focusPolicy() & Qt::TabFocus) && !widget.inherits("QHeaderView") &&
           !parent->inherits("QToolBar") && !parent->inherits("QTabBar") && !parent->inherits("QLineEdit");
}

QStringList faultsOf(Window& window, const QString& where) {
    QStringList faults;
    if (window.main.size() != QSize(1366, 768)) {
        faults << where + QString(": needs %1 × %2").arg(window.main.width()).arg(window.main.height());
        window.main.resize(1366, 768);
    }
    for (const QWidget* widget : window.main.findChildren<QWidget*>()) {
        const QString name = where + ": " + widget->metaObject()->className() + ' ' +
                             widget->property("text").toString().left(60);
        if (widget->isVisible() && isClipped(*widget))
            faults << name + " is clipped";
        if (widget->isVisible() && isOutOfKeyboardsReach(*widget))
            faults << name + " takes no focus";
    }
    return faults;
}

} // namespace

// Run once for each language, which TAPCAST_TEST_LANGUAGE gives.
class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        const QString language = qEnvironmentVariable("TAPCAST_TEST_LANGUAGE", "en");
        useOwnSettings();
        setUpApplication(language);
        QCOMPARE(sectionTitle(Section::Results) == "Results", language == "en");
    }

    void everyPageAndTabFitsAndCanBeReached_data() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<QStringList>("names");
        QTest::newRow("empty") << "" << QStringList();
        QTest::newRow("six-zones") << "six-zones" << QStringList();
        QTest::newRow("monitor") << "monitor"
                                 << QStringList{"regression", "regression-model", "demographics"};
        QTest::newRow("whole-system")
            << "whole-system" << QStringList{"panel", "nonresidential", "balance", "price"};
        QTest::newRow("billing") << "billing" << QStringList{"screening"};
        QTest::newRow("districts") << "districts" << QStringList{"flows", "profiles"};
    }

    void everyPageAndTabFitsAndCanBeReached() {
        QFETCH(QString, example);
        QFETCH(QStringList, names);
        Window window(example);
        QStringList faults = faultsOf(window, "start");
        for (const Page& page : pages()) {
            if (!names.isEmpty() && !names.contains(page.name))
                continue;
            window.go(page.name);
            faults << faultsOf(window, page.name);
            for (QTabBar* tabs : window.main.findChildren<QTabBar*>()) {
                for (int index = 0; tabs->isVisible() && index < tabs->count(); ++index) {
                    tabs->setCurrentIndex(index);
                    window.main.settle();
                    faults << faultsOf(window, page.name + '/' + tabs->tabText(index));
                }
            }
        }
        faults.removeDuplicates();
        for (const QString& fault : std::as_const(faults))
            qInfo().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }

    void noTwoEntriesOfAMenuShareALetter() {
        const Window window;
        for (const QWidget* menu :
             QList<QWidget*>{window.main.menuBar()} + window.main.menuBar()->findChildren<QWidget*>()) {
            QStringList letters;
            for (const QAction* action : menu->actions())
                letters << QKeySequence::mnemonic(action->text()).toString();
            letters.removeAll({});
            const QString all = letters.join(' ');
            QVERIFY2(letters.removeDuplicates() == 0, qPrintable(all));
        }
    }
};

QTEST_MAIN(LayoutTest)
#include "layout_test.moc"
