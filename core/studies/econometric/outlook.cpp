#include "core/studies/econometric/outlook.h"

#include "core/base/tr.h"

#include <algorithm>

namespace tapcast::econometric {

ZoneSums::ZoneSums(QStringList zones, qsizetype count) : m_zones(std::move(zones)), m_count(count) {
    if (!m_zones.contains(allZones))
        m_zones << allZones;
    m_total = m_zones.indexOf(allZones);
    m_sums.resize(m_zones.size() * count);
}

void ZoneSums::add(qsizetype zone, qsizetype index, double value) {
    m_sums[zone * m_count + index] += value;
    if (zone != m_total)
        m_sums[m_total * m_count + index] += value;
}

WeatherUse::WeatherUse(const QStringList& zones, const Weather& weather, int startMonth)
    : firstYear(weather.years(startMonth).first),
      yearStyle(startMonth == 1 ? YearStyle::Calendar : YearStyle::Financial), usual(zones, 1),
      members(zones, std::ssize(weather.members)),
      years(zones, std::max(weather.years(startMonth).second - firstYear + 1, 0)) {
    for (const ClimateMember& member : weather.members)
        memberNames << member.name;
}

std::vector<Table> WeatherUse::tables() const {
    const ColumnHeading zoneHeading = textHeading("zone", Tr::tr("Zone"));
    const ColumnHeading ratio = numberHeading("ratio", Tr::tr("Use ÷ use in average weather"), 4);
    Table climate("climate", {textHeading("member", Tr::tr("Projection")), zoneHeading, ratio});
    Table past("weather_years", {{"year", ColumnType::Year, Tr::tr("Weather of")}, zoneHeading, ratio});
    past.setYearStyle(yearStyle);
    const QStringList& zones = usual.zones();
    for (qsizetype zone = 0; zone < zones.size(); ++zone) {
        const double base = usual.at(zone, 0);
        if (!(base > 0))
            continue;
        for (qsizetype member = 0; member < members.count(); ++member)
            climate.appendRow({memberNames[member], zones[zone], members.at(zone, member) / base});
        for (qsizetype year = 0; year < years.count(); ++year) {
            if (!isBlank(years.at(zones.indexOf(allZones), year)))
                past.appendRow({countCell(firstYear + year), zones[zone], years.at(zone, year) / base});
        }
    }
    return {climate, past};
}

Table hindcastTable(const QString& unit, int decimals, const std::vector<ColumnHeading>& others) {
    std::vector<ColumnHeading> headings = {
        textHeading("zone", Tr::tr("Zone")),
        {"period", ColumnType::Date, Tr::tr("Period starting")},
        numberHeading("held_out", Tr::tr("Held out"), 0),
        numberHeading("actual", Tr::tr("Actual (%1)").arg(unit), decimals),
        numberHeading("modelled", Tr::tr("Modelled (%1)").arg(unit), decimals)};
    headings.insert(headings.end(), others.begin(), others.end());
    return {"hindcast", headings};
}

Table accuracyTable(const Table& hindcast, const QString& unit) {
    Table table("accuracy", {textHeading("zone", Tr::tr("Zone")), textHeading("method", Tr::tr("Method")),
                             numberHeading("held_out", Tr::tr("Held out"), 0),
                             numberHeading("periods", Tr::tr("Periods"), 0),
                             numberHeading("bias", Tr::tr("Bias (%1)").arg(unit), 2),
                             numberHeading("bias_pct", Tr::tr("Bias (% of mean actual)"), 2),
                             numberHeading("mape", Tr::tr("MAPE (% of actual)"), 2),
                             numberHeading("rmse", Tr::tr("RMSE (%1)").arg(unit), 2)});
    const Column& zones = hindcast.column("zone");
    const QList<double>& heldOut = hindcast.column("held_out").numbers();
    const QList<double>& actual = hindcast.column("actual").numbers();
    const double part = heldOut.contains(1.0) ? 1 : 0;
    for (const QString& zone : zones.distinct()) {
        for (int method = hindcast.indexOf("modelled"); method < hindcast.columnCount(); ++method) {
            double count = 0;
            double total = 0;
            double errors = 0;
            double shares = 0;
            double squares = 0;
            for (qsizetype row = 0; row < hindcast.rowCount(); ++row) {
                const double error = hindcast.column(method).number(row) - actual[row];
                if (zones.text(row) != zone || heldOut[row] != part || isBlank(error))
                    continue;
                ++count;
                total += actual[row];
                errors += error;
                shares += std::abs(error / actual[row]);
                squares += error * error;
            }
            if (count > 0)
                table.appendRow({zone, hindcast.column(method).name(), part, count, errors / count,
                                 100 * errors / total, 100 * shares / count, std::sqrt(squares / count)});
        }
    }
    return table;
}

} // namespace tapcast::econometric
