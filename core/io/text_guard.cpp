#include "core/io/text_guard.h"

#include "core/base/number.h"

namespace tapcast {
namespace {

bool needsGuard(QStringView text) {
    while (text.startsWith(u'\''))
        text = text.mid(1);
    if (text.isEmpty())
        return false;
    if (text.front().isSpace() || text.back().isSpace())
        return true;
    return QStringView(u"=+-@#").contains(text.front()) && !parseNumber(text);
}

} // namespace

QString guardText(const QString& text) {
    return needsGuard(text) ? '\'' + text : text;
}

QString unguardText(const QString& text) {
    return text.startsWith('\'') && needsGuard(text) ? text.mid(1) : text;
}

} // namespace tapcast
