#include "core/project/synthetic/final_plan.h"

#include "core/base/tr.h"
#include "core/project/edit_scenarios.h"
#include "core/project/option_presets.h"

namespace tapcast::synthetic {
namespace {

/// A preset option that starts two years in, and by 2049-50 saves `litresPerHome` a day.
void addOption(Table& options, const QString& bundle, const QString& reference, const Zone& zone,
               double litresPerHome) {
    const OptionPreset& preset = *findOptionPreset(reference);
    for (const auto& [year, part] : {std::pair(baseYear + 2, 0.05), {2034, 0.6}, {2049, 1.0}})
        options.appendRow({bundle, preset.name, optionCategoryName(preset.category), zone.name,
                           static_cast<double>(year),
                           std::round(zone.homes * litresPerHome * part / 1e3) / 1e3, preset.lowerPercent,
                           preset.upperPercent});
}

} // namespace

void addFinalPlan(Project& project, const std::vector<Zone>& zones) {
    Zone company;
    for (const Zone& zone : zones)
        company.homes += zone.homes;
    Table options = project.table(tables::options);
    for (const auto& [bundle, effort] : {std::pair("preferred", 1.0), {"ambitious", 1.8}}) {
        addOption(options, bundle, "2021-076", company, 3 * effort);
        addOption(options, bundle, "2021-048", company, 6 * effort);
        addOption(options, bundle, "2021-015", company, 4 * effort);
        for (size_t index = 0; index < std::min<size_t>(zones.size(), 3); ++index)
            addOption(options, bundle, "2021-012", zones[index], 9 * effort);
    }
    project.setTable(options);
    addScenario(project, {"final-plan", defaultScenario, Tr::tr("The preferred bundle of demand options")});
    assume(project, "options", "preferred", {}, "final-plan");
}

} // namespace tapcast::synthetic
