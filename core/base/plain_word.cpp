#include "core/base/plain_word.h"

#include <QRegularExpression>

namespace tapcast {

QString plainWord(const QString& text) {
    static const QRegularExpression others(R"([^\p{L}\p{N}]+)");
    return text.toLower().split(others, Qt::SkipEmptyParts).join('_');
}

} // namespace tapcast
