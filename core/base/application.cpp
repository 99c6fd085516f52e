#include "core/base/application.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace tapcast {

void setUpApplication(const QString& language) {
    QCoreApplication::setOrganizationName("Tapcast");
    QCoreApplication::setApplicationName("Tapcast");
    QCoreApplication::setApplicationVersion(TAPCAST_VERSION);
    const QString chosen = language.isEmpty() ? QSettings().value(languageSetting).toString() : language;
    auto* ours = new QTranslator(QCoreApplication::instance());
    if (!ours->load(chosen.isEmpty() ? QLocale() : QLocale(chosen), "tapcast", "_", ":/translations"))
        return;
    // Qt's own dialogs follow only where Tapcast does, so that one window never has two languages.
    auto* qts = new QTranslator(QCoreApplication::instance());
    if (qts->load("qtbase_" + QLocale(ours->language()).name(),
                  QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(qts);
    QCoreApplication::installTranslator(ours);
}

} // namespace tapcast
