#include "core/base/regression_terms.h"
#include "core/project/catalogue/entries.h"
#include "core/project/regression.h"
#include "core/project/whole_system.h"

namespace tapcast {
namespace {

QString thamesSource(const QString& part) {
    return Tr::tr("Thames Water, WRMP19 household forecast, %1").arg(part);
}

QString regressionGroup() {
    return Tr::tr("Regression model");
}

SettingSpec meterConstant(const QString& name, const QString& label, double value, const QString& section,
                          const QString& help) {
    return {.key = "meter_coefficient." + name,
            .label = label,
            .unit = Tr::tr("l/home/day"),
            .range = {-1000, 1000},
            .usual = {0, 250},
            .defaults = {defaultOf(value)},
            .source = thamesSource(Tr::tr("section %1").arg(section)),
            .help = help};
}

std::vector<SettingSpec> meterCoefficientSettings() {
    using regression::meterFormWords;
    const regression::MeterCurve<double> published;
    SettingSpec constant =
        meterConstant("constant", Tr::tr("Static coefficient"), published.constant, "13.1",
                      Tr::tr("101 in the Thames Valley and 61 in London. Calibration overrides it "
                             "wherever the base year has both kinds of home."));
    constant.words = {{autoWord, Tr::tr("From the fit's measured homes")}};
    SettingSpec slope =
        meterConstant("slope", Tr::tr("Slope"), published.slope, "15.1",
                      Tr::tr("What the coefficient loses between no meters and all, as the homes "
                             "that chose a meter are joined by the rest."));
    slope.words = {{autoWord, Tr::tr("Fitted to the zones")}};
    SettingSpec losses =
        meterConstant("losses", Tr::tr("Losses at full metering"), published.losses, "15.4.2",
                      Tr::tr("Double dynamic adds this number, raised to the power of the penetration."));
    losses.range = {1, 1000};
    losses.usual = {1, 80};
    return {
        {.key = "meter_coefficient",
         .label = Tr::tr("Meter coefficient"),
         .kind = SettingKind::Choice,
         .words = {{meterFormWords[0], Tr::tr("Double dynamic")},
                   {meterFormWords[1], Tr::tr("Dynamic")},
                   {meterFormWords[2], Tr::tr("Static")}},
         .defaults = {defaultOf(meterFormWords[0])},
         .source = thamesSource(Tr::tr("section %1").arg("15.4")),
         .help = Tr::tr("What a measured home uses less than the model says, as meter penetration rises.")},
        slope,
        losses,
        meterConstant("intercept", Tr::tr("Dynamic coefficient at full metering"), published.intercept,
                      "15.1",
                      Tr::tr("Calibration overrides it wherever the base year has both kinds of home.")),
        constant};
}

SettingSpec trendSeries(const QString& key, const QString& label, const std::vector<SettingValue>& points,
                        const QString& help) {
    return {.key = key,
            .label = label,
            .unit = Tr::tr("fraction"),
            .dated = true,
            .range = {-0.9, 2},
            .usual = {-0.3, 0.15},
            .defaults = points.empty() ? std::vector<Setting>() : std::vector<Setting>{{.values = points}},
            .source = points.empty() ? QString() : assumedSource(),
            .help = help};
}

/// The shapes are those that Thames Water describes; it publishes no sizes.
std::vector<SettingSpec> trendScenarioSettings() {
    const std::array<std::vector<SettingValue>, 4> paths = {{{{"-0.05", 2044}, {"-0.25", 2099}},
                                                             {{"-0.05", 2044}, {"-0.12", 2099}},
                                                             {{"-0.05", 2044}},
                                                             {{"0.02", 2044}, {"0.06", 2099}}}};
    std::vector<SettingSpec> specs;
    specs.reserve(2 * paths.size() + 4);
    for (int index = 0; index < trendScenarios.size(); ++index)
        specs.push_back(trendSeries(
            trendScenarioPrefix + trendScenarios[index], trendLabel(trendScenarios[index]), paths.at(index),
            Tr::tr("The change in use per home since the base year, from technology and habits.")));
    for (const QString& name : trendScenarios + QStringList{observedTrend})
        specs.push_back(
            {.key = trendChoicePrefix + name,
             .label = Tr::tr("In the central trend: %1").arg(trendLabel(name)),
             .kind = SettingKind::Choice,
             .words = {{"1", Tr::tr("Counted")}, {"0", Tr::tr("Left out")}},
             .defaults = {defaultOf("1")},
             .source = thamesSource(Tr::tr("section %1").arg("18.1.3")),
             .help = Tr::tr("Each year the central trend moves by the mean of those that are counted.")});
    specs.push_back({.key = "observed_trend",
                     .label = trendLabel(observedTrend),
                     .unit = Tr::tr("fraction a year"),
                     .range = {-0.04, 0.04},
                     .usual = {-0.015, 0.015},
                     .words = {{autoWord, Tr::tr("From the model's past residuals")}},
                     .defaults = {defaultOf(autoWord)},
                     .help = Tr::tr("The yearly drift of reported use away from the model.")});
    specs.push_back(
        {.key = "observed_trend.years",
         .label = Tr::tr("Years for which the observed trend counts"),
         .whole = true,
         .range = {0, 100},
         .defaults = {defaultOf(20)},
         .source = thamesSource(Tr::tr("section %1").arg("18.1.3")),
         .help = Tr::tr("From the base year. After them the scenarios alone move the central trend.")});
    specs.push_back(
        trendSeries("central_trend", Tr::tr("Central trend"), {},
                    Tr::tr("A path of your own, in place of the mean of the scenarios and their spread.")));
    return specs;
}

} // namespace

std::vector<SettingSpec> regressionSettings() {
    const SettingSpec model{.key = "model",
                            .label = Tr::tr("Household model"),
                            .kind = SettingKind::Choice,
                            .words = {{"micro-components", Tr::tr("Micro-components")},
                                      {regressionModelWord, Tr::tr("Regression")},
                                      {panelModelWord, Tr::tr("Panel of meter reads")}},
                            .defaults = {defaultOf("micro-components")},
                            .help = Tr::tr("What gives use per home. Each zone can have its own.")};
    return joined({grouped(regressionGroup(), {model}),
                   grouped(Tr::tr("Meter coefficient"), meterCoefficientSettings()),
                   grouped(Tr::tr("Trend scenarios"), trendScenarioSettings())});
}

std::vector<SettingSpec> coefficientSettings(const Project& project) {
    SettingSpec source{.key = "coefficients",
                       .label = Tr::tr("Coefficients"),
                       .kind = SettingKind::Choice,
                       .words = {{publishedWord, Tr::tr("Published: Thames Water, WRMP19")},
                                 {typedWord, Tr::tr("Only those typed")}},
                       .defaults = {defaultOf(publishedWord)},
                       .source = thamesSource(Tr::tr("table 28")),
                       .help =
                           Tr::tr("The published set, only those typed, or the name of a regression study.")};
    for (const QString& name : project.studyNames(regression::studyKind)) {
        if (!source.isWord(name))
            source.words.push_back({name, Tr::tr("Fit: %1").arg(name)});
    }
    std::vector<SettingSpec> coefficients = {source};
    std::vector<SettingSpec> errors;
    const QString coefficientHelp =
        Tr::tr("Use for each unit of the driver. A value replaces that of the chosen set, or "
               "adds to the set; normal(sd=…) gives its standard error.");
    const QString errorHelp =
        Tr::tr("Where the driver is a share of homes: its error, in the standard deviations of "
               "the population forecast. The shares are then scaled to add up to 1.");
    const QStringList neverShares = {regression::drivers::intercept, regression::drivers::adults,
                                     regression::drivers::children, regression::drivers::occupancy,
                                     "rateable_value"};
    for (const QString& driver : knownDrivers(project) + QStringList{referenceShare}) {
        if (driver != referenceShare)
            coefficients.push_back({.key = coefficientPrefix + driver,
                                    .label = Tr::tr("Coefficient of %1").arg(driver),
                                    .unit = Tr::tr("l/home/day"),
                                    .range = {-1e9, 1e9},
                                    .words = {{autoWord, Tr::tr("From the chosen set")}},
                                    .defaults = {defaultOf(autoWord)},
                                    .help = coefficientHelp});
        if (!neverShares.contains(driver))
            errors.push_back({.key = shareErrorPrefix + driver,
                              .label = Tr::tr("Error in the share: %1").arg(driver),
                              .unit = Tr::tr("standard deviations"),
                              .range = {-6, 6},
                              .usual = {-3, 3},
                              .defaults = {defaultOf(0)},
                              .source = thamesSource(Tr::tr("section %1").arg("20.2")),
                              .help = errorHelp});
    }
    return joined(
        {grouped(regressionGroup(), coefficients), grouped(Tr::tr("Errors in shares of homes"), errors)});
}

} // namespace tapcast
