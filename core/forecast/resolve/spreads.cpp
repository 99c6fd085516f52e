#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"
#include "core/forecast/uncertainty/spread.h"
#include "core/forecast/uncertainty/uncertain_inputs.h"
#include "core/project/defaults.h"
#include "core/project/scenarios.h"
#include "core/project/setting_rows.h"
#include "core/project/uncertainty.h"
#include "core/stats/distribution_spec.h"

#include <algorithm>

namespace tapcast {
namespace {

bool lacksItsPoint(const Inputs& inputs, const SettingRow& row) {
    const auto isOfSeries = [&row](const Parameter& each) { return each.key == row.address.key; };
    const auto isPoint = [&](const Parameter& each) { return isOfSeries(each) && each.year == row.year; };
    return row.year && row.value.isEmpty() && row.address.scenario == inputs.scenario &&
           std::ranges::any_of(inputs.parameters, isOfSeries) &&
           std::ranges::none_of(inputs.parameters, isPoint);
}

/// Against each value that the row's distribution is centred on, until one is at fault.
void checkTypedSpread(Resolver& resolver, const SettingRow& row) {
    Place place = resolver.project.table(tables::settings).place(row.index, "distribution");
    place.key = row.address.key;
    const auto spec = stats::parseDistribution(row.distribution, resolver.problems, place);
    if (!spec || spec->family == stats::Family::Fixed)
        return;
    if (!isSampled(row.address.key))
        return resolver.problems.warn(place,
                                      Tr::tr("This setting is not sampled, so its distribution is unused."),
                                      Tr::tr("Clear it, and compare scenarios instead."), row.distribution);
    if (lacksItsPoint(resolver.inputs, row))
        resolver.problems.warn(place,
                               Tr::tr("The series has no point in this year, so the distribution is unused."),
                               Tr::tr("Give it the year of a point, or no year."), row.distribution);
    for (const Parameter& parameter : resolver.inputs.parameters) {
        if (parameter.spreadScenario != row.address.scenario || parameter.key != row.address.key ||
            parameter.spreadWhere != row.address.where || parameter.distribution != row.distribution ||
            isBlank(parameter.value))
            continue;
        Problems found;
        typedSpread(row.distribution, parameter.value, parameter.range, found, place);
        resolver.problems.add(found);
        if (found.hasErrors())
            return;
    }
}

void checkTypedSpreads(Resolver& resolver) {
    if (resolver.project.table(tables::settings).column("distribution").levels().size() < 2)
        return;
    const QStringList ancestry = ancestryOf(resolver.project, resolver.inputs.scenario);
    for (const SettingRow& row : settingRows(resolver.project)) {
        const SettingSpec* spec = resolver.settings.catalogue().find(row.address.key);
        if (!row.distribution.isEmpty() && spec && spec->takesDistribution() &&
            ancestry.contains(row.address.scenario))
            checkTypedSpread(resolver, row);
    }
}

void checkKeptSpreads(Resolver& resolver) {
    const Table& kept = resolver.project.table(tables::defaults);
    for (qsizetype row = 0; row < kept.rowCount(); ++row) {
        if (const QString& text = kept.column("distribution").text(row); !text.isEmpty())
            stats::parseDistribution(text, resolver.problems, kept.place(row, "distribution"));
    }
}

KeyCorrelation correlationAt(const Table& table, qsizetype row) {
    return {table.column("key").text(row), table.column("other_key").text(row),
            table.column("correlation").number(row)};
}

bool hasPair(const Inputs& inputs, const KeyCorrelation& pair) {
    return std::ranges::any_of(inputs.correlations, [&pair](const KeyCorrelation& each) {
        return std::minmax(each.key, each.otherKey) == std::minmax(pair.key, pair.otherKey);
    });
}

bool isSound(Resolver& resolver, const Table& table, qsizetype row) {
    const Catalogue& catalogue = resolver.settings.catalogue();
    const KeyCorrelation pair = correlationAt(table, row);
    Problems found;
    for (const QString column : {"key", "other_key"}) {
        const QString& key = table.column(column).text(row);
        if (!key.isEmpty() && !catalogue.find(key))
            found.error(table.place(row, column), Tr::tr("There is no setting \"%1\".").arg(key),
                        suggest(key, catalogue.keys()), key);
    }
    if (std::abs(pair.value) > 1)
        found.error(table.place(row, "correlation"),
                    Tr::tr("The correlation of %1 with %2 is impossible.").arg(pair.key, pair.otherKey),
                    Tr::tr("Enter a number from -1 to 1."), formatNumber(pair.value));
    else if (hasPair(resolver.inputs, pair))
        found.error(table.place(row),
                    Tr::tr("The correlation of %1 with %2 is given twice.").arg(pair.key, pair.otherKey),
                    Tr::tr("Remove one of the two."));
    resolver.problems.add(found);
    return found.empty() && !isBlank(pair.value);
}

void resolveCorrelations(Resolver& resolver) {
    Inputs& inputs = resolver.inputs;
    const Table& table = resolver.project.table(tables::correlations);
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (isSound(resolver, table, row))
            inputs.correlations.emplace_back(correlationAt(table, row)).place = table.place(row);
    }
    const Table defaults = assumedRows(resolver.project, defaultCorrelations()).value_or(Table());
    for (qsizetype row = 0; row < defaults.rowCount(); ++row) {
        if (const KeyCorrelation assumed = correlationAt(defaults, row); !hasPair(inputs, assumed))
            inputs.correlations.push_back(assumed);
    }
    const auto isLocal = [](const Parameter& each) {
        return each.spreadOrigin == SpreadOrigin::Typed && each.spreadWhere != Where();
    };
    if (!table.isEmpty() || defaults != defaultCorrelations() ||
        std::ranges::any_of(inputs.parameters, isLocal))
        checkCorrelations(inputs, resolver.problems);
}

void resolveSampling(Resolver& resolver) {
    const Settings& settings = resolver.settings;
    // A value out of range has an error of its own.
    const auto whole = [&settings](const QString& key) {
        const double value = settings.number(key);
        return settings.catalogue().spec(key).range.holds(value) ? value : 1;
    };
    const bool random = settings.text("uncertainty.sampling") == u"random";
    resolver.inputs.sampling = {static_cast<int>(whole("uncertainty.samples")),
                                static_cast<std::uint64_t>(whole("uncertainty.seed")),
                                random ? stats::Sampling::Random : stats::Sampling::Hypercube};
}

} // namespace

void resolveSpreads(Resolver& resolver) {
    checkTypedSpreads(resolver);
    checkKeptSpreads(resolver);
    resolveCorrelations(resolver);
    resolveSampling(resolver);
}

} // namespace tapcast
