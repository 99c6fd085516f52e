#include "core/base/plain_word.h"

#include <QRegularExpression>

namespace tapcast {

QString plainWord(const QString& text) {
    static const QRegularExpression others(R"([^\p{L}\p{N}]+)");
    return text.toLower().split(others, Qt::SkipEmptyParts).join('_');
}

bool namesTotal(const QString& name) {
    // "Total Refinery" is a customer.
    static const QRegularExpression total(
        "^(sum|all_zones|(.*_|sub)?totals?|totals?_(of_|for_)?(all|wrz|zone|company|household|region|area|"
        "dma|large|non|option|demand).*)$");
    return plainWord(name).contains(total);
}

} // namespace tapcast
