#include "core/project/synthetic/company.h"

#include "core/base/tr.h"
#include "core/project/edit_scenarios.h"
#include "core/project/edit_settings.h"
#include "core/project/overlay_presets.h"
#include "core/project/synthetic/final_plan.h"
#include "core/project/synthetic/parts.h"

#include <algorithm>

namespace tapcast::synthetic {
namespace {

std::vector<Zone> zonesOf(int count) {
    const std::vector<Zone> patterns = {
        {"Ashford Vale", 412000, 0.52, 2.21, 2.78, 131, 158, 0.0095, 0.0060},
        {"Brook Moor", 96000, 0.68, 2.12, 2.64, 126, 151, 0.0070, 0.0040},
        {"Castle Ridge", 238000, 0.41, 2.26, 2.83, 134, 163, 0.0110, 0.0080},
        {"Dene Coast", 54000, 0.74, 2.05, 2.52, 138, 166, 0.0050, 0.0025},
        {"Eastmarsh", 175000, 0.57, 2.30, 2.71, 124, 149, 0.0125, 0.0095},
        {"Fell Side", 21000, 0.46, 2.10, 2.55, 129, 155, -0.0010, -0.0025},
    };
    std::vector<Zone> zones;
    for (int index = 0; index < count; ++index) {
        Zone zone = patterns[index % patterns.size()];
        if (const int copy = index / static_cast<int>(patterns.size()); copy > 0) {
            zone.name += ' ' + QString::number(copy + 1);
            zone.homes *= 0.4 + 0.1 * (copy % 9);
        }
        zones.push_back(zone);
    }
    return zones;
}

/// Five-yearly, from a start a little off the annual return, as a forecast made earlier would be.
void addGrowth(Table& growth, const Zone& zone, const QString& forecast, double shift) {
    const double occupancy =
        zone.metered * zone.measuredOccupancy + (1 - zone.metered) * zone.unmeasuredOccupancy;
    double homes = zone.homes * 1.018;
    double people = zone.homes * occupancy * 0.987;
    for (int year = baseYear; year <= finalYear; ++year) {
        if (year == baseYear || year % 5 == 4)
            growth.appendRow(
                {forecast, zone.name, static_cast<double>(year), std::round(people), std::round(homes)});
        const double pace = 1 - 0.75 * (year - baseYear) / (finalYear - baseYear);
        homes *= 1 + (zone.homesGrowth + shift) * pace;
        people *= 1 + (zone.peopleGrowth + shift) * pace;
    }
}

/// Optants at 2% of the pool a year. With a `programme` column, it also meters 70% of the pool in ten years.
void addMetering(Table& metering, const Zone& zone, const QString& strategy, const QString& programme) {
    const double startingPool = zone.homes * (1 - zone.metered);
    double pool = startingPool;
    for (int year = baseYear + 1; year <= finalYear; ++year) {
        const double optants = std::round(0.02 * pool);
        const bool running = !programme.isEmpty() && year >= baseYear + 2 && year < baseYear + 12;
        const double switched = running ? std::round(0.07 * startingPool) : 0;
        metering.appendRow({strategy, zone.name, static_cast<double>(year), optants,
                            programme == "compulsory" ? switched : 0,
                            programme == "progressive" ? switched : 0, std::round(0.0003 * zone.homes)});
        pool -= optants + switched;
    }
}

void assumeSeries(Project& project, const QString& scenario, const QString& key,
                  const std::vector<SettingValue>& points) {
    setSeries(project, {scenario, key}, points);
    setNote(project, {scenario, key}, Tr::tr("synthetic"));
}

void addScenarios(Project& project) {
    setDescription(project, defaultScenario, Tr::tr("Synthetic: central growth, and meters only on request"));
    assume(project, "base_year", formatYear(baseYear));
    assume(project, "growth", "central");
    assume(project, "metering", "on-request");
    assumeSeries(project, defaultScenario, "trend.toilet.volume", {{"4.8", baseYear + 11}});
    const OverlayPreset covid = overlayPresets(baseYear).front();
    assumeSeries(project, defaultScenario, covid.key, covid.points);

    const auto variant = [&](const QString& name, const QString& key, const QString& value,
                             const QString& about) {
        addScenario(project, {name, defaultScenario, about});
        assume(project, key, value, {}, name);
    };
    variant("high-growth", "growth", "high", Tr::tr("Faster growth in people and homes"));
    variant("low-growth", "growth", "low", Tr::tr("Slower growth in people and homes"));
    variant("compulsory-metering", "metering", "compulsory", Tr::tr("Most homes metered within ten years"));
    variant("smart-metering", "metering", "smart", Tr::tr("The same programme, with smart meters"));
    addScenario(project, {"pcc-target", defaultScenario, Tr::tr("A promise of 110 l/head/day")});
    assumeSeries(project, "pcc-target", "target_pcc", {{"122", 2037}, {"110", 2049}});
}

} // namespace

void assume(Project& project, const QString& key, const QString& value, const QString& zone,
            const QString& scenario) {
    const SettingAddress address{scenario.isEmpty() ? defaultScenario : scenario, key, {zone}};
    setValue(project, address, value);
    setNote(project, address, Tr::tr("synthetic"));
}

} // namespace tapcast::synthetic

namespace tapcast {

Project syntheticCompany(int zoneCount) {
    using namespace synthetic;
    const std::vector<Zone> zones = zonesOf(zoneCount);
    Project project;
    Table growth = project.table(tables::growth);
    for (const auto& [forecast, shift] : {std::pair("central", 0.0), {"high", 0.002}, {"low", -0.002}}) {
        for (const Zone& zone : zones)
            addGrowth(growth, zone, forecast, shift);
    }
    Table metering = project.table(tables::metering);
    for (const auto& [strategy, programme] : {std::pair<QString, QString>("on-request", ""),
                                              {"compulsory", "compulsory"},
                                              {"smart", "progressive"}}) {
        for (const Zone& zone : zones)
            addMetering(metering, zone, strategy, programme);
    }
    project.setTable(growth);
    project.setTable(metering);
    addScenarios(project);
    addFinalPlan(project, zones);
    addHistory(project, zones);
    return project;
}

} // namespace tapcast
