#include "core/io/text_guard.h"

#include "core/base/number.h"
#include "core/io/values/number_text.h"

namespace tapcast {
namespace {

bool needsGuard(QStringView text) {
    while (text.startsWith(u'\''))
        text = text.mid(1);
    if (text.isEmpty())
        return false;
    if (text.front().isSpace() || text.back().isSpace())
        return true;
    if (text.front() == u'#')
        return text == u"#N/A" || io::isSpreadsheetError(text.toString().toStdString());
    return QStringView(u"=+-@").contains(text.front()) && !parseNumber(text);
}

} // namespace

QString guardText(const QString& text) {
    return needsGuard(text) ? '\'' + text : text;
}

QString unguardText(const QString& text) {
    return text.startsWith('\'') && needsGuard(text) ? text.mid(1) : text;
}

} // namespace tapcast
