#include "core/studies/panel/projection.h"

#include "core/base/tr.h"
#include "core/studies/econometric/outlook.h"
#include "core/studies/panel/station_paths.h"

#include <algorithm>

namespace tapcast::panel {
namespace {

using namespace econometric;

/// η / (1 − α), which is the property's part in its settled log use. Blank with too few quarters.
double ownLevel(const std::vector<QuarterUse>& quarters, const StationPaths& paths, double persistence,
                int endOfFit) {
    int whole = 0;
    int pairs = 0;
    double residuals = 0;
    for (size_t index = 0; index < quarters.size() && quarters[index].quarter < endOfFit; ++index) {
        ++whole;
        const double push = paths.pushes[quarters[index].quarter - paths.first];
        if (index == 0 || quarters[index - 1].quarter + 1 != quarters[index].quarter || isBlank(push))
            continue;
        ++pairs;
        residuals +=
            std::log(quarters[index].daily()) - persistence * std::log(quarters[index - 1].daily()) - push;
    }
    return whole >= fewestQuarters && pairs > 0 ? residuals / pairs / (1 - persistence) : blank;
}

class Projector {
public:
    Projector(const Homes& homes, const Options& options)
        : m_homes(homes), m_yearStart(firstQuarterOfYear(options.yearStartMonth)),
          m_use(homes.zones.names, homes.weather, options.yearStartMonth),
          m_counts(homes.zones.names, homes.reads.endQuarter - homes.reads.firstQuarter), m_actual(m_counts),
          m_modelled(m_counts) {}

    /// Returns how many properties it could forecast, and the smearing factor.
    std::pair<int, double> add(const ReadsFit& segment) {
        std::map<int, StationPaths> paths;
        std::map<std::array<int, 3>, std::pair<int, double>>
            cells; // Count and Σ exp(level), by zone, group and station.
        std::map<std::pair<int, int>, double> modelled; // By zone and period.
        double ratios = 0;
        double fitted = 0;
        int count = 0;
        for (const int property : segment.properties) {
            const int station = m_homes.stations[property];
            const int zone = m_homes.zones.ofRow[property];
            const StationPaths& path =
                paths.try_emplace(station, m_homes, segment.fit, quartersOf(station)).first->second;
            std::vector<QuarterUse> quarters = apportioned(m_homes.reads.of(property));
            std::erase_if(quarters, std::not_fn(isWholeQuarter));
            const double level = ownLevel(quarters, path, segment.fit.persistence(), m_homes.endOfFit);
            if (isBlank(level))
                continue;
            ++count;
            std::pair<int, double>& cell = cells[{zone, m_homes.groups.ofRow[property], station}];
            cell = {cell.first + 1, cell.second + std::exp(level)};
            for (const QuarterUse& part : quarters) {
                if (isBlank(path.pushes[part.quarter - path.first]))
                    continue;
                const int period = part.quarter - m_homes.reads.firstQuarter;
                const double litres = std::exp(level + path.past[part.quarter - path.first]);
                m_counts.add(zone, period, 1);
                m_actual.add(zone, period, part.daily());
                modelled[{zone, period}] += litres;
                ratios += part.quarter < m_homes.endOfFit ? part.daily() / litres : 0;
                fitted += part.quarter < m_homes.endOfFit ? 1 : 0;
            }
        }
        const double smearing = ratios / fitted;
        for (const auto& [key, litres] : modelled)
            m_modelled.add(key.first, key.second, smearing * litres);
        std::map<std::pair<int, int>, std::pair<int, Quarterly>> levels;
        for (const auto& [key, cell] : cells) {
            auto& [properties, sums] = levels[{key[0], key[1]}];
            const Quarterly litres = addWeatherUse(key[0], smearing * cell.second, paths.at(key[2]));
            properties += cell.first;
            std::ranges::transform(sums, litres, sums.begin(), std::plus());
        }
        for (const auto& [key, level] : levels) {
            const auto& [properties, sums] = level;
            m_levels.appendRow({m_homes.zones.names[key.first], m_homes.groups.names[key.second],
                                segment.fit.name, countCell(properties), annualMean(sums) / properties,
                                sums[0] / properties, sums[1] / properties, sums[2] / properties,
                                sums[3] / properties});
        }
        return {count, smearing};
    }

    std::vector<Table> tables() const {
        const QString unit = Tr::tr("l/property/day");
        Table hindcast = hindcastTable(unit, 1);
        Column properties(numberHeading("properties", Tr::tr("Properties"), 0));
        for (qsizetype zone = 0; zone < m_counts.zones().size(); ++zone) {
            for (int period = 0; period < m_counts.count(); ++period) {
                const int quarter = m_homes.reads.firstQuarter + period;
                if (const double count = m_counts.at(zone, period); count > 0) {
                    hindcast.appendRow({m_counts.zones()[zone], monthCell(3 * quarter),
                                        quarter < m_homes.endOfFit ? 0.0 : 1.0,
                                        m_actual.at(zone, period) / count,
                                        m_modelled.at(zone, period) / count});
                    properties.append(count);
                }
            }
        }
        const Table accuracy = accuracyTable(hindcast, unit);
        hindcast.addColumn(properties);
        std::vector<Table> all = m_use.tables();
        all.insert(all.begin(), {m_levels, hindcast, accuracy});
        return all;
    }

private:
    const StationQuarters& quartersOf(int station) {
        const bool replays = m_use.years.count() > 0;
        const int start = 4 * m_use.firstYear + m_yearStart;
        const int first = replays ? std::min(m_homes.reads.firstQuarter, start) : m_homes.reads.firstQuarter;
        const int end = std::max(m_homes.reads.endQuarter,
                                 replays ? start + 4 * static_cast<int>(m_use.years.count()) : 0);
        return m_stations.try_emplace(station, m_homes, station, first, end).first->second;
    }

    /// Returns the settled litres a day of properties whose exp(level) sum to `scale`.
    Quarterly addWeatherUse(int zone, double scale, const StationPaths& path) {
        const auto litresWith = [&](const Quarterly& effects) {
            Quarterly litres{};
            for (int quarter = 0; quarter < 4; ++quarter)
                litres[quarter] = scale * std::exp(path.settled[quarter] + effects[quarter]);
            return litres;
        };
        m_use.usual.add(zone, 0, annualMean(litresWith({})));
        for (qsizetype member = 0; member < m_use.members.count(); ++member)
            m_use.members.add(zone, member, annualMean(litresWith(path.memberEffects[member])));
        for (int year = 0; year < m_use.years.count(); ++year) {
            const int start = 4 * (m_use.firstYear + year) + m_yearStart;
            Quarterly effects{};
            for (int quarter = start; quarter < start + 4; ++quarter)
                effects[quarter % 4] = path.weatherEffect[quarter - path.first];
            m_use.years.add(zone, year, annualMean(litresWith(effects)));
        }
        return litresWith({});
    }

    const Homes& m_homes;
    int m_yearStart;
    WeatherUse m_use;
    ZoneSums m_counts;
    ZoneSums m_actual;
    ZoneSums m_modelled;
    std::map<int, StationQuarters> m_stations;
    Table m_levels{
        "levels",
        {textHeading("zone", Tr::tr("Zone")), textHeading("group", Tr::tr("Group")),
         textHeading("segment", Tr::tr("Segment")), numberHeading("properties", Tr::tr("Properties"), 0),
         numberHeading("litres", Tr::tr("Year (l/property/day)"), 1),
         numberHeading("q1", Tr::tr("Jan to Mar"), 1), numberHeading("q2", Tr::tr("Apr to Jun"), 1),
         numberHeading("q3", Tr::tr("Jul to Sep"), 1), numberHeading("q4", Tr::tr("Oct to Dec"), 1)}};
};

} // namespace

std::vector<Table> projectionTables(const Homes& homes, const std::vector<ReadsFit>& fits,
                                    const Options& options, const Place& place, Problems& problems) {
    Table segments(
        "segments",
        {textHeading("segment", Tr::tr("Segment")), numberHeading("properties", Tr::tr("Properties"), 0),
         numberHeading("reads", Tr::tr("Reads"), 0), numberHeading("zero_reads", Tr::tr("Zero reads"), 0),
         numberHeading("overlapping_reads", Tr::tr("Overlapping"), 0),
         numberHeading("unusable_reads", Tr::tr("Unusable"), 0),
         numberHeading("forecast_properties", Tr::tr("Properties forecast"), 0),
         numberHeading("smearing", Tr::tr("Smearing factor"), 4), textHeading("note", Tr::tr("Note"))});
    Projector projector(homes, options);
    qsizetype tooShort = 0;
    for (const ReadsFit& segment : fits) {
        if (options.gmm.progress && options.gmm.progress->cancelled())
            return {};
        size_t reads = 0;
        LeftOut leftOut;
        for (const int property : segment.properties) {
            reads += homes.reads.of(property).size();
            for (const auto kind : {&LeftOut::zero, &LeftOut::overlapping, &LeftOut::unusable})
                leftOut.*kind += homes.reads.leftOut[property].*kind;
        }
        const bool settles = segment.fit.settles();
        const auto [count, smearing] = settles ? projector.add(segment) : std::pair(0, blank);
        tooShort += settles ? std::ssize(segment.properties) - count : 0;
        segments.appendRow({segment.fit.name, countCell(segment.properties.size()), countCell(reads),
                            countCell(leftOut.zero), countCell(leftOut.overlapping),
                            countCell(leftOut.unusable), countCell(count), smearing,
                            segment.fit.gmm.ok() && !settles ? Tr::tr("Persistence is 1 or more in size.")
                                                             : failureOf(segment.fit).first});
    }
    if (tooShort > 0)
        problems.note(place,
                      Tr::tr("%1 properties have fewer than five whole quarters, so they are not forecast.")
                          .arg(tooShort));
    std::vector<Table> tables = projector.tables();
    tables.insert(tables.begin(), segments);
    return tables;
}

} // namespace tapcast::panel
