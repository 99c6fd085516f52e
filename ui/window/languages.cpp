#include "ui/window/languages.h"

#include "core/base/application.h"
#include "core/base/tr.h"

#include <QActionGroup>
#include <QDir>
#include <QLocale>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

#include <array>

namespace tapcast {
namespace {

// Qt has no Welsh, so the words of its own that Tapcast shows most are translated with ours.
[[maybe_unused]] constexpr std::array qtWords = {
    QT_TRANSLATE_NOOP("QPlatformTheme", "OK"),       QT_TRANSLATE_NOOP("QPlatformTheme", "Cancel"),
    QT_TRANSLATE_NOOP("QPlatformTheme", "Close"),    QT_TRANSLATE_NOOP("QPlatformTheme", "Open"),
    QT_TRANSLATE_NOOP("QPlatformTheme", "Save"),     QT_TRANSLATE_NOOP("QWizard", "< &Back"),
    QT_TRANSLATE_NOOP("QWizard", "&Next >"),         QT_TRANSLATE_NOOP("QWizard", "&Finish"),
    QT_TRANSLATE_NOOP("QWizard", "Cancel"),          QT_TRANSLATE_NOOP("QUndoStack", "Undo %1"),
    QT_TRANSLATE_NOOP("QUndoStack", "Redo %1"),      QT_TRANSLATE_NOOP("QFileDialog", "Look in:"),
    QT_TRANSLATE_NOOP("QFileDialog", "File &name:"), QT_TRANSLATE_NOOP("QFileDialog", "Files of type:"),
    QT_TRANSLATE_NOOP("QFileDialog", "&Open"),       QT_TRANSLATE_NOOP("QFileDialog", "&Save")};

} // namespace

void addLanguageMenu(QMenu& menu) {
    QMenu* languages = menu.addMenu(Tr::tr("L&anguage"));
    auto* group = new QActionGroup(languages);
    const auto add = [&](const QString& code, const QString& label) {
        QAction* action = languages->addAction(label, languages, [code, window = menu.parentWidget()] {
            QSettings().setValue(languageSetting, code);
            QMessageBox::information(window, Tr::tr("Language"),
                                     Tr::tr("The language changes when you next start Tapcast."));
        });
        action->setCheckable(true);
        action->setChecked(QSettings().value(languageSetting).toString() == code);
        group->addAction(action);
    };
    add({}, Tr::tr("As this computer"));
    add("en", "English");
    for (const QString& file : QDir(":/translations").entryList(QDir::Files)) {
        const QString code = file.section('_', 1).section('.', 0, 0);
        QString name = QLocale(code).nativeLanguageName();
        name[0] = name[0].toUpper();
        add(code, Tr::tr("%1 (model-made, unreviewed)").arg(name));
    }
}

} // namespace tapcast
