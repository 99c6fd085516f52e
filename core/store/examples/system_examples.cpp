#include "core/base/tr.h"
#include "core/project/edit_scenarios.h"
#include "core/project/edit_settings.h"
#include "core/project/synthetic/parts.h"
#include "core/store/econometric_studies.h"
#include "core/store/examples/study_examples.h"
#include "core/studies/panel/synthetic.h"

namespace tapcast {
namespace {

struct SystemZone {
    QString name;
    double homes;
    double growth;    ///< Of homes, by the final year.
    double available; ///< Litres a day for each of the base year's homes.
};

const std::array<SystemZone, 3> systemZones = {
    {{"Harbour", 420000, 0.55, 640}, {"Plains", 260000, 0.8, 660}, {"Ranges", 90000, 0.25, 700}}};
constexpr double nonHouseholdShare = 0.06;

void appendRowsTo(Project& project, const QString& name, const std::vector<std::vector<Cell>>& rows) {
    Table table = project.table(name);
    for (const std::vector<Cell>& row : rows)
        table.appendRow(row);
    project.setTable(table);
}

void assumePoints(Project& project, const SettingAddress& address, const std::vector<SettingValue>& points) {
    setSeries(project, address, points);
    setNote(project, address, Tr::tr("synthetic"));
}

void addSystemZone(Project& project, const SystemZone& zone) {
    constexpr double base = synthetic::baseYear;
    constexpr double last = synthetic::finalYear;
    const QString& name = zone.name;
    const auto count = [&zone](double each) { return std::round(zone.homes * each); };
    const auto mlD = [&zone](double litres) { return std::round(zone.homes * litres / 1e4) / 100; };
    appendRowsTo(project, tables::annualReturn,
                 {{name, base, QString("measured"), count(0.96 * 2.3), count(0.96), mlD(0.96 * 292)},
                  {name, base, QString("unmeasured"), count(0.04 * 2.3), count(0.04), mlD(0.04 * 305)}});
    for (const auto& [forecast, growth] :
         {std::pair<QString, double>("central", zone.growth), {"earlier", 0.8 * zone.growth}}) {
        for (const auto& [year, part] : {std::pair(base, 0.0), {2049, 0.48}, {2074, 0.8}, {last, 1.0}})
            appendRowsTo(project, tables::growth,
                         {{forecast, name, year, count((2.3 - 0.1 * part) * (1 + growth * part)),
                           count(1 + growth * part)}});
    }
    for (const auto& [segment, share] : {std::pair<QString, double>("commercial", 0.7), {"industrial", 0.2}})
        appendRowsTo(project, tables::nonHouseholdProperties,
                     {{name, segment, base, count(nonHouseholdShare * share), count(0.001 * share)},
                      {name, segment, last, count(nonHouseholdShare * share * (1 + zone.growth * share / 2)),
                       count(0.001 * share)}});
    appendRowsTo(project, tables::supply,
                 {{name, blank, base, mlD(zone.available), mlD(15)},
                  {name, blank, last, mlD(0.97 * zone.available), mlD(35)}});
    for (const auto& [key, litres] : {std::pair("non_household.other", 5.0),
                                      {"balance.unbilled_metered", 0.5},
                                      {"balance.unbilled_unmetered", 4.0}})
        synthetic::assume(project, key, formatNumber(mlD(litres)), name);
    assumePoints(project, {defaultScenario, "balance.real_losses", {name}},
                 {{formatNumber(mlD(62)), 2023}, {formatNumber(mlD(55)), 2049}});
    assumePoints(project, {"less-leakage", "balance.real_losses", {name}},
                 {{formatNumber(mlD(62)), 2023}, {formatNumber(mlD(31)), 2049}});
}

void addSystemStudies(Project& project) {
    std::vector<double> sizes;
    sizes.reserve(systemZones.size());
    for (const SystemZone& zone : systemZones)
        sizes.push_back(nonHouseholdShare * zone.homes);
    const auto [reads, side] = panel::syntheticReads({.zones = project.zones()});
    Problems none;
    Study homes{"Meter reads",
                panelKind,
                {{"instrument-lags", "2:4"}, {"system", "1"}},
                {reads, side.properties, side.rules, side.weather, side.prices, side.climate}};
    homes.results = panel::analyseStudy(homes, reads, none);
    project.setStudy(homes);
    const Table use = nonresidential::syntheticUse(project.zones(), sizes,
                                                   {.weather = side.weather, .prices = side.prices});
    Study others{"Businesses", nonResidentialKind, {}, {use, side.weather, side.prices, side.climate}};
    others.results = nonresidential::analyseStudy(others, use, none);
    project.setStudy(others);
}

Project wholeSystem() {
    Project project;
    setDescription(project, defaultScenario,
                   Tr::tr("Synthetic: an unchanged real price, and the median climate projection"));
    addScenario(project, {"price-rise", defaultScenario, Tr::tr("The real price 30% higher by 2034-35")});
    addScenario(project, {"less-leakage", defaultScenario, Tr::tr("Real losses halved by 2049-50")});
    addScenario(project,
                {"historical-weather", defaultScenario, Tr::tr("The last 30 years' average weather")});
    addScenario(project,
                {"micro-components", "price-rise",
                 Tr::tr("That price rise, with another household model and the published elasticities")});
    for (const SystemZone& zone : systemZones)
        addSystemZone(project, zone);
    appendRowsTo(project, tables::dwellings,
                 {{blank, QString("houses"), 2023.0, 0.67},
                  {blank, QString("houses"), 2099.0, 0.55},
                  {blank, QString("flats"), 2023.0, 0.33},
                  {blank, QString("flats"), 2099.0, 0.45}});
    appendRowsTo(project, tables::largeUsers,
                 {{QString("Paper mill"), QString("Plains"), 2029.0, 4.5},
                  {QString("Paper mill"), QString("Plains"), 2032.0, 2.0},
                  {QString("Airport"), QString("Harbour"), 2023.0, 3.2},
                  {QString("Airport"), QString("Harbour"), 2059.0, 5.0}});
    for (const auto& [key, value] : {std::pair<QString, QString>("model", panelModelWord),
                                     {"growth", "central"},
                                     {"factor.normal.measured", "1"},
                                     {"factor.normal.unmeasured", "1"},
                                     {"factor.dry", "1.05"},
                                     {"factor.peak", "1.22"},
                                     {"non_household.growth_at_fit", "earlier"},
                                     {"non_household.factor.dry", "1.02"},
                                     {"non_household.factor.peak", "1.1"},
                                     {"balance.top_up", "45"}})
        synthetic::assume(project, key, value);
    assumePoints(project, {defaultScenario, "balance.recycled_properties", {"Plains"}},
                 {{"18000", 2023}, {"60000", 2059}});
    assumePoints(project, {"price-rise", "price.change"}, {{"0.3", 2034}});
    synthetic::assume(project, "ensemble.member", historicalWord, {}, "historical-weather");
    synthetic::assume(project, "model", "micro-components", {}, "micro-components");
    assumePoints(project, {"micro-components", "trend.toilet.volume"}, {{"4.8", 2034}});
    addSystemStudies(project);
    return project;
}

} // namespace

std::vector<Example> systemExamples() {
    return {{"whole-system", Tr::tr("Whole system (synthetic)"),
             Tr::tr("From made-up meter reads to distribution input: price, weather, climate projections and "
                    "a deficit."),
             wholeSystem}};
}

} // namespace tapcast
