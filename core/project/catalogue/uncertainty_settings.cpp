#include "core/project/catalogue/entries.h"

namespace tapcast {

std::vector<SettingSpec> uncertaintySettings() {
    return {};
}

QString defaultDistribution(const QString& /*key*/) {
    return {};
}

} // namespace tapcast
