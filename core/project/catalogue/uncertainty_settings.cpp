#include "core/project/catalogue/entries.h"
#include "core/project/regression.h"
#include "core/project/schema.h"
#include "core/project/uncertainty.h"

#include <QHash>

namespace tapcast {
namespace {

SettingSpec forecastError(const QString& key, const QString& label) {
    return {.key = key,
            .label = label,
            .unit = Tr::tr("standard deviations"),
            .range = {-6, 6},
            .usual = {-3, 3},
            .defaults = {defaultOf(0)},
            .source = assumedSource(),
            .help = Tr::tr("How far the outcome lies from the forecast, in the standard deviations of the "
                           "forecast errors table. One draw holds for every year.")};
}

SettingSpec baseYearError(const QString& key, const QString& label) {
    return {.key = key,
            .label = label,
            .unit = Tr::tr("fraction"),
            .range = {-0.5, 0.5},
            .usual = {-0.1, 0.1},
            .defaults = {defaultOf(0)},
            .source = southStaffsSource(Tr::tr("section 2.6.3.1")),
            .help = Tr::tr("How far the truth lies above the base year's annual return (0.02 is 2%). Give it "
                           "a distribution to doubt the return.")};
}

std::vector<SettingSpec> errorSettings() {
    return {forecastError("error.population", Tr::tr("Population forecast error")),
            forecastError("error.properties", Tr::tr("Property forecast error")),
            forecastError("error.metering", Tr::tr("Metering plan error")),
            baseYearError("error.base.population", Tr::tr("Base-year population error")),
            baseYearError("error.base.properties", Tr::tr("Base-year property error")),
            baseYearError("error.base.measured_ml_d", Tr::tr("Base-year demand error, measured")),
            baseYearError("error.base.unmeasured_ml_d", Tr::tr("Base-year demand error, unmeasured"))};
}

std::vector<SettingSpec> samplingSettings() {
    return {{.key = "uncertainty.samples",
             .label = Tr::tr("Draws"),
             .scope = Scope::Company,
             .whole = true,
             .range = {1, mostSamples},
             .defaults = {defaultOf(10000)},
             .help = Tr::tr("How many times the forecast is run to find its percentiles.")},
            {.key = "uncertainty.seed",
             .label = Tr::tr("Seed"),
             .scope = Scope::Company,
             .whole = true,
             .range = {0, 1e15},
             .defaults = {defaultOf(1)},
             .help = Tr::tr("The same seed always gives the same draws.")},
            {.key = "uncertainty.sampling",
             .label = Tr::tr("Sampling"),
             .kind = SettingKind::Choice,
             .scope = Scope::Company,
             .words = {{"hypercube", Tr::tr("Latin hypercube")}, {"random", Tr::tr("Plain random")}},
             .defaults = {defaultOf("hypercube")},
             .source = southStaffsSource(Tr::tr("section 2.6.3.2")),
             .help = Tr::tr("A hypercube spreads each input's draws evenly, so it needs fewer of them.")}};
}

SettingSpec bundleSetting() {
    return {.key = "options",
            .label = Tr::tr("Bundle of demand options"),
            .kind = SettingKind::Name,
            .scope = Scope::Company,
            .words = {{noneWord, Tr::tr("None: a baseline forecast")}},
            .namesTable = tables::options,
            .namesColumn = "bundle",
            .defaults = {defaultOf(noneWord)},
            .help = Tr::tr("Naming a bundle makes the scenario a final plan: its yields come off demand.")};
}

} // namespace

std::vector<SettingSpec> uncertaintySettings() {
    return joined({grouped(Tr::tr("Forecast errors"), errorSettings()),
                   grouped(Tr::tr("Sampling"), samplingSettings()),
                   grouped(Tr::tr("Demand options"), {bundleSetting()})});
}

// South Staffs Water's report names the families and gives no widths, so every width here is assumed.
QString defaultDistribution(const QString& key) {
    static const QHash<QString, QString> byKey = {{"error.population", "normal(sd=1)"},
                                                  {"error.properties", "normal(sd=1)"},
                                                  {"error.metering", "normal(sd=1)"},
                                                  {"meter_saving", "truncnormal(cv=0.3,min=0,max=0.9)"},
                                                  {"smart_saving", "truncnormal(cv=0.3,min=0,max=0.9)"},
                                                  {"factor.normal.measured", "normal(sd=0.01)"},
                                                  {"factor.normal.unmeasured", "normal(sd=0.01)"},
                                                  {"factor.dry", "truncnormal(sd=0.015,min=1)"},
                                                  {"factor.peak", "normal(cv=0.04)"},
                                                  {"panel.error", "normal(sd=0.02)"},
                                                  {"non_household.error", "normal(sd=0.05)"},
                                                  {"climate.annual", "uniform(cv=0.4)"},
                                                  {"climate.peak", "uniform(cv=0.4)"}};
    if (key.startsWith(u"price.single.") || key.startsWith(u"price.multi.") ||
        key == u"non_household.elasticity")
        return QStringLiteral("normal(cv=0.25)");
    if (key.startsWith(u"ovf.")) {
        if (key.endsWith(u".ownership"))
            return QStringLiteral("beta(size=100)");
        return key.endsWith(u"_slope") ? QStringLiteral("normal(cv=0.1)") : QStringLiteral("gamma(cv=0.1)");
    }
    if (key.startsWith(u"trend.") && key != u"trend.until")
        return key.endsWith(u".rate") ? QStringLiteral("normal(sd=0.002)") : QStringLiteral("normal(cv=0.1)");
    return key.startsWith(shareErrorPrefix) ? QStringLiteral("normal(sd=1)") : byKey.value(key);
}

} // namespace tapcast
