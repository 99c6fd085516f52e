#pragma once

#include "core/base/table.h"

namespace tapcast {

enum class OptionCategory { Household, NonHousehold };

/// "household" and "non-household".
QString optionCategoryName(OptionCategory category);
/// Also reads HH and NHH, in any case.
std::optional<OptionCategory> parseOptionCategory(const QString& text);

/// How far a kind of demand option's yield may miss: table 12 of South Staffs Water's WRMP24 household
/// forecast.
struct OptionPreset {
    QString reference;
    OptionCategory category = OptionCategory::Household;
    QString name;
    double upperPercent = 0;
    double lowerPercent = 0;
};

const std::vector<OptionPreset>& optionPresets();
/// By name or reference, in any case; null for neither.
const OptionPreset* findOptionPreset(const QString& option);
Table optionPresetsTable();

} // namespace tapcast
