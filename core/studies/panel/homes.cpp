#include "core/studies/panel/homes.h"

#include "core/base/tr.h"
#include "core/studies/econometric/rules.h"

#include <algorithm>

namespace tapcast::panel {
namespace {

using namespace econometric;

/// A row for each property that has reads, blank for those in `unlisted`.
Table attributesOf(const Table& listed, const Reads& reads, const Options& options,
                   std::vector<bool>& unlisted, Problems& problems) {
    const QStringList usual = {"property", "property_id", "id", "location", "account"};
    const Column* id =
        columnOf(listed, {options.id.isEmpty() ? usual : QStringList{options.id} + usual}, problems);
    if (!id)
        return {};
    const Groups names = regression::groupsOf(listed, *id);
    QHash<QString, qsizetype> rowOf;
    for (qsizetype row = 0; row < listed.rowCount(); ++row) {
        if (names.ofRow[row] < 0)
            continue;
        const QString& name = names.names[names.ofRow[row]];
        if (rowOf.contains(name)) {
            problems.error(listed.place(row, id->name()),
                           Tr::tr("The property %1 is listed twice.").arg(name),
                           Tr::tr("Remove one of the two."), name);
            return {};
        }
        rowOf.insert(name, row);
    }
    QList<qsizetype> rows;
    for (qsizetype property = 0; property < reads.properties.size(); ++property) {
        rows << rowOf.value(reads.properties[property], listed.rowCount());
        unlisted[property] = rows.back() == listed.rowCount();
    }
    Table padded = listed;
    padded.appendRow({});
    return padded.selected(rows);
}

Groups dwellingGroups(const Table& attributes, const Options& options, Problems& problems) {
    if (options.groupBy.isEmpty())
        return groupsOr(attributes, columnOf(attributes, {{"group"}, {}, {}, true}, problems), everything);
    std::vector<Groups> parts;
    for (const QString& name : options.groupBy)
        parts.push_back(groupsOr(attributes, columnOf(attributes, {.chosen = name}, problems), "-"));
    Column joined({"group"});
    for (qsizetype row = 0; row < attributes.rowCount(); ++row) {
        QStringList words;
        for (const Groups& part : parts)
            words << part.names[part.ofRow[row]];
        joined.append(words.join(' '));
    }
    return regression::groupsOf(attributes, joined);
}

std::optional<Segmentation> segmentationOf(const Table& attributes, const Table& rules,
                                           const Options& options, Problems& problems) {
    if (!options.by.isEmpty()) {
        const Column* column = columnOf(attributes, {.chosen = options.by}, problems);
        return column ? std::optional(Segmentation{regression::groupsOf(attributes, *column)}) : std::nullopt;
    }
    if (rules.isEmpty() && !options.preset)
        return Segmentation{groupsOr(attributes, nullptr, everything)};
    return segmentsOf(attributes, rules.isEmpty() ? residentialPreset() : rules, problems);
}

void listUnmatched(Homes& homes, const Segmentation& segmentation, const std::vector<bool>& unlisted,
                   const Place& place, Problems& problems) {
    homes.unmatched = Table("unmatched", {textHeading("property", Tr::tr("Property")),
                                          numberHeading("matches", Tr::tr("Segments matched"), 0),
                                          textHeading("note", Tr::tr("Note"))});
    std::array<QStringList, 2> names;
    for (qsizetype property = 0; property < homes.reads.properties.size(); ++property) {
        int& segment = homes.segments.ofRow[property];
        if (segment >= 0 && !unlisted[property])
            continue;
        segment = -1;
        const auto tie = segmentation.ties.find(property);
        const QStringList matches =
            tie == segmentation.ties.end() || unlisted[property] ? QStringList() : tie->second;
        names[matches.isEmpty() ? 0 : 1] << homes.reads.properties[property];
        homes.unmatched.appendRow(
            {homes.reads.properties[property], countCell(matches.size()),
             unlisted[property] ? Tr::tr("Not in the properties table") : matches.join(", ")});
    }
    const std::array messages = {Tr::tr("Properties that match no segment are left out: %1."),
                                 Tr::tr("Properties that match several segments are left out: %1.")};
    for (size_t kind = 0; kind < names.size(); ++kind) {
        if (!names[kind].isEmpty())
            problems.add({homes.unmatched.rowCount() == homes.reads.properties.size() ? Severity::Error
                                                                                      : Severity::Warning,
                          place, messages[kind].arg(someOf(names[kind])),
                          Tr::tr("Mend the rules or the properties. The table unmatched lists them all.")});
    }
}

void findStations(Homes& homes, const Table& attributes, Problems& problems) {
    const Groups named =
        groupsOr(attributes, columnOf(attributes, {{"station", "cell"}, {}, {}, true}, problems), {});
    homes.stations.assign(attributes.rowCount(), -1);
    std::map<std::pair<int, int>, int> known;
    for (size_t property = 0; property < homes.stations.size() && !homes.weather.stations.empty();
         ++property) {
        if (homes.segments.ofRow[property] < 0)
            continue;
        const auto [entry, added] = known.try_emplace({named.ofRow[property], homes.zones.ofRow[property]});
        if (added)
            entry->second = homes.weather.stationFor(named.names[entry->first.first],
                                                     homes.zones.names[entry->first.second]);
        if (entry->second < 0)
            return problems.error(attributes.place(),
                                  Tr::tr("The weather table has no station for the property %1.")
                                      .arg(homes.reads.properties[property]),
                                  Tr::tr("Give each property a station that the weather table names, or name "
                                         "the stations after the zones."));
        homes.stations[property] = entry->second;
    }
}

} // namespace

std::vector<std::vector<int>> Homes::propertiesBySegment() const {
    std::vector<std::vector<int>> members(segments.names.size());
    for (int property = 0; property < std::ssize(segments.ofRow); ++property) {
        if (segments.ofRow[property] >= 0)
            members[segments.ofRow[property]].push_back(property);
    }
    return members;
}

std::optional<Homes> homesOf(const Table& data, const SideTables& tables, const Options& options,
                             Problems& problems) {
    std::optional<Reads> reads = readsOf(data, options, problems);
    if (!reads)
        return std::nullopt;
    Homes homes{std::move(*reads), weatherOf(tables.weather, tables.climate, true, problems),
                Prices(tables.prices, problems)};
    std::vector<bool> unlisted(homes.reads.properties.size());
    const Table attributes = tables.properties.columnCount() > 0
                                 ? attributesOf(tables.properties, homes.reads, options, unlisted, problems)
                                 : data.selected(homes.reads.firstRows);
    if (problems.hasErrors())
        return std::nullopt;
    homes.zones =
        groupsOr(attributes, columnOf(attributes, {zoneHeadings, {}, {}, true}, problems), allZones);
    homes.groups = dwellingGroups(attributes, options, problems);
    const std::optional<Segmentation> segmentation =
        segmentationOf(attributes, tables.rules, options, problems);
    if (!segmentation)
        return std::nullopt;
    homes.segments = segmentation->segments;
    listUnmatched(homes, *segmentation, unlisted, attributes.place(), problems);
    findStations(homes, attributes, problems);
    homes.endOfFit = homes.reads.endQuarter - options.holdout;
    return problems.hasErrors() ? std::nullopt : std::optional(std::move(homes));
}

} // namespace tapcast::panel
