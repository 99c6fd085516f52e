#include "core/project/setting_spec.h"

#include "core/base/year.h"

#include <QRegularExpression>

#include <algorithm>

namespace tapcast {

bool SettingSpec::isWord(const QString& text) const {
    return std::ranges::find(words, text, &SettingWord::word) != words.end();
}

QString SettingSpec::labelOf(const QString& text) const {
    const auto found = std::ranges::find(words, text, &SettingWord::word);
    return found == words.end() ? text : found->label;
}

const Setting& SettingSpec::defaultFor(const QString& cohort) const {
    static const Setting nothing;
    for (const Setting& each : defaults) {
        if (each.where.cohort == cohort)
            return each;
    }
    return defaults.empty() ? nothing : defaults.front();
}

Setting defaultOf(const QString& value, const QString& cohort) {
    return {.where = {.cohort = cohort}, .values = {{value}}};
}

Setting defaultOf(double value, const QString& cohort) {
    return defaultOf(formatNumber(value), cohort);
}

std::optional<std::vector<int>> parseYears(const QString& text) {
    static const QRegularExpression separators("[\\s,;]+");
    std::vector<int> years;
    for (const QString& part : text.split(separators, Qt::SkipEmptyParts)) {
        const std::optional<int> year = parseYear(part);
        if (!year)
            return std::nullopt;
        years.push_back(*year);
    }
    return years;
}

} // namespace tapcast
