#include "core/project/option_presets.h"

#include "core/base/tr.h"

#include <algorithm>

namespace tapcast {

QString optionCategoryName(OptionCategory category) {
    return category == OptionCategory::Household ? "household" : "non-household";
}

std::optional<OptionCategory> parseOptionCategory(const QString& text) {
    const QString word = text.toLower().remove('-').remove('_').remove(' ');
    if (word == u"household" || word == u"hh")
        return OptionCategory::Household;
    if (word == u"nonhousehold" || word == u"nhh")
        return OptionCategory::NonHousehold;
    return std::nullopt;
}

// The names are matched against users' tables, so they are not translated.
const std::vector<OptionPreset>& optionPresets() {
    using enum OptionCategory;
    static const std::vector<OptionPreset> presets = {
        {"2021-002", Household, "Community rainwater harvesting", 10, 20},
        {"2021-075", Household, "Home rainwater or greywater retrofit", 10, 20},
        {"2021-076", Household, "Media campaigns and school education", 5, 5},
        {"2021-077", Household, "Voluntary new homes standards", 3, 3},
        {"2021-090", Household, "Efficiency audits with smart metering", 5, 5},
        {"2021-091", Household, "Efficiency audits without smart metering", 8, 8},
        {"2021-006", Household, "Water neutrality with smart metering", 10, 15},
        {"2021-094", Household, "Water neutrality without smart metering", 15, 15},
        {"2021-093", Household, "Community scheme with smart metering", 8, 10},
        {"2021-095", Household, "Community scheme without smart metering", 15, 20},
        {"2021-036", Household, "Housing association programme", 10, 10},
        {"2021-096", Household, "Online questionnaire and product dispatch", 3, 3},
        {"2021-012", Household, "Home visits", 10, 15},
        {"2021-048", Household, "Innovative tariffs", 10, 15},
        {"2021-013", NonHousehold, "Business self-install programme", 10, 15},
        {"2021-015", NonHousehold, "Business site visits", 10, 15},
        {"2021-114", NonHousehold, "Retailer incentives", 5, 15},
        {"2021-116", NonHousehold, "Enhanced business meters", 5, 5},
        {"2021-121", NonHousehold, "Retail water audits", 10, 15},
        {"2021-117", NonHousehold, "Metering remaining businesses", 3, 5},
    };
    return presets;
}

const OptionPreset* findOptionPreset(const QString& option) {
    const auto found = std::ranges::find_if(optionPresets(), [&option](const OptionPreset& preset) {
        return preset.reference == option || preset.name.compare(option, Qt::CaseInsensitive) == 0;
    });
    return found == optionPresets().end() ? nullptr : &*found;
}

Table optionPresetsTable() {
    Table table("option_presets", {{"reference", ColumnType::Text, Tr::tr("Option reference")},
                                   {"option", ColumnType::Text, Tr::tr("Option")},
                                   {"category", ColumnType::Text, Tr::tr("Category")},
                                   {"lower_pct", ColumnType::Number, Tr::tr("Lower (%)")},
                                   {"upper_pct", ColumnType::Number, Tr::tr("Upper (%)")}});
    for (const OptionPreset& preset : optionPresets())
        table.appendRow({preset.reference, preset.name, optionCategoryName(preset.category),
                         preset.lowerPercent, preset.upperPercent});
    return table;
}

} // namespace tapcast
