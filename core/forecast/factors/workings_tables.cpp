#include "core/forecast/factors/workings_tables.h"

#include "core/base/period.h"
#include "core/base/tr.h"

namespace tapcast {
namespace {

using weather::YearWorking;

ColumnHeading text(const char* name, const QString& title) {
    return {name, ColumnType::Text, title};
}

ColumnHeading number(const char* name, const QString& title, int decimals) {
    return {name, ColumnType::Number, title, decimals};
}

ColumnHeading date(const char* name, const QString& title) {
    return {name, ColumnType::Date, title};
}

double flag(bool yes) {
    return yes ? 1 : 0;
}

double cell(int whole) {
    return whole;
}

double cell(QDate day) {
    return day.isValid() ? Period{day}.toNumber() : blank;
}

QString homesName(weather::Homes homes) {
    return homes == weather::AllHomes ? "all" : homes == weather::MeasuredHomes ? "measured" : "unmeasured";
}

QString familyName(const stats::ReturnCurve& curve) {
    return peakDistributionWords.at(static_cast<int>(curve.distribution.family));
}

constexpr std::array everyKindOfHome = {weather::AllHomes, weather::MeasuredHomes, weather::UnmeasuredHomes};

void addEstimates(Table& table, const FactorWorkings& zone) {
    for (const WorkedFactor& factor : zone.factors)
        table.appendRow({zone.zone, factor.key, factor.estimate.value, factor.estimate.standardError,
                         flag(factor.inUse), factor.origin});
}

void addSummers(Table& table, const FactorWorkings& zone) {
    const weather::YearFactors& factors = zone.years.factors;
    for (const YearWorking& year : factors.years)
        table.appendRow({zone.zone, cell(year.year), year.past.temperature, year.past.rain,
                         year.past.pcc[weather::AllHomes], flag(year.candidate), flag(year.dry),
                         flag(year.leftOut || year.past.partReturn), factors.meanTemperature,
                         factors.meanRain});
}

void addTrend(Table& table, const FactorWorkings& zone) {
    for (const weather::Homes homes : everyKindOfHome) {
        for (const YearWorking& year : zone.years.factors.years) {
            if (!isBlank(year.demand[homes]))
                table.appendRow({zone.zone, homesName(homes), cell(year.year), year.demand[homes],
                                 year.line[homes], homes == weather::AllHomes ? year.ratio.value : blank,
                                 flag(year.fitted), flag(year.dry), year.past.method, year.past.summerMlD,
                                 year.past.winterMlD});
        }
    }
}

void addTerms(Table& table, const FactorWorkings& zone) {
    for (const weather::Homes homes : everyKindOfHome) {
        const std::optional<weather::DemandLine>& line = zone.years.factors.lines[homes];
        for (qsizetype term = 0; line && term < line->fit.terms.size(); ++term)
            table.appendRow({zone.zone, homesName(homes), line->fit.terms[term], line->fit.estimates[term],
                             line->fit.standardErrors[term], line->fit.rSquared});
    }
}

void addPeaks(Table& table, const FactorWorkings& zone) {
    for (const weather::YearPeak& year : zone.peak.summary->years) {
        const QString why =
            year.isPartYear() ? Tr::tr("under 90% of its days") : Tr::tr("no peak in the months searched");
        table.appendRow({zone.zone, cell(year.year), cell(year.daysPresent), cell(year.start), cell(year.end),
                         year.peakMlD, year.baselineMlD, year.value, year.returnPeriod,
                         year.used() ? QString() : why});
    }
}

void addReturnPeriods(Table& table, const FactorWorkings& zone) {
    for (const stats::ReturnCurve& curve : *zone.peak.curves) {
        for (const stats::ReturnLevel& level : curve.levels)
            table.appendRow({zone.zone, familyName(curve), level.period, level.value, level.lower,
                             level.upper, level.standardError});
    }
}

void addFit(Table& table, const FactorWorkings& zone) {
    for (const stats::ReturnCurve& curve : *zone.peak.curves) {
        const stats::ExtremeDistribution& fit = curve.distribution;
        table.appendRow({zone.zone, familyName(curve),
                         flag(fit.family == zone.peak.summary->fit.value().distribution.family), fit.location,
                         fit.scale, fit.family == stats::ExtremeFamily::Gev ? fit.shape : blank,
                         fit.quantile(1 - 1 / zone.peak.options.returnPeriod),
                         curve.goodness.kolmogorovSmirnov, curve.goodness.andersonDarling, curve.goodness.p});
    }
}

void addDaily(Table& table, const FactorWorkings& zone) {
    const weather::DailyDemand& daily = zone.peak.record->daily();
    const weather::PeakSummary& summary = *zone.peak.summary;
    for (int day = 0; day < daily.size(); ++day)
        table.appendRow({zone.zone, cell(daily.date(day)), daily.mlD[day], summary.rolling[day],
                         summary.baseline[day],
                         flag(!isBlank(daily.mlD[day]) && isBlank(summary.used[day]))});
}

void addSuspects(Table& table, const FactorWorkings& zone) {
    for (const weather::SuspectDay& day : zone.peak.summary->suspects)
        table.appendRow(
            {zone.zone, cell(day.date), day.mlD, day.usualMlD, flag(day.inPeak), flag(day.excluded)});
}

struct Kind {
    QString name;
    void (*addRows)(Table&, const FactorWorkings&);
    bool ofPeaks;
    std::vector<ColumnHeading> columns; ///< After the zone.
};

std::vector<Kind> kinds() {
    const ColumnHeading year{"year", ColumnType::Year, Tr::tr("Year")};
    const ColumnHeading homes = text("cohort", Tr::tr("Homes"));
    const ColumnHeading dry = number("dry", Tr::tr("Dry"), 0);
    const ColumnHeading value = number("value", Tr::tr("Value"), 4);
    const ColumnHeading error = number("std_error", Tr::tr("Standard error"), 4);
    const ColumnHeading family = text("distribution", Tr::tr("Distribution"));
    const ColumnHeading period = number("return_period", Tr::tr("Return period (years)"), 2);
    const ColumnHeading day = date("date", Tr::tr("Date"));
    const ColumnHeading demand = number("ml_d", Tr::tr("Demand (Ml/d)"), 2);
    const ColumnHeading baseline = number("baseline_ml_d", Tr::tr("365-day mean (Ml/d)"), 2);
    const ColumnHeading excluded = number("excluded", Tr::tr("Excluded"), 0);
    const ColumnHeading inUse = number("in_use", Tr::tr("In use"), 0);
    return {{"estimates",
             addEstimates,
             false,
             {text("key", Tr::tr("Factor")), value, error, inUse, text("origin", Tr::tr("Origin"))}},
            {"summers",
             addSummers,
             false,
             {year, number("temperature", Tr::tr("Temperature (°C)"), 2),
              number("rain", Tr::tr("Rain (mm)"), 1), number("pcc", Tr::tr("PCC (l/head/day)"), 1),
              number("candidate", Tr::tr("Warm and dry"), 0), dry, number("left_out", Tr::tr("Left out"), 0),
              number("mean_temperature", Tr::tr("Mean temperature (°C)"), 2),
              number("mean_rain", Tr::tr("Mean rain (mm)"), 1)}},
            {"trend",
             addTrend,
             false,
             {homes, year, number("actual", Tr::tr("Actual"), 3), number("fitted", Tr::tr("Fitted"), 3),
              number("dry_ratio", Tr::tr("Factor if dry"), 4), number("in_fit", Tr::tr("In the fit"), 0), dry,
              text("method", Tr::tr("Reporting method")), number("summer_ml_d", Tr::tr("Summer (Ml/d)"), 2),
              number("winter_ml_d", Tr::tr("Winter (Ml/d)"), 2)}},
            {"terms",
             addTerms,
             false,
             {homes, text("term", Tr::tr("Term")), number("estimate", Tr::tr("Estimate"), 4), error,
              number("r_squared", Tr::tr("R²"), 3)}},
            {"peaks",
             addPeaks,
             true,
             {year, number("days", Tr::tr("Days present"), 0), date("start", Tr::tr("From")),
              date("end", Tr::tr("To")), number("peak_ml_d", Tr::tr("Peak (Ml/d)"), 2), baseline, value,
              period, text("left_out", Tr::tr("Left out"))}},
            {"return_periods",
             addReturnPeriods,
             true,
             {family, period, value, number("p5", Tr::tr("P5"), 4), number("p95", Tr::tr("P95"), 4), error}},
            {"fit",
             addFit,
             true,
             {family, inUse, number("location", Tr::tr("Location parameter"), 4),
              number("scale", Tr::tr("Scale"), 4), number("shape", Tr::tr("Shape"), 4), value,
              number("kolmogorov_smirnov", Tr::tr("Kolmogorov–Smirnov"), 3),
              number("anderson_darling", Tr::tr("Anderson–Darling"), 3), number("p", Tr::tr("p"), 3)}},
            {"daily",
             addDaily,
             true,
             {day, demand, number("rolling_ml_d", Tr::tr("Rolling mean (Ml/d)"), 2), baseline, excluded}},
            {"suspects",
             addSuspects,
             true,
             {day, demand, number("median_ml_d", Tr::tr("Median around it (Ml/d)"), 2),
              number("in_peak", Tr::tr("In a peak"), 0), excluded}}};
}

} // namespace

QStringList workingsTableNames() {
    QStringList names;
    for (const Kind& kind : kinds())
        names << kind.name;
    return names;
}

Table workingsTable(const QString& name, std::span<const FactorWorkings> workings) {
    Kind kind = kinds().at(workingsTableNames().indexOf(name));
    kind.columns.insert(kind.columns.begin(), text("zone", Tr::tr("Zone")));
    Table table(name, kind.columns);
    const auto company = std::ranges::find(workings, companyName, &FactorWorkings::zone);
    for (const FactorWorkings& zone : workings) {
        table.setYearStyle(zone.yearStyle);
        const bool repeats = company != workings.end() && &zone != &*company &&
                             zone.peak.record == company->peak.record &&
                             zone.peak.options == company->peak.options;
        if (!kind.ofPeaks || (zone.peak.summary && !repeats))
            kind.addRows(table, zone);
    }
    return table;
}

} // namespace tapcast
