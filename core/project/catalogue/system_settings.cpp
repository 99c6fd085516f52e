#include "core/project/catalogue/entries.h"
#include "core/project/regression.h"
#include "core/project/whole_system.h"

namespace tapcast {
namespace {

QString sydneySource() {
    return Tr::tr("Sydney Water, demand forecast model for PR2020");
}

SettingSpec elasticitySetting(const QString& key, const QString& label, double value, const QString& help) {
    return {.key = key,
            .label = label,
            .scope = Scope::Company,
            .range = {-2, 0.5},
            .usual = {-0.6, 0},
            .defaults = {defaultOf(value)},
            .source = sydneySource(),
            .help = help};
}

SettingSpec modelErrorSetting(const QString& key, const QString& label) {
    return {.key = key,
            .label = label,
            .unit = Tr::tr("fraction"),
            .range = {-0.5, 0.5},
            .usual = {-0.15, 0.15},
            .defaults = {defaultOf(0)},
            .source = assumedSource(),
            .help = Tr::tr(
                "How far true use lies above the model's (0.02 is 2%). One draw holds for every year.")};
}

SettingSpec zoneFlowSetting(const QString& key, const QString& label, const QString& help) {
    return {.key = key,
            .label = label,
            .unit = Tr::tr("Ml/d in each zone"),
            .range = {0, 1e5},
            .defaults = {defaultOf(0)},
            .help = help};
}

std::vector<SettingSpec> priceSettings() {
    const QString longRun = Tr::tr("The long-run elasticity, where the published ones are used: -0.2 means "
                                   "0.2% less use for each 1% more price.");
    return {{.key = "price.change",
             .label = Tr::tr("Change in real price"),
             .unit = Tr::tr("fraction"),
             .dated = true,
             .range = {-0.9, 9},
             .usual = {-0.3, 0.6},
             .help = Tr::tr("In the price of a unit of water since the base year, without inflation (0.1 is "
                            "10%): straight from 0 through each "
                            "point, then held. Only metered use responds.")},
            elasticitySetting("price.single.rise", Tr::tr("Single dwellings, price rise"), -0.218, longRun),
            elasticitySetting("price.single.fall", Tr::tr("Single dwellings, price fall"), -0.212, longRun),
            elasticitySetting("price.multi.rise", Tr::tr("Other dwellings, price rise"), -0.063, longRun),
            elasticitySetting("price.multi.fall", Tr::tr("Other dwellings, price fall"), -0.058, longRun),
            {.key = "price.single_share",
             .label = Tr::tr("Use in single dwellings"),
             .unit = Tr::tr("share of measured household use"),
             .range = {0, 1},
             .usual = {0, 1},
             .defaults = {defaultOf(0.75)},
             .source = assumedSource(),
             .help = Tr::tr("Weighs the published elasticities of single dwellings against those of flats "
                            "and other dwellings.")},
            {.key = "price.response",
             .label = Tr::tr("Strength of a fitted response"),
             .unit = Tr::tr("times the fit's"),
             .scope = Scope::Company,
             .range = {-2, 4},
             .usual = {0, 2},
             .words = {{autoWord, Tr::tr("As fitted")}},
             .defaults = {defaultOf(autoWord)},
             .help = Tr::tr("Scales the elasticities of a fit. As fitted it is 1, with the fit's standard "
                            "error as its spread.")}};
}

std::vector<SettingSpec> nonHouseholdSettings() {
    const auto factor = [](const QString& key, const QString& label) {
        return SettingSpec{.key = key,
                           .label = label,
                           .unit = Tr::tr("times the normal year"),
                           .range = {0.2, 5},
                           .usual = {0.9, 1.5},
                           .defaults = {defaultOf(1)},
                           .source = assumedSource(),
                           .help = Tr::tr("On all non-household use.")};
    };
    SettingSpec bias =
        zoneFlowSetting("non_household.bias", Tr::tr("Bias correction"), Tr::tr("Added to the model's use."));
    bias.range.low = -bias.range.high;
    bias.words = {{autoWord, Tr::tr("The study's mean shortfall")}};
    bias.defaults = {defaultOf(autoWord)};
    return {zoneFlowSetting("non_household.other", Tr::tr("Other non-household use"),
                            Tr::tr("Metered use that is in neither the study nor the large users table.")),
            bias,
            elasticitySetting(
                "non_household.elasticity", Tr::tr("Non-household price elasticity"), -0.264,
                Tr::tr("Modelled use is multiplied by 1 + this × the relative change in real price.")),
            {.key = "non_household.growth_at_fit",
             .label = Tr::tr("Densification: growth forecast at the fit"),
             .kind = SettingKind::Name,
             .words = {{noneWord, Tr::tr("No densification")}},
             .namesTable = tables::growth,
             .namesColumn = "forecast",
             .defaults = {defaultOf(noneWord)},
             .help = Tr::tr("Modelled use is multiplied by the scenario's population forecast ÷ this one.")},
            factor("non_household.factor.dry", Tr::tr("Non-household dry-year factor")),
            factor("non_household.factor.peak", Tr::tr("Non-household peak factor")),
            modelErrorSetting("non_household.error", Tr::tr("Non-household model error"))};
}

std::vector<SettingSpec> balanceSettings() {
    const QString held = Tr::tr("Straight between its points; the first and last are held.");
    const auto share = [](const QString& key, const QString& label, const QString& unit, double value,
                          const QString& help) {
        return SettingSpec{.key = key,
                           .label = label,
                           .unit = unit,
                           .scope = Scope::Company,
                           .range = {0, 0.5},
                           .usual = {0, 0.06},
                           .defaults = {defaultOf(value)},
                           .source = sydneySource(),
                           .help = help};
    };
    return {{.key = "balance.real_losses",
             .label = Tr::tr("Real losses"),
             .unit = Tr::tr("Ml/d in each zone"),
             .dated = true,
             .range = {0, 1e5},
             .help = Tr::tr("Leakage.") + ' ' + held},
            share("balance.under_registration", Tr::tr("Meter under-registration"),
                  Tr::tr("fraction of billed metered use"), 0.02,
                  Tr::tr("What meters miss. Set it to 0 if the annual return already includes it.")),
            share("balance.unauthorised", Tr::tr("Unauthorised use"),
                  Tr::tr("fraction of distribution input"), 0.001,
                  Tr::tr("Water taken illegally. The total that it is a share of includes it.")),
            zoneFlowSetting("balance.unbilled_metered", Tr::tr("Unbilled metered use"),
                            Tr::tr("Such as the company's own works.")),
            zoneFlowSetting("balance.unbilled_unmetered", Tr::tr("Unbilled unmetered use"),
                            Tr::tr("Such as firefighting and flushing mains.")),
            {.key = "balance.recycled_properties",
             .label = Tr::tr("Properties with recycled water"),
             .unit = Tr::tr("in each zone"),
             .dated = true,
             .range = {0, 1e8},
             .help = held},
            {.key = "balance.top_up",
             .label = Tr::tr("Top-up of recycled water"),
             .unit = Tr::tr("l/property/day"),
             .range = {0, 1e4},
             .usual = {0, 200},
             .defaults = {defaultOf(0)},
             .help = Tr::tr("Drinking water added to recycled supplies, for each property that has one.")}};
}

/// A choice between `words` and the project's studies of one kind.
SettingSpec studySetting(const Project& project, const QString& kind, const QString& key,
                         const QString& label, std::vector<SettingWord> words, const QString& help) {
    SettingSpec spec{.key = key,
                     .label = label,
                     .kind = SettingKind::Choice,
                     .scope = Scope::Company,
                     .words = std::move(words),
                     .defaults = {defaultOf(autoWord)},
                     .help = help};
    for (const QString& name : project.studyNames(kind)) {
        if (!spec.isWord(name))
            spec.words.push_back({name, Tr::tr("Fit: %1").arg(name)});
    }
    return spec;
}

SettingSpec memberSetting(const Project& project) {
    SettingSpec spec{.key = "ensemble.member",
                     .label = Tr::tr("Climate projection"),
                     .kind = SettingKind::Choice,
                     .scope = Scope::Company,
                     .words = {{medianWord, Tr::tr("The median member")},
                               {historicalWord, Tr::tr("None: historical average weather")}},
                     .defaults = {defaultOf(medianWord)},
                     .source = sydneySource(),
                     .help = Tr::tr("Whose average weather the panel and non-residential models are run in, "
                                    "where their studies have projections.")};
    for (const Study& study : project.studies()) {
        // The study's own table too, since its results are cleared while it is being edited.
        for (const Table& table : {study.result("climate"), study.table("climate")}) {
            const int column = table.indexOf("member");
            for (const QString& name : column < 0 ? QStringList() : table.column(column).distinct()) {
                if (!spec.isWord(name))
                    spec.words.push_back({name, name});
            }
        }
    }
    return spec;
}

QString panelGroup() {
    return Tr::tr("Panel model");
}

} // namespace

std::vector<SettingSpec> systemSettings() {
    const SettingSpec uplift{.key = "ensemble.uplift",
                             .label = Tr::tr("Uplift from the projection"),
                             .unit = Tr::tr("fraction"),
                             .scope = Scope::Company,
                             .range = {-0.9, 2},
                             .usual = {-0.02, 0.06},
                             .words = {{autoWord, Tr::tr("From the projection")}},
                             .defaults = {defaultOf(autoWord)},
                             .help =
                                 Tr::tr("On the panel and non-residential models' use, in every year. The "
                                        "median member's spreads from the lowest member to the highest.")};
    return joined({grouped(panelGroup(), {modelErrorSetting("panel.error", Tr::tr("Panel model error"))}),
                   grouped(Tr::tr("Price"), priceSettings()),
                   grouped(Tr::tr("Non-household use"), nonHouseholdSettings()),
                   grouped(Tr::tr("Water balance"), balanceSettings()),
                   grouped(Tr::tr("Climate ensemble"), {uplift})});
}

std::vector<SettingSpec> systemStudySettings(const Project& project) {
    const SettingWord first{autoWord, Tr::tr("The project's first")};
    return joined(
        {grouped(panelGroup(),
                 {studySetting(project, panelKind, "panel.study", Tr::tr("Panel study"), {first},
                               Tr::tr("The study of meter reads that gives use per home where the household "
                                      "model is panel."))}),
         grouped(Tr::tr("Price"),
                 {studySetting(project, panelKind, "price.elasticities", Tr::tr("Household elasticities"),
                               {{autoWord, Tr::tr("The panel model's, or else published")},
                                {publishedWord, Tr::tr("Published: Sydney Water")}},
                               Tr::tr("How measured households respond to a change in price."))}),
         grouped(Tr::tr("Non-household use"),
                 {studySetting(project, nonResidentialKind, "non_household.study",
                               Tr::tr("Non-residential study"), {first, {noneWord, Tr::tr("None")}},
                               Tr::tr("The study that gives each segment's use."))}),
         grouped(Tr::tr("Climate ensemble"), {memberSetting(project)})});
}

} // namespace tapcast
