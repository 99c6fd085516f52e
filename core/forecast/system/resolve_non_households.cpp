#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/forecast/stages/rebase.h"
#include "core/forecast/system/resolve.h"
#include "core/project/whole_system.h"

#include <algorithm>

namespace tapcast {
namespace {

/// The scenario's population forecast ÷ the one that was current at the fit, both as given.
std::vector<double> densificationOf(Resolver& resolver, const ZoneInputs& zone) {
    const QString key = "non_household.growth_at_fit";
    const QString name = resolver.settings.text(key, {zone.name});
    if (name == noneWord || zone.growthPeople.empty())
        return {};
    const Inputs& inputs = resolver.inputs;
    const Table& table = resolver.project.table(tables::growth);
    const Column& people = table.column("population");
    std::map<int, double> given;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (table.column("forecast").text(row) == name && table.column("zone").text(row) == zone.name &&
            people.number(row) > 0 && !table.column("year").isBlank(row))
            given[static_cast<int>(table.column("year").number(row))] = people.number(row);
    }
    std::vector<GrowthPoint> points;
    points.reserve(given.size());
    for (const auto& [year, count] : given)
        points.push_back({year, count});
    std::vector<double> ratios = points.size() < 2 || points.front().year > inputs.baseYear
                                     ? std::vector<double>()
                                     : yearlyGrowth(points, inputs.baseYear, inputs.horizon);
    if (ratios.empty() || std::ranges::min(ratios) <= 0) {
        resolver.problems.error(
            resolver.settings.place(key, {zone.name}),
            Tr::tr("The growth forecast \"%1\" does not give %2 a population in every year.")
                .arg(name, zone.name),
            Tr::tr("Give it two years or more, from the base year or before."), name);
        return {};
    }
    std::ranges::transform(zone.growthPeople, ratios, ratios.begin(), std::divides());
    return ratios;
}

/// `share` is the zone's part of the study's zone.
void addSegments(NonHouseholdModel& model, Resolver& resolver, const std::vector<NonResidentialLevel>& levels,
                 const std::map<QString, DatedRows>& counts, double share) {
    const Inputs& inputs = resolver.inputs;
    const Table& table = resolver.project.table(tables::nonHouseholdProperties);
    QStringList known;
    double total = 0;
    double ratios = 0;
    for (const NonResidentialLevel& level : levels) {
        known << level.segment;
        total += level.mlD;
        ratios += level.mlD * level.priceRatio;
        std::vector<double> metered(inputs.yearCount(), 1);
        std::vector<double> unmetered(inputs.yearCount());
        double each = share * level.mlD;
        if (const auto rows = counts.find(level.segment); rows != counts.end()) {
            metered = yearlyValues(table.column("properties"), rows->second, inputs);
            unmetered = yearlyValues(table.column("unmetered"), rows->second, inputs);
            each = isBlank(level.properties) ? each / metered.front() : level.mlD / level.properties;
            if (isBlank(each))
                return resolver.problems.error(table.place(rows->second.begin()->second, "properties"),
                                               Tr::tr("The study counts no properties, so use grows from the "
                                                      "base year's count, which is 0."),
                                               Tr::tr("Enter the base year's count."));
        }
        for (int step = 0; step < inputs.yearCount(); ++step) {
            model.metered[step] += each * metered[step];
            model.unmetered[step] += each * unmetered[step];
        }
    }
    model.priceRatio = total > 0 ? ratios / total : 1;
    for (const auto& [segment, rows] : counts) {
        if (!known.contains(segment))
            resolver.problems.warn(
                table.place(rows.begin()->second, "segment"),
                Tr::tr("The study models no segment \"%1\" in this zone, so its properties use nothing.")
                    .arg(segment),
                suggest(segment, known), segment);
    }
}

double basePeopleOf(const ZoneInputs& zone) {
    return zone.base[Measured].people + zone.base[Unmeasured].people;
}

void reportZones(Resolver& resolver, const Study& study, const SavedNonResidential& saved, bool pooled) {
    const Place place = resolver.settings.place("non_household.study");
    QStringList strangers;
    for (const NonResidentialLevel& level : saved.levels)
        strangers << level.zone;
    strangers.removeDuplicates();
    QStringList without;
    for (const ZoneInputs& zone : resolver.inputs.zones) {
        if (!strangers.removeOne(zone.name))
            without << zone.name;
    }
    if (pooled && without.size() > 1)
        resolver.problems.note(
            place, Tr::tr("The study %1 names no zones, so its use is shared between them by population.")
                       .arg(study.name));
    const QString remedy = Tr::tr("Check that the study and the project name their zones alike.");
    if (!pooled && !strangers.isEmpty())
        resolver.problems.warn(
            place,
            Tr::tr("The study %1 has use in %2, which the project lacks, so that use is left out.")
                .arg(study.name, listZones(strangers)),
            remedy);
    if (!pooled && !without.isEmpty())
        resolver.problems.warn(
            place, Tr::tr("The study %1 has no use in %2.").arg(study.name, listZones(without)), remedy);
}

} // namespace

void resolveNonHouseholds(Resolver& resolver, SystemInputs& system, SavedNonResidential& study,
                          std::vector<WeatherDriven>& driven) {
    Inputs& inputs = resolver.inputs;
    const QString key = "non_household.study";
    auto counts = seriesIn(resolver, tables::nonHouseholdProperties, "segment");
    refuseCompanyRows(resolver, tables::nonHouseholdProperties, counts);
    const Study* chosen = chosenStudy(resolver, key, nonResidentialKind);
    if (!chosen)
        return;
    study = savedNonResidentialOf(*chosen);
    // A study that nobody chose must not stop the household forecast.
    if (study.levels.empty())
        return resolver.problems.add(
            {resolver.settings.text(key) == autoWord ? Severity::Warning : Severity::Error,
             resolver.settings.place(key),
             Tr::tr("The study %1 gives the water balance no non-household use.").arg(chosen->name),
             study.whyNone});
    const bool pooled =
        std::ranges::count(study.levels, companyName, &NonResidentialLevel::zone) == std::ssize(study.levels);
    reportZones(resolver, *chosen, study, pooled);
    if (!study.lostSeries.isEmpty())
        resolver.problems.warn(
            resolver.settings.place(key),
            Tr::tr("The study %1 could not model %2, so that use is missing from the balance.")
                .arg(chosen->name, listZones(study.lostSeries)),
            Tr::tr("Join it to another segment; or leave it out, and enter it as other use."));
    double people = 0;
    for (const ZoneInputs& zone : inputs.zones)
        people += basePeopleOf(zone);
    for (size_t index = 0; index < inputs.zones.size(); ++index) {
        const ZoneInputs& zone = inputs.zones[index];
        const QString& inStudy = pooled ? companyName : zone.name;
        std::vector<NonResidentialLevel> levels = study.levels;
        std::erase_if(levels, [&inStudy](const NonResidentialLevel& level) { return level.zone != inStudy; });
        if (levels.empty())
            continue;
        const double share = pooled && people > 0 ? basePeopleOf(zone) / people : 1;
        const std::vector<double> none(inputs.yearCount());
        NonHouseholdModel& model =
            system.zones[index].model.emplace(NonHouseholdModel{none, none, densificationOf(resolver, zone)});
        addSegments(model, resolver, levels, counts[zone.name], share);
        model.elasticity = resolver.parameter("non_household.elasticity");
        model.error = resolver.parameter("non_household.error", {zone.name});
        const QString biasKey = "non_household.bias";
        const bool estimated = resolver.settings.text(biasKey, {zone.name}) == autoWord;
        model.bias = estimated ? resolver.derived(biasKey, {zone.name}, share * study.bias.value(inStudy))
                               : resolver.parameter(biasKey, {zone.name});
        if (estimated)
            inputs.factors.push_back({zone.name, biasKey, resolver.valueOf(model.bias),
                                      Tr::tr("Ml/d: the mean shortfall of the study %1").arg(chosen->name)});
        driven.push_back({&study.weather, inStudy, zone.name, "ensemble.uplift.non_household",
                          model.metered.front() + model.unmetered.front(), &model.climate});
    }
}

} // namespace tapcast
