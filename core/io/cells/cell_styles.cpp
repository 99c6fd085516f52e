#include "core/io/cells/cell_styles.h"

#include "core/base/number.h"

#include <QRegularExpression>

namespace tapcast::io {

void CellStyles::addFormat(int id, const QString& code) {
    static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].|general)");
    static const QRegularExpression calendar("[dmyhs]");
    const QString symbols = code.toLower().remove(literal);
    if (symbols.contains(calendar) && !symbols.contains('#'))
        m_kindOfFormat[id] = CellKind::Date;
    else
        m_kindOfFormat[id] = symbols.contains('%') ? CellKind::Percent : CellKind::Number;
}

CellKind CellStyles::kindOf(int style) const {
    const int id = style >= 0 && style < std::ssize(m_formatOfStyle) ? m_formatOfStyle[style] : 0;
    // The built-in formats of ECMA-376, part 1, 18.8.30.
    const bool date =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    const CellKind number = id == 9 || id == 10 ? CellKind::Percent : CellKind::Number;
    return m_kindOfFormat.value(id, date ? CellKind::Date : number);
}

RawCell CellStyles::cell(double number, int style, double epoch) const {
    if (isBlank(number))
        return {"#NUM!"};
    const CellKind kind = kindOf(style);
    if (kind != CellKind::Date)
        return {{}, number, kind};
    return number >= 0 && number < 1 ? RawCell{{}, number, CellKind::Clock}
                                     : RawCell{{}, number - epoch, kind};
}

} // namespace tapcast::io
