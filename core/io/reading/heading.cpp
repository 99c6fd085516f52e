#include "core/io/reading/heading.h"

#include "core/base/unit_conversion.h"
#include "core/io/reading/kinds.h"
#include "core/io/values/year_text.h"

#include <QRegularExpression>

namespace tapcast::io {
namespace {

constexpr int longestHeading = 200;

/// One or two letters or a 1 after a word are likelier to be part of a name: "Zone A", "DMA 1".
bool endsInUnit(const QString& ending) {
    const std::optional<Unit> unit = parseUnit(ending);
    if (!unit || *unit == Unit())
        return false;
    if (unit->dimension == Dimension::Duration) // As in temperature_min and usage_year.
        return unit->size <= 1 && ending.size() > 3 && ending.endsWith('s', Qt::CaseInsensitive);
    return ending.size() > 2 ||
           QStringList{"%", "mm", "m3", "m³", "ml", "°c", "°f"}.contains(ending.toLower());
}

} // namespace

Label splitLabel(const QString& text) {
    static const QRegularExpression bracketed(R"([(\[]([^()\[\]]*)[)\]])");
    if (text.size() > longestHeading)
        return {text};
    Label label{QString(text).remove(bracketed).simplified()};
    for (const QRegularExpressionMatch& match : bracketed.globalMatch(text)) {
        if (label.unit.isEmpty() || parseUnit(match.captured(1)))
            label.unit = match.captured(1).trimmed();
    }
    if (!label.unit.isEmpty() && parseUnit(label.unit))
        return label;
    for (qsizetype at = 0; at < label.stem.size(); ++at) {
        const bool startsWord = at == 0 || QStringView(u" _").contains(label.stem[at - 1]);
        if (startsWord && endsInUnit(label.stem.mid(at)))
            return {label.stem.left(std::max<qsizetype>(at - 1, 0)), label.stem.mid(at)};
    }
    return label;
}

std::optional<int> Heading::rankFor(const QStringList& keys) const {
    const Label label = splitLabel(own);
    const QString groupStem = splitLabel(group).stem;
    QStringList forms = {own, label.stem, own.section('(', 0, 0)};
    if (!group.isEmpty())
        forms << groupStem + label.stem << label.stem + groupStem;
    std::optional<int> best;
    for (qsizetype form = 0; form < forms.size(); ++form) {
        const QString key = headingKey(forms[form]);
        const auto index = static_cast<int>(key.isEmpty() ? -1 : keys.indexOf(key));
        const int rank = 2 * index + (form == 0 ? 0 : 1);
        if (index >= 0 && (!best || rank < *best))
            best = rank;
    }
    return best;
}

std::optional<YearHeading> splitYear(const QString& text) {
    static const QRegularExpression year(
        R"((?<![[:alnum:]])(?:FY ?\d\d(?:\d\d)?|(?:19|18|20|21)\d\d)(?:[-/–]\d{2,4})?(?![[:alnum:]]))");
    if (text.size() > longestHeading)
        return std::nullopt;
    if (readYear(text))
        return YearHeading{text};
    const QRegularExpressionMatch match = year.match(text);
    if (!match.hasMatch() || !readYear(match.captured()))
        return std::nullopt;
    static const QRegularExpression loose(R"(\(\)|^[\s_:,-]+|[\s_:,-]+$)");
    const QString rest = text.left(match.capturedStart()) + text.mid(match.capturedEnd());
    if (std::ranges::none_of(rest, [](QChar c) { return c.isLetter(); }))
        return std::nullopt;
    return YearHeading{match.captured(), QString(rest).remove(loose).simplified()};
}

} // namespace tapcast::io
