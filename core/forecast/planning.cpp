#include "core/forecast/planning.h"

#include "core/base/tr.h"

namespace tapcast {

const QStringList& planningNames() {
    static const QStringList names = {"nyaa", "dyaa", "dycp"};
    return names;
}

QString planningName(Planning planning) {
    return planningNames()[static_cast<int>(planning)];
}

QString planningLabel(Planning planning) {
    const std::array labels = {Tr::tr("Normal year (NYAA)"), Tr::tr("Dry year (DYAA)"),
                               Tr::tr("Critical period (DYCP)")};
    return labels.at(static_cast<size_t>(planning));
}

} // namespace tapcast
