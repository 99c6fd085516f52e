#include "core/forecast/factors/findings.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"
#include "core/project/weather_tables.h"

#include <QSet>

namespace tapcast {
namespace {

using weather::FactorMethod;
using weather::YearWorking;

QString listed(const QStringList& items) {
    constexpr int most = 6;
    if (items.size() <= most + 1)
        return items.join(", ");
    return Tr::tr("%1 and %2 more").arg(items.first(most).join(", "), QString::number(items.size() - most));
}

QString listed(const std::vector<QDate>& dates) {
    QStringList texts;
    for (const QDate date : dates)
        texts << date.toString(Qt::ISODate);
    return listed(texts);
}

void reviewSummers(const YearWorkings& workings, FactorFindings& findings) {
    const weather::YearFactors& factors = workings.factors;
    const bool regression = workings.options.method == FactorMethod::Regression;
    if (workings.options.dryYears && !regression)
        return;
    const Place place{.table = tables::weather};
    findings.warnOfYears(
        workings.zone, place, factors.yearsWhere([](const YearWorking& year) {
            return year.hasDemand() && !year.past.hasWeather();
        }),
        regression
            ? Tr::tr("The summer's weather is missing in %1, so the regression leaves those years out.")
            : Tr::tr("The summer's weather is missing in %1, so those years are taken as not dry."),
        Tr::tr("Import temperature and rain for them, or list the dry years yourself in dry_years."));
    findings.warnOfYears(
        workings.zone, place,
        factors.yearsWhere([](const YearWorking& year) { return year.hasDemand() && year.past.monthFilled; }),
        Tr::tr("A summer month's weather is missing in %1, so the station's mean for that month is used."),
        Tr::tr("Fill it in from a nearby station."));
}

void reviewDryYears(const YearWorkings& workings, FactorFindings& findings) {
    const weather::YearFactors& factors = workings.factors;
    std::vector<int> unused = workings.options.dryYears.value_or(std::vector<int>());
    for (const int year : factors.dryYears())
        std::erase(unused, year);
    findings.warnOfYears(workings.zone, {.key = "dry_years"}, unused,
                         Tr::tr("A dry year that is left out or has no demand is ignored: %1."),
                         Tr::tr("Add its history, or take it off the list."));
    if (!factors.dryYear)
        return;
    const QString used = findings.yearText(*factors.dryYear);
    if (const std::optional<int> asked = workings.options.dryYear; asked && asked != factors.dryYear)
        findings.warn(workings.zone, {.key = "dry_year"},
                      Tr::tr("%1 is left out or lacks data, so %2 gives the dry-year factor.")
                          .arg(findings.yearText(*asked), used),
                      Tr::tr("Add its history, or choose another year."));
    if (factors.dry.value < 1)
        findings.warn(
            workings.zone, {.key = dryFactorKey},
            Tr::tr("Demand in %1 lies below the line, so the dry-year factor is under 1.").arg(used),
            Tr::tr("Choose another dry year. Restrictions may have held that one's demand down."));
}

void reviewLine(const QString& zone, const weather::DemandLine& line, FactorFindings& findings) {
    for (const QString& method : line.shortMethods)
        findings.warn(
            zone, {.table = tables::annualReturn, .column = "method"},
            Tr::tr("The reporting method \"%1\" has under three years to fit, so it has no shift of "
                   "its own and is taken as the nearest method that has.")
                .arg(method),
            Tr::tr("Add years worked out by that method, or leave its years out."));
    if (!line.fit.dropped.isEmpty())
        findings.warn(zone, {.key = "factor.terms"},
                      Tr::tr("The line is fitted without %1, which the other terms already explain.")
                          .arg(line.fit.dropped.join(", ")),
                      Tr::tr("Check that it varies from year to year, or do without it."));
}

void reviewSuspects(const PeakWorkings& workings, FactorFindings& findings) {
    std::vector<QDate> inPeaks;
    std::vector<QDate> others;
    for (const weather::SuspectDay& day : workings.summary->suspects) {
        if (!day.excluded)
            (day.inPeak ? inPeaks : others).push_back(day.date);
    }
    const QString remedy =
        Tr::tr("If they are faults or bursts, list them in the excluded_days table or set "
               "peak.suspect_days to exclude. If they are real, raise peak.suspect_share.");
    const auto add = [&](Severity severity, const std::vector<QDate>& dates, const QString& message) {
        if (!dates.empty())
            findings.add(
                workings.record->zone(),
                {severity, {.table = tables::distributionInput}, message.arg(listed(dates)), remedy});
    };
    add(Severity::Warning, inPeaks, Tr::tr("A year's peak rests on days far from those around them: %1."));
    add(Severity::Note, others, Tr::tr("Some days lie far from those around them, though in no peak: %1."));
}

} // namespace

void FactorFindings::add(const QString& zone, Problem problem) {
    const QString identity = problem.place.key + problem.message;
    const size_t position = m_positions.value(identity, m_findings.size());
    if (position == m_findings.size()) {
        m_positions.insert(identity, position);
        m_findings.push_back({std::move(problem)});
    }
    if (zone != companyName)
        m_findings[position].zones << zone;
}

void FactorFindings::warn(const QString& zone, Place place, QString message, QString remedy) {
    add(zone, {Severity::Warning, std::move(place), std::move(message), std::move(remedy)});
}

void FactorFindings::warnOfYears(const QString& zone, Place place, const std::vector<int>& years,
                                 const QString& message, QString remedy) {
    QStringList texts;
    for (const int year : years)
        texts << yearText(year);
    if (!texts.isEmpty())
        warn(zone, std::move(place), message.arg(listed(texts)), std::move(remedy));
}

void FactorFindings::report(Problems& problems) const {
    for (Finding finding : m_findings) {
        finding.zones.removeDuplicates();
        if (finding.zones.size() == 1)
            finding.problem.place.zone = finding.zones.front();
        else if (finding.zones.size() > 1)
            finding.problem.message = Tr::tr("%1: %2").arg(listZones(finding.zones), finding.problem.message);
        problems.add(finding.problem);
    }
}

void reviewStations(const WeatherRecords& records, Problems& problems) {
    if (records.size() > 1 && records.contains(QString()))
        problems.warn({.table = tables::weather, .column = "station"},
                      Tr::tr("Rows without a station are ignored, because others have one."),
                      Tr::tr("Name their station."));
}

void reviewZoneNames(const Table& table, const QStringList& zones, Problems& problems) {
    const QSet<QString> known(zones.begin(), zones.end());
    for (const QString& name : table.column("zone").levels()) {
        if (name.isEmpty() || name == companyName || known.contains(name))
            continue;
        if (table.column("zone").distinct().contains(name))
            problems.warn({.table = table.name(), .column = "zone"},
                          Tr::tr("There is no zone \"%1\", so its rows are ignored.").arg(name),
                          suggest(name, zones), name);
    }
}

void reviewDemandTables(const Project& project, const QStringList& zones, const DemandRecords& records,
                        Problems& problems) {
    if (!zones.isEmpty())
        reviewZoneNames(project.table(tables::distributionInput), zones, problems);
    const Table& excluded = project.table(tables::excludedDays);
    for (qsizetype row = 0; row < excluded.rowCount(); ++row) {
        const ExcludedRun run = excludedRun(excluded, row);
        if (run.to < run.from)
            problems.warn(excluded.place(row, "until"),
                          Tr::tr("This run ends before it starts, so it excludes nothing."),
                          Tr::tr("Give its last day, or leave that blank for one day."));
        if (!run.zone.isEmpty() && !records.contains(run.zone))
            problems.warn(excluded.place(row, "zone"),
                          Tr::tr("\"%1\" has no distribution input of its own, so this excludes nothing.")
                              .arg(run.zone),
                          Tr::tr("Check the name, or leave the zone blank."), run.zone);
    }
}

void reviewRecord(const DemandRecord& record, FactorFindings& findings) {
    const weather::DailyDemand& daily = record.daily();
    const Place place{.table = tables::distributionInput};
    if (!daily.conflicts.empty())
        findings.warn(record.zone(), place,
                      Tr::tr("Days given twice with different values are taken as missing: %1.")
                          .arg(listed(daily.conflicts)),
                      Tr::tr("Remove the wrong rows."));
    if (daily.unusableRows > 0)
        findings.warn(record.zone(), place,
                      Tr::tr("Rows for a whole month or an impossible year are ignored (%1 of them).")
                          .arg(daily.unusableRows),
                      Tr::tr("Give distribution input by day."));
    if (daily.filledDays > 0)
        findings.add(record.zone(),
                     {Severity::Note, place,
                      Tr::tr("Leakage or non-household use is missing on some days (%1 of them), so it is "
                             "taken as running straight between the days that have it.")
                          .arg(daily.filledDays)});
}

void reviewYears(const YearWorkings& workings, FactorFindings& findings) {
    if (workings.options.method != FactorMethod::SummerWinter)
        findings.warnOfYears(
            workings.zone, {.table = tables::annualReturn},
            workings.factors.yearsWhere([](const YearWorking& year) { return year.past.partReturn; }),
            Tr::tr("Some returns are missing in %1, so the factors are worked out without those years."),
            Tr::tr("Give each zone a measured and an unmeasured row, of zeros if there were no such homes."));
    const std::optional<weather::DemandLine>& line = workings.factors.lines[weather::AllHomes];
    if (!line)
        return;
    reviewSummers(workings, findings);
    reviewDryYears(workings, findings);
    reviewLine(workings.zone, *line, findings);
}

void reviewPeaks(const PeakWorkings& workings, int baseYear, FactorFindings& findings) {
    const weather::PeakSummary& summary = *workings.summary;
    const QString& zone = workings.record->zone();
    std::vector<int> partYears;
    std::vector<int> peakless;
    for (const weather::YearPeak& year : summary.years) {
        if (!year.used())
            (year.isPartYear() ? partYears : peakless).push_back(year.year);
    }
    const Place place{.table = tables::distributionInput};
    findings.warnOfYears(zone, place, partYears,
                         Tr::tr("Years with under 90% of their days are left out of the peaks: %1."),
                         Tr::tr("Add the missing days if you have them."));
    findings.warnOfYears(zone, place, peakless,
                         Tr::tr("Years with no demand in the months searched are left out of the peaks: %1."),
                         Tr::tr("Check those months, and that leakage is less than distribution input."));
    reviewSuspects(workings, findings);
    if (!summary.fit)
        return;
    if (summary.fit->distribution.family != workings.options.family)
        findings.warn(zone, {.key = "peak.distribution"},
                      Tr::tr("That distribution cannot be fitted to these peaks, so a Gumbel is used."),
                      Tr::tr("Choose another."));
    const int reference = workings.referenceYear(baseYear)->year;
    if (workings.options.measure == weather::PeakMeasure::Absolute && reference != baseYear)
        findings.warnOfYears(
            zone, place, {reference},
            Tr::tr("The base year's distribution input is not whole, so the absolute peak is "
                   "set against the mean of %1."),
            Tr::tr("Add the base year's days."));
}

} // namespace tapcast
