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
        "^(sum|all_zones|(.*_|sub)?totals?|totals?(_(of|for|all|wrz|water|resource|zone|company|household|"
        "region|area|"
        "dma|large|user|non|option|demand|use|consumption|saving|yield|[0-9]+)s?)+)$");
    return plainWord(name).contains(total);
}

} // namespace tapcast
