#pragma once

#include "core/store/examples.h"
#include "ui/charts/first_chart.h"
#include "ui/theme.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

#include <stdexcept>

namespace tapcast::test {

/// Keeps a test's recent files and drafts apart from the user's, and from other tests'.
inline void useOwnSettings() {
    static const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.filePath("data").toLocal8Bit());
    QCoreApplication::setOrganizationName("Tapcast tests");
    if (qApp->styleSheet().isEmpty())
        applyTheme(Theme::Light);
}

/// The real window, driven as a user would drive it. Each step waits until the window has caught up.
class Window {
public:
    /// With an empty name it stays on the start page.
    explicit Window(const QString& example = "south-staffs", bool review = false)
        : main((useOwnSettings(), review)) {
        main.resize(1366, 768);
        main.show();
        if (!example.isEmpty())
            main.session().openExample(*findExample(example));
        QApplication::setActiveWindow(&main);
        main.settle();
    }

    Document& document() { return main.workspace().document(); }
    const Project& project() { return document().project(); }

    void go(const QString& page) {
        if (!main.showPage(page))
            throw std::invalid_argument("no page " + page.toStdString());
        main.settle();
    }

    /// The first visible widget of that type whose object name, accessible name or text is `name`.
    template <class Widget>
    Widget& find(const QString& name = {}, QWidget* within = nullptr) {
        for (QWidget* each : (within ? within : &main)->findChildren<QWidget*>()) {
            auto* widget = dynamic_cast<Widget*>(each);
            if (widget && each->isVisible() &&
                (name.isEmpty() || each->objectName() == name || each->accessibleName() == name ||
                 each->property("text") == name))
                return *widget;
        }
        throw std::invalid_argument("no visible widget " + name.toStdString());
    }

    const Chart& chart() { return firstChartIn(main)->chart(); }

    void click(const QString& button, QWidget* within = nullptr) {
        QTest::mouseClick(&find<QAbstractButton>(button, within), Qt::LeftButton);
        main.settle();
    }

    void type(QLineEdit& box, const QString& text) {
        box.setFocus();
        box.selectAll();
        QTest::keyClicks(&box, text);
        press(Qt::Key_Return);
    }

    /// Picks the entry that starts with `label` from a drop-down list.
    void choose(const QString& list, const QString& label) {
        auto& box = find<QComboBox>(list);
        const int index = box.findText(label, Qt::MatchStartsWith);
        if (index < 0)
            throw std::invalid_argument("no choice " + label.toStdString());
        box.setCurrentIndex(index);
        emit box.activated(index);
        main.settle();
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(main.focusWidget() ? main.focusWidget() : &main, key, modifiers);
        main.settle();
    }

    /// `answer` gets the next modal dialog once it is open, and must close it.
    void onDialog(const std::function<void(QWidget&)>& answer) {
        QList<QPointer<QWidget>> open;
        for (QWidget* each : QApplication::topLevelWidgets())
            open << (each->isVisible() ? each : nullptr);
        auto* poll = new QTimer(&main);
        QObject::connect(poll, &QTimer::timeout, poll, [this, poll, answer, open] {
            if (QWidget* dialog = QApplication::activeModalWidget(); dialog && !open.contains(dialog)) {
                poll->stop();
                answer(*dialog);
                QTimer::singleShot(0, &main, [this] { QApplication::setActiveWindow(&main); });
            }
        });
        poll->start(2);
    }

    /// Types into the next dialog's text box (a name, a note, a path) and presses Enter.
    void answerWith(const QString& text) {
        onDialog([this, text](QWidget& dialog) {
            auto& box = find<QLineEdit>({}, &dialog);
            box.setText(text);
            QTest::keyClick(&box, Qt::Key_Return);
        });
    }

    MainWindow main;
};

} // namespace tapcast::test
