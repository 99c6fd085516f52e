#include "core/base/version.h"

#include <QCoreApplication>

namespace tapcast {

void nameApplication() {
    QCoreApplication::setOrganizationName("Tapcast");
    QCoreApplication::setApplicationName("Tapcast");
    QCoreApplication::setApplicationVersion(TAPCAST_VERSION);
}

} // namespace tapcast
