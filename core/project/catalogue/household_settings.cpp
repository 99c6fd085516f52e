#include "core/project/catalogue.h"
#include "core/project/catalogue/entries.h"

namespace tapcast {
namespace {

std::vector<SettingSpec> yearSettings() {
    return {
        {.key = "base_year",
         .label = Tr::tr("Base year"),
         .kind = SettingKind::Year,
         .scope = Scope::Company,
         .words = {{autoWord, Tr::tr("Latest annual return")}},
         .defaults = {defaultOf(autoWord)},
         .help = Tr::tr("The year whose annual return the forecast starts from.")},
        {.key = "final_year",
         .label = Tr::tr("Final year"),
         .kind = SettingKind::Year,
         .scope = Scope::Company,
         .defaults = {defaultOf("2099-00")},
         .source = southStaffsSource(Tr::tr("table 2")),
         .help = Tr::tr("The last year forecast. Shortening it changes no earlier year.")},
        {.key = "year_start_month",
         .label = Tr::tr("Month in which years start"),
         .scope = Scope::Company,
         .whole = true,
         .range = {1, 12},
         .defaults = {defaultOf(4)},
         .help = Tr::tr("4 for April to March, 7 for July to June, 1 for calendar years.")},
    };
}

std::vector<SettingSpec> growthSettings() {
    return {
        {.key = "growth",
         .label = Tr::tr("Growth forecast"),
         .kind = SettingKind::Name,
         .words = {{autoWord, Tr::tr("The first in the table")}},
         .namesTable = tables::growth,
         .namesColumn = "forecast",
         .defaults = {defaultOf(autoWord)},
         .help = Tr::tr("Which forecast of the growth table to use.")},
        {.key = "rebase",
         .label = Tr::tr("Rebasing"),
         .kind = SettingKind::Choice,
         .words = {{"base-year", Tr::tr("Base year: keep the end point")},
                   {"full", Tr::tr("Full: keep the growth rate")},
                   {"full-offset", Tr::tr("Full offset: keep the yearly steps")},
                   {"none", Tr::tr("None: keep the forecast, with a step")}},
         .defaults = {defaultOf("base-year")},
         .source = southStaffsSource(Tr::tr("section 2.2.2")),
         .help = Tr::tr("How the growth forecast is joined to the base year's annual return.")},
    };
}

std::vector<SettingSpec> meteringSettings() {
    return {
        {.key = "metering",
         .label = Tr::tr("Metering strategy"),
         .kind = SettingKind::Name,
         .words = {{autoWord, Tr::tr("The first in the table")}, {noneWord, Tr::tr("No switches")}},
         .namesTable = tables::metering,
         .namesColumn = "strategy",
         .defaults = {defaultOf(autoWord)},
         .help = Tr::tr("Which strategy of the metering table to use.")},
        {.key = "metering_ceiling",
         .label = Tr::tr("Metering ceiling"),
         .unit = Tr::tr("share of homes"),
         .range = {0, 1},
         .usual = {0.5, 1},
         .defaults = {defaultOf(1)},
         .source = assumedSource(),
         .help = Tr::tr("The most homes that can ever have a meter. Switches stop there.")},
        {.key = "optant_occupancy_ratio",
         .label = Tr::tr("Optant occupancy ratio"),
         .unit = Tr::tr("of unmeasured"),
         .range = {0.05, 1},
         .usual = {0.4, 1},
         .defaults = {defaultOf(0.7)},
         .source = assumedSource(),
         .help = Tr::tr("The occupancy of the first homes to opt for a meter, over the unmeasured mean.")},
        {.key = "optant_calibration",
         .label = Tr::tr("Optants calibrated as"),
         .kind = SettingKind::Choice,
         .words = {{"measured", Tr::tr("Measured homes")},
                   {"unmeasured", Tr::tr("Unmeasured, less the meter saving")}},
         .defaults = {defaultOf("measured")},
         .source = southStaffsSource(Tr::tr("section 2.3.3")),
         .help = Tr::tr("As measured homes, optants can save far more than other switches do, which biases a "
                        "comparison of metering strategies.")},
        {.key = "meter_saving",
         .label = Tr::tr("Meter saving"),
         .unit = Tr::tr("fraction"),
         .scope = Scope::Cohort,
         .range = {0, 0.9},
         .usual = {0, 0.3},
         .defaults = {defaultOf(0.1)},
         .source = assumedSource(),
         .help = Tr::tr("The use that a switched home gives up, at equal occupancy.")},
        {.key = "smart_saving",
         .label = Tr::tr("Smart meter saving"),
         .unit = Tr::tr("fraction"),
         .scope = Scope::Cohort,
         .range = {0, 0.9},
         .usual = {0, 0.3},
         .defaults = {defaultOf(0), defaultOf(0.12, "progressive")},
         .source = Tr::tr("Thames Water's figure for progressive metering"),
         .help = Tr::tr("A further saving, on top of the meter saving.")},
        {.key = "base_share",
         .label = Tr::tr("Share of base-year measured homes"),
         .unit = Tr::tr("fraction"),
         .scope = Scope::Cohort,
         .range = {0, 1},
         .usual = {0, 0.5},
         .defaults = {defaultOf(0)},
         .source = assumedSource(),
         .help = Tr::tr("Starts part of the measured homes in the optant or new cohort.")},
    };
}

std::vector<SettingSpec> targetSettings() {
    return {
        {.key = "target_pcc",
         .label = Tr::tr("Target PCC"),
         .unit = Tr::tr("l/head/day"),
         .scope = Scope::Company,
         .dated = true,
         .range = {10, 2000},
         .usual = {90, 160},
         .help = Tr::tr("The company's promised consumption per head. One multiplier bends every zone and "
                        "cohort to meet it.")},
        {.key = "target_planning",
         .label = Tr::tr("Target applies to"),
         .kind = SettingKind::Choice,
         .scope = Scope::Company,
         .words = {{"nyaa", Tr::tr("Normal year")},
                   {"dyaa", Tr::tr("Dry year")},
                   {"dycp", Tr::tr("Critical period")}},
         .defaults = {defaultOf("nyaa")},
         .source = southStaffsSource(Tr::tr("section 2.4.2.1")),
         .help = Tr::tr("The planning scenario whose PCC must equal the target.")},
        {.key = "target_release",
         .label = Tr::tr("Target released by"),
         .kind = SettingKind::Year,
         .scope = Scope::Company,
         .words = {{noneWord, Tr::tr("Never")}},
         .defaults = {defaultOf(noneWord)},
         .source = assumedSource(),
         .help = Tr::tr("The year by which the target's effect has faded. Without it the effect is held.")},
        {.key = "target_solve",
         .label = Tr::tr("Target multiplier"),
         .kind = SettingKind::Choice,
         .scope = Scope::Company,
         .words = {{"own", Tr::tr("Solved for this scenario")}, {"parent", Tr::tr("Kept from the parent")}},
         .defaults = {defaultOf("own")},
         .help = Tr::tr("Scenarios that all meet a target agree in its year. Keeping the parent's multiplier "
                        "lets their differences show.")},
    };
}

SettingSpec trendEnd() {
    return {.key = "trend.until",
            .label = Tr::tr("Trends stop in"),
            .kind = SettingKind::Year,
            .scope = Scope::Cohort,
            .defaults = {defaultOf("2049-50")},
            .source = southStaffsSource(Tr::tr("section 2.4.1")),
            .help = Tr::tr("Every component's trend and rate is held flat after this year.")};
}

} // namespace

std::vector<SettingSpec> householdSettings() {
    return joined({grouped(Tr::tr("Years"), yearSettings()), grouped(Tr::tr("Growth"), growthSettings()),
                   grouped(Tr::tr("Metering"), meteringSettings()), grouped(Tr::tr("Trends"), {trendEnd()}),
                   grouped(Tr::tr("Target"), targetSettings())});
}

SettingSpec overlaySpec(const QString& key) {
    return {.key = key,
            .group = Tr::tr("Overlays"),
            .label = Tr::tr("Overlay: %1").arg(key.mid(overlayPrefix.size())),
            .unit = Tr::tr("fraction"),
            .scope = Scope::Cohort,
            .dated = true,
            .range = {-0.9, 2},
            .usual = {-0.25, 0.25},
            .help = Tr::tr("An uplift on demand (0.03 is 3%): zero before its first point, straight between "
                           "points and held after the last.")};
}

} // namespace tapcast
