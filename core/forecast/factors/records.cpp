#include "core/forecast/factors/records.h"

#include "core/base/period.h"
#include "core/project/weather_tables.h"

#include <tuple>

namespace tapcast {
namespace {

using SeriesByZone = std::map<QString, weather::DailyDemand>;

SeriesByZone seriesOf(const Table& table) {
    const Column& zones = table.column("zone");
    const int companyCode = zones.codeOf(companyName);
    std::vector<std::vector<qsizetype>> rows(zones.levels().size());
    for (qsizetype row = 0; row < table.rowCount(); ++row)
        rows[zones.code(row) == companyCode ? 0 : zones.code(row)].push_back(row);
    SeriesByZone series;
    for (int code = 0; code < std::ssize(rows); ++code) {
        weather::DailyDemand daily = weather::dailyDemand(table, rows[code]);
        if (daily.size() > 0 || daily.unusableRows > 0)
            series[code == 0 ? companyName : zones.levels()[code]] = std::move(daily);
    }
    return series;
}

void exclude(SeriesByZone& series, const Table& excluded) {
    for (qsizetype row = 0; row < excluded.rowCount(); ++row) {
        const ExcludedRun run = excludedRun(excluded, row);
        for (auto& [zone, daily] : series) {
            if (run.from.isValid() && (run.zone.isEmpty() || run.zone == zone))
                daily.exclude(run.from, run.to);
        }
    }
}

void addTotal(SeriesByZone& series, const QStringList& zones) {
    std::vector<const weather::DailyDemand*> parts;
    for (const QString& zone : zones) {
        if (!series.contains(zone))
            return;
        parts.push_back(&series.at(zone));
    }
    if (!parts.empty())
        series[companyName] = weather::totalOf(parts);
}

DemandRecords recordsOf(const Table& input, const Table& excluded, const QStringList& zones) {
    SeriesByZone series = seriesOf(input);
    exclude(series, excluded);
    if (!series.contains(companyName)) {
        addTotal(series, zones);
        exclude(series, excluded); // Again, for the rows that name the company.
    }
    DemandRecords records;
    for (auto& [zone, daily] : series)
        records.insert(zone, std::make_shared<const DemandRecord>(zone, std::move(daily)));
    return records;
}

} // namespace

std::shared_ptr<const WeatherRecords> weatherRecords(const Project& project) {
    static const Memo<Table, WeatherRecords> memo;
    const Table& table = project.table(tables::weather);
    return memo.get(table, [&table] { return weather::monthlyWeather(table); });
}

DemandRecord::DemandRecord(QString zone, weather::DailyDemand daily)
    : m_zone(std::move(zone)), m_daily(std::move(daily)) {}

std::shared_ptr<const weather::PeakSummary> DemandRecord::peaks(const weather::PeakOptions& options) const {
    return m_peaks.get(options, [&] { return weather::analysePeaks(m_daily, options); });
}

std::shared_ptr<const std::vector<stats::ReturnCurve>>
DemandRecord::curves(const weather::PeakOptions& options) const {
    weather::PeakOptions anyFamily = options;
    anyFamily.family = {};
    return m_curves.get(anyFamily,
                        [&] { return weather::returnCurves(*peaks(options), options.returnPeriod); });
}

std::shared_ptr<const weather::History> DemandRecord::seasons(const weather::Seasons& seasons) const {
    return m_seasons.get(seasons, [&] { return weather::seasonalDemand(m_daily, seasons); });
}

std::shared_ptr<const DemandRecords> demandRecords(const Project& project, const QStringList& zones) {
    static const Memo<std::tuple<Table, Table, QStringList>, DemandRecords> memo;
    const Table& input = project.table(tables::distributionInput);
    const Table& excluded = project.table(tables::excludedDays);
    return memo.get({input, excluded, zones}, [&] { return recordsOf(input, excluded, zones); });
}

ExcludedRun excludedRun(const Table& table, qsizetype row) {
    const Column& dates = table.column("date");
    const Column& untils = table.column("until");
    if (dates.isBlank(row))
        return {};
    const Period last = Period::fromNumber((untils.isBlank(row) ? dates : untils).number(row));
    return {table.column("zone").text(row), Period::fromNumber(dates.number(row)).start,
            last.wholeMonth ? last.start.addMonths(1).addDays(-1) : last.start};
}

} // namespace tapcast
