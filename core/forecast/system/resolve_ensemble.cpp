#include "core/base/tr.h"
#include "core/forecast/system/resolve.h"
#include "core/project/whole_system.h"

#include <algorithm>

namespace tapcast {
namespace {

using WeatherPart = WeatherRatios SavedWeather::*;

/// 1 for a model that has no such weather.
double ratioIn(const WeatherDriven& model, WeatherPart part, const QString& name) {
    const WeatherRatios& ratios = model.weather->*part;
    const auto found = ratios.find(name);
    return found == ratios.end() ? 1 : found->second.value(model.zoneInStudy, 1);
}

/// Those that every model with any has.
QStringList sharedNames(const std::vector<WeatherDriven>& driven, WeatherPart part) {
    QStringList names;
    bool first = true;
    for (const WeatherDriven& model : driven) {
        const WeatherRatios& ratios = model.weather->*part;
        if (ratios.empty())
            continue;
        if (std::exchange(first, false)) {
            for (const auto& entry : ratios)
                names << entry.first;
        }
        names.removeIf([&ratios](const QString& name) { return !ratios.contains(name); });
    }
    return names;
}

/// From the lowest base-year use to the highest.
QStringList rankedMembers(Resolver& resolver, const std::vector<WeatherDriven>& driven) {
    QStringList names = sharedNames(driven, &SavedWeather::members);
    QHash<QString, double> totals;
    for (const WeatherDriven& model : driven) {
        for (const QString& name : std::as_const(names))
            totals[name] += model.mlD * ratioIn(model, &SavedWeather::members, name);
    }
    std::stable_sort(names.begin(), names.end(), [&totals](const QString& one, const QString& other) {
        return totals[one] < totals[other];
    });
    if (std::ranges::any_of(driven, [&names](const WeatherDriven& model) {
            return std::ssize(model.weather->members) > names.size();
        }))
        resolver.problems.add(
            {names.isEmpty() ? Severity::Error : Severity::Warning,
             resolver.settings.place("ensemble.member"),
             Tr::tr("The panel and non-residential studies share only %1 of their climate projections.")
                 .arg(names.size()),
             Tr::tr("Give both the same climate table.")});
    return names;
}

QString chosenMember(Resolver& resolver, const QStringList& ranked) {
    const QString name = resolver.settings.text("ensemble.member");
    if (name == medianWord)
        return ranked.value(ranked.size() / 2);
    if (name != historicalWord && !ranked.contains(name))
        resolver.problems.warn(
            resolver.settings.place("ensemble.member"),
            Tr::tr("This scenario's models have no projection \"%1\", so historical average weather is used.")
                .arg(name),
            Tr::tr("Choose the median, or one that its studies have."), name);
    return ranked.contains(name) ? name : QString();
}

QString spreadOfMembers(const WeatherDriven& model, const QStringList& names, double uplift) {
    double lowest = uplift;
    double highest = uplift;
    for (const QString& name : names) {
        lowest = std::min(lowest, ratioIn(model, &SavedWeather::members, name) - 1);
        highest = std::max(highest, ratioIn(model, &SavedWeather::members, name) - 1);
    }
    return highest > lowest ? QString("triangular(%1,%2,%3)")
                                  .arg(formatNumber(lowest), formatNumber(uplift), formatNumber(highest))
                            : QString();
}

} // namespace

void resolveEnsemble(Resolver& resolver, SystemInputs& system, const std::vector<WeatherDriven>& driven) {
    const QString key = "ensemble.uplift";
    const QStringList members = rankedMembers(resolver, driven);
    const bool typed = resolver.settings.text(key) != autoWord;
    const bool median = resolver.settings.text("ensemble.member") == medianWord;
    system.member = typed ? QString() : chosenMember(resolver, members);
    for (const WeatherDriven& model : driven) {
        const double uplift = ratioIn(model, &SavedWeather::members, system.member) - 1;
        if (std::abs(uplift) > 0.25)
            resolver.problems.warn(
                resolver.settings.place("ensemble.member"),
                Tr::tr("The projection %1 changes use by over a quarter, which is hard to believe.")
                    .arg(system.member),
                Tr::tr("Check that the study's climate and weather tables are in the same units."));
        // With no zone, so that a draw takes the same place in the ensemble everywhere.
        *model.uplift =
            resolver.derived(key, {}, typed ? resolver.settings.number(key) : uplift,
                             median && !typed ? spreadOfMembers(model, members, uplift) : QString());
        if (!system.member.isEmpty())
            resolver.inputs.factors.push_back(
                {model.zone, model.key, uplift, Tr::tr("the projection %1").arg(system.member)});
    }
    for (const QString& name : members.isEmpty() ? members : QStringList{QString()} + members) {
        WeatherCase& member =
            system.members.emplace_back(WeatherCase{name.isEmpty() ? historicalWord : name});
        for (const WeatherDriven& model : driven)
            member.values.emplace_back(*model.uplift, ratioIn(model, &SavedWeather::members, name) - 1);
    }
    for (const QString& name : sharedNames(driven, &SavedWeather::years)) {
        WeatherCase& year = system.weatherYears.emplace_back(
            WeatherCase{resolver.inputs.yearText(name.toInt()), name.toInt()});
        for (const WeatherDriven& model : driven)
            year.values.emplace_back(
                *model.uplift,
                (1 + resolver.valueOf(*model.uplift)) * ratioIn(model, &SavedWeather::years, name) - 1);
    }
}

} // namespace tapcast
