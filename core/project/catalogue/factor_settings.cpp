#include "core/project/catalogue/entries.h"

namespace tapcast {
namespace {

SettingSpec factor(const QString& key, const QString& label, Range usual, const QString& help) {
    return {.key = key,
            .label = label,
            .unit = Tr::tr("factor"),
            .range = {0.1, 10},
            .usual = usual,
            .words = {{autoWord, Tr::tr("From the company's history")}},
            .defaults = {defaultOf(autoWord)},
            .help = help};
}

SettingSpec climate(const QString& key, const QString& label, double value, const QString& help) {
    return {.key = key,
            .label = label,
            .unit = Tr::tr("fraction"),
            .range = {-0.2, 0.5},
            .usual = {0, 0.06},
            .defaults = {defaultOf(value)},
            .source = southStaffsSource(Tr::tr("table 6 (Severn basin median)")),
            .help = help};
}

std::vector<SettingSpec> planningSettings() {
    return {factor("factor.normal.measured", Tr::tr("Normal-year factor, measured"), {0.85, 1.15},
                   Tr::tr("Takes the base year's weather out of measured homes' reported use.")),
            factor("factor.normal.unmeasured", Tr::tr("Normal-year factor, unmeasured"), {0.85, 1.15},
                   Tr::tr("Takes the base year's weather out of unmeasured homes' reported use.")),
            factor("factor.dry", Tr::tr("Dry-year factor"), {1, 1.2},
                   Tr::tr("Dry-year annual average (DYAA) over the normal year.")),
            factor("factor.peak", Tr::tr("Peak factor"), {1, 1.8},
                   Tr::tr("Dry-year critical period (DYCP) over the normal year."))};
}

std::vector<SettingSpec> climateSettings() {
    return {climate("climate.annual", Tr::tr("Climate uplift, annual average"), 0.0092,
                    Tr::tr("The rise in normal and dry-year demand by the climate year.")),
            climate("climate.peak", Tr::tr("Climate uplift, critical period"), 0.0242,
                    Tr::tr("The rise in critical-period demand by the climate year.")),
            {.key = "climate.year",
             .label = Tr::tr("Climate year"),
             .kind = SettingKind::Year,
             .defaults = {defaultOf("2044-45")},
             .source = southStaffsSource(Tr::tr("section 2.6.1")),
             .help = Tr::tr("When the uplifts are reached. They go on rising at the same pace after it.")}};
}

} // namespace

std::vector<SettingSpec> factorSettings() {
    return joined({grouped(Tr::tr("Planning factors"), planningSettings()),
                   grouped(Tr::tr("Climate"), climateSettings())});
}

} // namespace tapcast
