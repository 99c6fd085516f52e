#include "core/base/application.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTranslator>

namespace tapcast {

void setUpApplication() {
    QCoreApplication::setOrganizationName("Tapcast");
    QCoreApplication::setApplicationName("Tapcast");
    QCoreApplication::setApplicationVersion(TAPCAST_VERSION);
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(QLocale(), "tapcast", "_", ":/translations"))
        QCoreApplication::installTranslator(translator);
}

} // namespace tapcast
