#include "core/studies/regression/monitor/prepare.h"

#include "core/base/period.h"
#include "core/base/plain_word.h"
#include "core/base/tr.h"
#include "core/stats/descriptive.h"
#include "core/studies/fields.h"
#include "core/studies/regression/columns.h"
#include "core/studies/regression/monitor/flags.h"
#include "core/studies/regression/monitor/records.h"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

namespace tapcast::regression {
namespace {

/// In the order in which they are tried. Each flag is a rule of its own, from FirstFlag on.
enum Rule { Unplaced, NoRecord, NoSurvey, NoReading, Negative, Repeated, TooFewDays, Kept, FirstFlag };
const QStringList ruleWords = {"no_property_or_date",
                               "no_property_record",
                               "outside_survey",
                               "blank",
                               "negative",
                               "repeated_day",
                               "too_few_days",
                               "kept"};

struct Readings {
    Groups properties;
    QList<double> days;
    QList<double> litres;
    Flags flags;
    std::vector<int> dropping;
    std::vector<PropertyRecord> records;
};

/// The month that holds a day, remembered because the next day is nearly always in it too.
struct MonthOfDay {
    double first = 1;
    double last = 0;
    int year = 0;
    bool summer = false;

    void moveTo(double day, int yearStartMonth) {
        if (day >= first && day <= last)
            return;
        const QDate date = Period::fromNumber(day).start;
        first = day - date.day() + 1;
        last = first + date.daysInMonth() - 1;
        year = yearOf(date, yearStartMonth);
        summer = date.month() >= 4 && date.month() <= 9;
    }
};

struct HomeYear {
    int year = 0;
    qsizetype survey = -1;
    bool measured = false;
    int property = 0;
    std::array<double, 2> litres{}; ///< Winter, then summer.
    std::array<double, 2> days{};
};

struct RuleCount {
    double readings = 0;
    double properties = 0;
    int lastProperty = -1;
};

class Averager {
public:
    Averager(const Monitor& monitor, const Readings& readings, const PrepareOptions& options)
        : m_monitor(monitor), m_readings(readings), m_options(options) {}

    void addProperty(int property, std::vector<int>& rows) {
        const auto day = [this](int row) { return m_readings.days[row]; };
        if (!std::ranges::is_sorted(rows, {}, day))
            std::ranges::stable_sort(rows, {}, day);
        const PropertyRecord& record = m_readings.records[property];
        std::vector<HomeYear> own;
        double lastKept = blank;
        for (const int row : rows) {
            m_month.moveTo(day(row), m_options.yearStartMonth);
            const SurveyPeriod* survey = record.surveyOn(day(row));
            const int rule = ruleFor(row, record, survey, lastKept);
            if (rule != Kept) {
                count(m_month.year, rule, property, 1);
                continue;
            }
            lastKept = day(row);
            HomeYear& home = entryFor(own, {m_month.year, survey ? survey->row : -1,
                                            day(row) >= record.firstMeasuredDay, property});
            home.litres[m_month.summer] += m_readings.litres[row];
            ++home.days[m_month.summer];
        }
        for (const HomeYear& home : own) {
            const double days = home.days[0] + home.days[1];
            count(home.year, days < m_options.fewestDays ? TooFewDays : Kept, property, days);
            if (days >= m_options.fewestDays)
                homes.push_back(home);
        }
    }

    void count(int year, int rule, int property, double readings) {
        RuleCount& tally = counts[{year, rule == Kept ? std::numeric_limits<int>::max() : rule}];
        tally.readings += readings;
        tally.properties += std::exchange(tally.lastProperty, property) != property ? 1 : 0;
    }

    std::vector<HomeYear> homes;
    std::map<std::pair<int, int>, RuleCount> counts; ///< By year (0 for none), then rule, with Kept last.

private:
    int ruleFor(int row, const PropertyRecord& record, const SurveyPeriod* survey, double lastKept) const {
        if (m_monitor.properties.columnCount() > 0 && record.row < 0)
            return NoRecord;
        if (m_monitor.surveys.columnCount() > 0 && !survey)
            return NoSurvey;
        if (const int flag = m_readings.dropping[m_readings.flags.ofRow[row]]; flag >= 0)
            return FirstFlag + flag;
        if (isBlank(m_readings.litres[row]))
            return NoReading;
        if (m_readings.litres[row] < 0)
            return Negative;
        return m_readings.days[row] == lastKept ? Repeated : Kept;
    }

    static HomeYear& entryFor(std::vector<HomeYear>& own, const HomeYear& wanted) {
        for (auto home = own.rbegin(); home != own.rend() && home->year == wanted.year; ++home) {
            if (home->survey == wanted.survey && home->measured == wanted.measured)
                return *home;
        }
        return own.emplace_back(wanted);
    }

    const Monitor& m_monitor;
    const Readings& m_readings;
    const PrepareOptions& m_options;
    MonthOfDay m_month;
};

std::optional<Readings> readingsOf(const Monitor& monitor, const PrepareOptions& options,
                                   Problems& problems) {
    const Table& table = monitor.readings;
    const Column* property = propertyColumn(table, problems);
    const Column* date = monitorColumn(table, {"date", "day"}, &problems);
    const Column* flow =
        monitorColumn(table, {"litres", "litres_per_day", "l_day", "flow", "consumption", "phc"}, &problems);
    if (!property || !date || !flow)
        return std::nullopt;
    Readings readings{groupsOf(table, *property)};
    const std::optional<QList<double>> days = daysOf(table, *date, problems);
    const std::optional<QList<double>> litres =
        inUnit("l/d", numbersOf(table, *flow, problems), table, *flow, problems);
    std::optional<std::vector<PropertyRecord>> records =
        recordsOf(monitor, readings.properties.names, problems);
    if (!days || !litres || !records)
        return std::nullopt;
    readings.days = *days;
    readings.litres = *litres;
    readings.records = std::move(*records);
    readings.flags = flagsOf(table, {property->name(), date->name(), flow->name()}, problems);
    readings.dropping = droppingFlags(readings.flags, options.dropFlags, problems);
    return readings;
}

void joinColumns(Table& homes, const Table& source, const QList<qsizetype>& rows, const QStringList& spent) {
    Problems known;
    for (const Column& column : source.columns()) {
        if (&column == propertyColumn(source, known) || spent.contains(plainWord(column.name())))
            continue;
        Column joined = column.selected(rows);
        joined.setHeading({unusedName(homes, column.name()), column.type()});
        homes.addColumn(std::move(joined));
    }
}

Table homesTable(const Monitor& monitor, const Readings& readings, const std::vector<HomeYear>& homes) {
    Table table("homes", {textHeading("property", {}),
                          textHeading("survey", {}),
                          {"year", ColumnType::Year},
                          textHeading("status", {}),
                          numberHeading("days", {}, 0),
                          numberHeading("phc", {}, 1),
                          numberHeading("phc_summer", {}, 1),
                          numberHeading("phc_winter", {}, 1)});
    const Column* surveyName = monitorColumn(monitor.surveys, {"survey", "survey_id"});
    QList<qsizetype> surveyRows;
    QList<qsizetype> propertyRows;
    for (const HomeYear& home : homes) {
        const PropertyRecord& record = readings.records[home.property];
        const double days = home.days[0] + home.days[1];
        table.appendRow({readings.properties.names[home.property],
                         surveyName ? surveyName->cell(home.survey) : countCell(home.survey + 1),
                         countCell(home.year),
                         !record.hasStatus ? ""
                         : home.measured   ? "measured"
                                           : "unmeasured",
                         days, (home.litres[0] + home.litres[1]) / days, home.litres[1] / home.days[1],
                         home.litres[0] / home.days[0]});
        surveyRows << home.survey;
        propertyRows << record.row;
    }
    for (const QString& name : {u"status"_qs, u"survey"_qs}) {
        if (name == "survey" ? monitor.surveys.columnCount() == 0 : table.column(name).distinct().isEmpty())
            table.removeColumn(table.indexOf(name));
    }
    joinColumns(table, monitor.surveys, surveyRows, {"survey", "survey_id", "valid_from", "valid_to"});
    joinColumns(table, monitor.properties, propertyRows, {"status", "meter_date"});
    return table;
}

Table removedTable(const Averager& averager, const Flags& flags) {
    Table table("removed", {{"year", ColumnType::Year, Tr::tr("Year")},
                            textHeading("rule", Tr::tr("Rule")),
                            numberHeading("readings", Tr::tr("Readings"), 0),
                            numberHeading("share", Tr::tr("Share of the year"), 4),
                            numberHeading("properties", Tr::tr("Properties"), 0)});
    std::map<int, double> totals;
    for (const auto& [key, tally] : averager.counts)
        totals[key.first] += tally.readings;
    for (const auto& [key, tally] : averager.counts) {
        const auto [year, rule] = key;
        const QString flag = flags.names.value(qsizetype(rule) - FirstFlag);
        table.appendRow({year == 0 ? blank : year,
                         flag.isEmpty() ? ruleWords.value(rule, ruleWords.back()) : "flag:" + flag,
                         tally.readings, tally.readings / totals[year], tally.properties});
    }
    return table;
}

/// A rule that takes much away more often means that a column was mistaken than that the meters failed.
void doubtLargeRemovals(const Averager& averager, const Readings& readings, const Table& table,
                        Problems& problems) {
    std::map<int, double> removed;
    for (const auto& [key, tally] : averager.counts)
        removed[key.second] += tally.readings;
    QStringList flags;
    for (qsizetype flag = 0; flag < readings.flags.names.size(); ++flag) {
        const double share =
            removed[static_cast<int>(FirstFlag + flag)] / static_cast<double>(table.rowCount());
        if (share > 0)
            flags << readings.flags.names[flag];
        if (share > 0.2)
            problems.warn(table.place(),
                          Tr::tr("The flag \"%1\" drops %2% of the readings.")
                              .arg(flags.back(), formatRounded(100 * share, 0)),
                          Tr::tr("If it marks no error, list only those that do in drop-flags."));
    }
    if ((removed[NoRecord] + removed[NoSurvey]) * 2 > static_cast<double>(table.rowCount()))
        problems.warn(
            table.place(), Tr::tr("Most readings have no property record or no survey."),
            Tr::tr("The table of what was removed says why. Check that the files name properties alike."));
    if (!flags.isEmpty())
        problems.note(table.place(), Tr::tr("Days were dropped for these flags: %1.").arg(flags.join(", ")));
    if (removed[Repeated] * 4 > static_cast<double>(table.rowCount()))
        problems.error(
            table.place(),
            Tr::tr("Many readings repeat a day of their property, and only a day's first would count."),
            Tr::tr("Give one reading for each property and day, in litres."));
}

} // namespace

std::optional<Prepared> prepareMonitor(const Monitor& monitor, const PrepareOptions& options,
                                       Problems& problems, const Progress* progress) {
    const std::optional<Readings> readings = readingsOf(monitor, options, problems);
    if (!readings)
        return std::nullopt;
    Averager averager(monitor, *readings, options);
    std::vector<std::vector<int>> rowsOfProperty(readings->records.size());
    for (int row = 0; row < readings->days.size(); ++row) {
        const int property = readings->properties.ofRow[row];
        if (property < 0 || isBlank(readings->days[row]))
            averager.count(0, Unplaced, -1, 1);
        else
            rowsOfProperty[property].push_back(row);
    }
    for (int property = 0; property < std::ssize(rowsOfProperty); ++property) {
        if (progress && progress->cancelled())
            return std::nullopt;
        averager.addProperty(property, rowsOfProperty[property]);
    }

    Prepared prepared{homesTable(monitor, *readings, averager.homes), removedTable(averager, readings->flags),
                      flagsTable(readings->flags, readings->dropping, readings->litres)};
    for (Table* table : {&prepared.homes, &prepared.removed})
        table->setYearStyle(options.yearStartMonth == 1 ? YearStyle::Calendar : YearStyle::Financial);
    const QList<double>& days = prepared.homes.column("days").numbers();
    const auto kept = static_cast<qsizetype>(std::accumulate(days.begin(), days.end(), 0.0));
    const QString account = Tr::tr("Readings kept: %1 of %2.").arg(kept).arg(monitor.readings.rowCount());
    if (kept > 0)
        problems.note(monitor.readings.place(), account);
    else
        problems.warn(
            monitor.readings.place(), account,
            Tr::tr("The table of what was removed says why. Check that the files name properties alike."));
    doubtLargeRemovals(averager, *readings, monitor.readings, problems);
    const double usual = stats::mean(prepared.homes.column("phc").numbers());
    if (usual < 20 || usual > 5000)
        problems.warn(
            monitor.readings.place(),
            Tr::tr("Homes use %1 litres a day on average, which is hard to believe.").arg(usual, 0, 'g', 3),
            Tr::tr("Give one reading for each property and day, in litres."));
    return prepared;
}

} // namespace tapcast::regression
