#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"

#include <algorithm>
#include <numeric>

namespace tapcast {
namespace {

struct ComponentKeys {
    std::array<QString, ovfFields.size()> fields;
    std::array<QString, ovfFields.size()> trends;
    QString rate;
};

std::vector<ComponentKeys> keysOf(const QStringList& components) {
    std::vector<ComponentKeys> all;
    for (const QString& component : components) {
        ComponentKeys& keys = all.emplace_back();
        for (size_t field = 0; field < ovfFields.size(); ++field) {
            keys.fields.at(field) = ovfKey(component, ovfFields.at(field));
            keys.trends.at(field) = trendKey(component, ovfFields.at(field));
        }
        keys.rate = rateKey(component);
    }
    return all;
}

HouseholdModel resolveModel(Resolver& resolver, const std::vector<ComponentKeys>& components,
                            const Where& where) {
    HouseholdModel model;
    model.trendUntil = resolver.settings.year("trend.until", where).value_or(latestYear);
    for (const ComponentKeys& keys : components) {
        ComponentInputs& component = model.components.emplace_back();
        for (size_t index = 0; index < ovfFields.size(); ++index) {
            FieldInputs& field = component.fields.at(index);
            field.base = resolver.parameter(keys.fields.at(index), where);
            field.trend = resolver.series(keys.trends.at(index), where, resolver.inputs.baseYear);
            field.onlyLowers = !field.trend.empty() && !resolver.settings.given(keys.trends.at(index), where);
        }
        component.rate = resolver.parameter(keys.rate, where);
    }
    for (const QString& key : resolver.settings.catalogue().overlayKeys()) {
        if (DatedSeries overlay = resolver.series(key, where); !overlay.empty())
            model.overlays.push_back(std::move(overlay));
    }
    return model;
}

bool hasOwnModels(const Settings& settings, const QString& zone) {
    return std::ranges::any_of(settings.keysOfZone(zone), [](const QString& key) {
        return key.startsWith(u"ovf.") || key.startsWith(u"trend.") || key.startsWith(overlayPrefix);
    });
}

void warnOfSteepToiletTrend(Resolver& resolver) {
    constexpr int yearsInSource = 8;
    const QString key = trendKey("toilet", OvfField::Volume);
    const Inputs& inputs = resolver.inputs;
    const auto usesDefault = [&](const ZoneInputs& zone) {
        return !usesRegression(resolver.settings, zone.name) && !usesPanel(resolver.settings, zone.name) &&
               std::ranges::any_of(inputs.cohorts, [&](const QString& cohort) {
                   return !resolver.settings.given(key, {zone.name, cohort});
               });
    };
    const std::vector<SettingValue>& points = resolver.settings.catalogue().spec(key).defaultFor({}).values;
    const int year = points.empty() ? latestYear : points.front().year.value_or(latestYear);
    if (year - inputs.baseYear >= yearsInSource || std::ranges::none_of(inputs.zones, usesDefault))
        return;
    const QString message =
        year > inputs.baseYear
            ? Tr::tr("The default toilet trend reaches its end in %1, which is steep from a base year of %2.")
            : Tr::tr("The default toilet trend ends in %1, so from a base year of %2 it does nothing.");
    resolver.problems.warn({.key = key}, message.arg(inputs.yearText(year), inputs.yearText(inputs.baseYear)),
                           Tr::tr("Give the trend a point of your own, or unset it."));
}

std::vector<double> resolveShares(Resolver& resolver, const QString& component) {
    std::vector<double> shares;
    for (const QString& category : categories())
        shares.push_back(resolver.settings.number(shareKey(component, category)));
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    const auto place = [&] {
        const auto largest = std::ranges::max_element(shares) - shares.begin();
        return resolver.settings.place(shareKey(component, categories()[largest]));
    };
    if (sum == 0) {
        shares[categories().indexOf("miscellaneous_internal")] = 1;
        resolver.problems.note(place(), Tr::tr("\"%1\" has no category, so it is reported as miscellaneous "
                                               "internal use.")
                                            .arg(component));
        return shares;
    }
    if (std::abs(sum - 1) > 1e-6)
        resolver.problems.warn(place(),
                               Tr::tr("The category shares of \"%1\" add up to %2, and are scaled to 1.")
                                   .arg(component, formatRounded(sum, 3)),
                               Tr::tr("Make them add up to 1."));
    for (double& share : shares)
        share /= sum;
    return shares;
}

} // namespace

void fixUnusedComponents(Inputs& inputs) {
    if (!std::ranges::all_of(inputs.zones,
                             [](const ZoneInputs& zone) { return zone.regression || zone.panel; }))
        return;
    for (Parameter& parameter : inputs.parameters) {
        if (parameter.key.startsWith(u"ovf.") || parameter.key.startsWith(u"trend.") ||
            parameter.key == u"meter_saving")
            parameter.distribution.clear();
    }
}

void resolveModels(Resolver& resolver) {
    Inputs& inputs = resolver.inputs;
    const std::vector<ComponentKeys> keys = keysOf(inputs.components);
    const auto addModels = [&](const QString& zone) {
        const auto first = static_cast<int>(inputs.models.size());
        for (const QString& cohort : inputs.cohorts)
            inputs.models.push_back(resolveModel(resolver, keys, {zone, cohort}));
        return first;
    };
    std::optional<int> shared;
    for (ZoneInputs& zone : inputs.zones) {
        const bool own = hasOwnModels(resolver.settings, zone.name);
        if (!own && !shared)
            shared = addModels({});
        int model = own ? addModels(zone.name) : *shared;
        for (CohortInputs& cohort : zone.cohorts)
            cohort.model = model++;
    }
    warnOfSteepToiletTrend(resolver);
    for (const QString& component : inputs.components)
        inputs.categoryShares.push_back(resolveShares(resolver, component));
}

} // namespace tapcast
