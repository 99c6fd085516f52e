#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/forecast/stages/real.h"
#include "core/forecast/system/resolve.h"
#include "core/project/whole_system.h"

#include <algorithm>

namespace tapcast {
namespace {

/// A figure for the company, typed without a zone, would count once in each.
void warnOfRepeatedFlows(Resolver& resolver) {
    const std::vector<ZoneInputs>& zones = resolver.inputs.zones;
    for (const char* key :
         {"balance.real_losses", "balance.unbilled_metered", "balance.unbilled_unmetered",
          "balance.recycled_properties", "non_household.other", "non_household.bias", "peak.volume"}) {
        const Setting* general = resolver.settings.given(key);
        if (!general || std::ranges::none_of(general->values, [](const SettingValue& value) {
                return std::abs(value.number()) > 0;
            }))
            continue;
        const auto count = std::ranges::count_if(zones, [&](const ZoneInputs& zone) {
            return resolver.settings.given(key, {zone.name}) == general;
        });
        if (count > 1)
            resolver.problems.warn(
                resolver.settings.place(key),
                Tr::tr("This amount names no zone, so it counts in full in each of %1 zones.").arg(count),
                Tr::tr("Give each zone its own."));
    }
}

void resolveOtherLines(Resolver& resolver, SystemInputs& system) {
    const Inputs& inputs = resolver.inputs;
    system.underRegistration = resolver.parameter("balance.under_registration");
    system.unauthorised = resolver.parameter("balance.unauthorised");
    auto users = seriesIn(resolver, tables::largeUsers, "user");
    const Table& table = resolver.project.table(tables::largeUsers);
    refuseCompanyRows(resolver, tables::largeUsers, users);
    for (size_t index = 0; index < inputs.zones.size(); ++index) {
        const Where where{inputs.zones[index].name};
        ZoneSystem& zone = system.zones[index];
        zone.largeUsers.resize(inputs.yearCount());
        for (const auto& [user, rows] : users[where.zone])
            std::ranges::transform(zone.largeUsers, yearlyValues(table.column("ml_d"), rows, inputs),
                                   zone.largeUsers.begin(), std::plus());
        zone.other = resolver.parameter("non_household.other", where);
        zone.dryFactor = resolver.parameter("non_household.factor.dry", where);
        zone.peakFactor = resolver.parameter("non_household.factor.peak", where);
        zone.unbilledMetered = resolver.parameter("balance.unbilled_metered", where);
        zone.unbilledUnmetered = resolver.parameter("balance.unbilled_unmetered", where);
        zone.topUp = resolver.parameter("balance.top_up", where);
        zone.recycledProperties = resolver.series("balance.recycled_properties", where);
        zone.realLosses = resolver.series("balance.real_losses", where);
    }
    warnOfRepeatedFlows(resolver);
}

/// Empty unless every zone has one.
Supply sumOfSupplies(const SystemInputs& system, size_t planning, int years) {
    Supply sum{std::vector<double>(years), std::vector<double>(years)};
    for (size_t zone = 0; zone < system.zones.size(); ++zone) {
        const Supply& own = system.supplies[zone][planning];
        if (own.available.empty())
            return {};
        for (const auto part : {&Supply::available, &Supply::headroom})
            std::ranges::transform(sum.*part, own.*part, (sum.*part).begin(), std::plus());
    }
    return sum;
}

void resolveSupplies(Resolver& resolver, SystemInputs& system) {
    const Inputs& inputs = resolver.inputs;
    const Table& table = resolver.project.table(tables::supply);
    auto given = seriesIn(resolver, tables::supply, "planning");
    system.supplies.resize(inputs.zones.size() + 1);
    for (size_t zone = 0; zone <= inputs.zones.size(); ++zone) {
        const bool company = zone == inputs.zones.size();
        const std::map<QString, DatedRows>& own = given[company ? QString() : inputs.zones[zone].name];
        for (size_t planning = 0; planning < plannings.size(); ++planning) {
            const QString name = planningName(plannings[planning]);
            if (const auto rows = own.find(own.contains(name) ? name : QString()); rows != own.end())
                system.supplies[zone][planning] = {
                    yearlyValues(table.column("available"), rows->second, inputs),
                    yearlyValues(table.column("headroom"), rows->second, inputs)};
            else if (company)
                system.supplies[zone][planning] = sumOfSupplies(system, planning, inputs.yearCount());
        }
    }
}

} // namespace

std::map<QString, std::map<QString, DatedRows>> seriesIn(Resolver& resolver, const QString& tableName,
                                                         const QString& column) {
    const Table& table = resolver.project.table(tableName);
    const QStringList zones = table.isEmpty() ? QStringList() : resolver.project.zones();
    std::map<QString, std::map<QString, DatedRows>> series;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        QString zone = table.column("zone").text(row);
        if (zone.compare(companyName, Qt::CaseInsensitive) == 0)
            zone.clear();
        if (!zone.isEmpty() && !zones.contains(zone))
            resolver.problems.error(table.place(row, "zone"), Tr::tr("There is no zone \"%1\".").arg(zone),
                                    suggest(zone, zones), zone);
        else if (!table.column("year").isBlank(row))
            series[zone][table.column(column).text(row)][static_cast<int>(table.column("year").number(row))] =
                row;
    }
    return series;
}

void refuseCompanyRows(Resolver& resolver, const QString& tableName,
                       const std::map<QString, std::map<QString, DatedRows>>& series) {
    const auto found = series.find({});
    const Table& table = resolver.project.table(tableName);
    if (const qsizetype row = found == series.end() ? -1 : found->second.begin()->second.begin()->second;
        row >= 0 && !table.column("zone").isBlank(row))
        resolver.problems.error(table.place(row, "zone"), Tr::tr("This must be in a zone."),
                                Tr::tr("Name the one that supplies it."));
}

std::vector<double> yearlyValues(const Column& column, const DatedRows& rows, const Inputs& inputs) {
    const auto valueAt = [&column](DatedRows::const_iterator point) {
        return column.isBlank(point->second) ? 0 : column.number(point->second);
    };
    std::vector<double> values;
    values.reserve(inputs.yearCount());
    for (int year = inputs.baseYear; year <= inputs.horizon; ++year) {
        const auto next = rows.upper_bound(year);
        const auto last = next == rows.begin() ? next : std::prev(next);
        values.push_back(next == last || next == rows.end()
                             ? valueAt(last)
                             : stages::between(valueAt(last), valueAt(next), last->first, next->first, year));
    }
    return values;
}

const Study* chosenStudy(Resolver& resolver, const QString& key, const QString& kind) {
    const QString name = resolver.settings.text(key);
    std::vector<const Study*> found;
    for (const Study& study : resolver.project.studies()) {
        // A panel with y is not of meter reads.
        if (study.kind == kind && name != noneWord &&
            (name == autoWord ? !study.options.contains("y") : study.name == name))
            found.push_back(&study);
    }
    if (found.size() > 1)
        resolver.problems.warn(
            resolver.settings.place(key),
            Tr::tr("The project has several such studies and none is chosen, so \"%1\" is used.")
                .arg(found.front()->name),
            Tr::tr("Set %1 to the one that you mean.").arg(key));
    return found.empty() ? nullptr : found.front();
}

bool usesPanel(const Settings& settings, const QString& zone) {
    return settings.text("model", {zone}) == panelModelWord;
}

void resolveSystem(Resolver& resolver) {
    SystemInputs system{.zones = std::vector<ZoneSystem>(resolver.inputs.zones.size())};
    SavedPanel households;
    SavedNonResidential others;
    std::vector<WeatherDriven> driven;
    resolveHouseholds(resolver, system, households, driven);
    resolveNonHouseholds(resolver, system, others, driven);
    resolveEnsemble(resolver, system, driven);
    resolveOtherLines(resolver, system);
    resolveSupplies(resolver, system);
    resolver.inputs.system = std::make_shared<const SystemInputs>(std::move(system));
}

} // namespace tapcast
