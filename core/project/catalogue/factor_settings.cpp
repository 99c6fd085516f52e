#include "core/project/catalogue/entries.h"
#include "core/project/schema.h"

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
            .help =
                help + ' ' + Tr::tr("Unless one is typed, a zone with basin coverage takes its basins'.")};
}

/// The first word is the default.
SettingSpec choice(const QString& key, const QString& label, const std::vector<SettingWord>& words,
                   const QString& source, const QString& help) {
    return {.key = key,
            .label = label,
            .kind = SettingKind::Choice,
            .words = words,
            .defaults = {defaultOf(words.front().word)},
            .source = source,
            .help = help};
}

SettingSpec month(const QString& key, const QString& label, int value, const QString& help) {
    return {.key = key,
            .label = label,
            .unit = Tr::tr("month"),
            .whole = true,
            .range = {1, 12},
            .defaults = {defaultOf(value)},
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

std::vector<SettingSpec> dryYearSettings() {
    const QString source = southStaffsSource(Tr::tr("section 2.5.1"));
    return {
        choice("factor.method", Tr::tr("Method"),
               {{"trend", Tr::tr("Trend in demand")},
                {"summer-winter", Tr::tr("Summer against winter")},
                {"weather", Tr::tr("Regression on weather")},
                {"residual", Tr::tr("The household model's residuals")}},
               source,
               Tr::tr("How the normal and dry-year factors are worked out. Summer against winter needs daily "
                      "distribution input; the others need annual returns.")),
        choice("factor.level", Tr::tr("Worked out for"),
               {{"zone", Tr::tr("Each zone")}, {"company", Tr::tr("The whole company")}}, {},
               Tr::tr("Whose history gives the normal, dry and peak factors.")),
        {.key = "dry_years",
         .label = Tr::tr("Dry years"),
         .kind = SettingKind::Years,
         .words = {{autoWord, Tr::tr("Warm, dry and above the line")}, {noneWord, Tr::tr("None")}},
         .defaults = {defaultOf(autoWord)},
         .help = Tr::tr("The years kept out of the trend line, of which one gives the dry-year factor.")},
        {.key = "dry_year",
         .label = Tr::tr("Dry year to plan for"),
         .kind = SettingKind::Year,
         .words = {{autoWord, Tr::tr("The furthest above the line")}},
         .defaults = {defaultOf(autoWord)},
         .help = Tr::tr("The year that gives the dry-year factor. It counts as dry whether listed or not.")},
        {.key = "factor.leave_out",
         .label = Tr::tr("Years left out"),
         .kind = SettingKind::Years,
         .words = {{noneWord, Tr::tr("None")}},
         .defaults = {defaultOf(noneWord)},
         .help = Tr::tr("Years with restrictions or doubtful returns. They are neither fitted nor dry.")},
        choice(
            "factor.terms", Tr::tr("The line follows"),
            {{"year", Tr::tr("The year")}, {"year-and-metering", Tr::tr("The year and meter penetration")}},
            source, Tr::tr("Meter penetration helps where metering has come in bursts.")),
        {.key = "weather.station",
         .label = Tr::tr("Weather station"),
         .kind = SettingKind::Name,
         .words = {{autoWord, Tr::tr("The first in the table")}},
         .namesTable = tables::weather,
         .namesColumn = "station",
         .defaults = {defaultOf(autoWord)},
         .help = Tr::tr("Whose summers the dry years are chosen from.")},
        month("weather.summer_start", Tr::tr("First month of summer"), 4,
              Tr::tr("Summer is six months long: 4 for April to September, 10 south of the equator."))};
}

std::vector<SettingSpec> peakSettings() {
    const QString source = southStaffsSource(Tr::tr("section 2.5.2"));
    return {
        choice(
            "peak.measure", Tr::tr("Peak measure"),
            {{"factor", Tr::tr("Factor")}, {"volume", Tr::tr("Volume")}, {"absolute", Tr::tr("Absolute")}},
            {},
            Tr::tr("A factor grows with demand, and a volume does not. Absolute peaks suit a zone that has "
                   "changed little.")),
        {.key = "peak.volume",
         .label = Tr::tr("Peak volume"),
         .unit = Tr::tr("Ml/d"),
         .range = {0, 1e5},
         .words = {{autoWord, Tr::tr("From the company's history")}},
         .defaults = {defaultOf(autoWord)},
         .help = Tr::tr("Added to each zone's normal year, when the measure is volume and no peak factor is "
                        "typed.")},
        {.key = "peak.days",
         .label = Tr::tr("Length of the peak"),
         .unit = Tr::tr("days"),
         .whole = true,
         .range = {1, 183},
         .usual = {1, 31},
         .defaults = {defaultOf(7)},
         .source = source,
         .help = Tr::tr("Each year's peak is its highest mean over this many days.")},
        {.key = "peak.return_period",
         .label = Tr::tr("Return period"),
         .unit = Tr::tr("years"),
         .whole = true,
         .range = {2, 1000},
         .usual = {2, 100},
         .defaults = {defaultOf(10)},
         .source = assumedSource(),
         .help =
             Tr::tr("The critical period is the peak that is passed once in this many years, on average.")},
        choice("peak.distribution", Tr::tr("Distribution of peaks"),
               {{"gumbel", Tr::tr("Gumbel")},
                {"gev", Tr::tr("Generalised extreme value")},
                {"normal", Tr::tr("Normal")},
                {"log-normal", Tr::tr("Log-normal")}},
               assumedSource(), Tr::tr("Fitted to the yearly peaks by L-moments.")),
        month("peak.first_month", Tr::tr("First month searched"), 1,
              Tr::tr("Search only the summer to keep winter bursts out of the peaks.")),
        month("peak.last_month", Tr::tr("Last month searched"), 12,
              Tr::tr("It may be earlier in the calendar than the first: 11 to 3 is November to March.")),
        {.key = "peak.suspect_share",
         .label = Tr::tr("A day is suspect beyond"),
         .unit = Tr::tr("fraction"),
         .range = {0.01, 10},
         .usual = {0.1, 1},
         .defaults = {defaultOf(0.3)},
         .source = assumedSource(),
         .help = Tr::tr("How far from the median of the 29 days around it a day must lie to be listed.")},
        choice("peak.suspect_days", Tr::tr("Suspect days"),
               {{"keep", Tr::tr("Keep them")}, {"exclude", Tr::tr("Exclude them all")}}, {},
               Tr::tr("To exclude only some, list them in the excluded days table."))};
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
             .help = Tr::tr("When the uplifts are reached. They go on rising at the same pace after it.")},
            {.key = "climate.percentile",
             .label = Tr::tr("Climate percentile"),
             .whole = true,
             .range = {1, 99},
             .usual = {10, 90},
             .defaults = {defaultOf(50)},
             .source = southStaffsSource(Tr::tr("table 6")),
             .help = Tr::tr("Where the climate basins table is read, for zones with basin coverage.")}};
}

} // namespace

std::vector<SettingSpec> factorSettings() {
    return joined({grouped(Tr::tr("Planning factors"), planningSettings()),
                   grouped(Tr::tr("Dry years"), dryYearSettings()),
                   grouped(Tr::tr("Critical period"), peakSettings()),
                   grouped(Tr::tr("Climate"), climateSettings())});
}

} // namespace tapcast
