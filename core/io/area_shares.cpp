#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/io/local_authorities.h"
#include "core/io/reading/kinds.h"
#include "core/io/values/number_text.h"

namespace tapcast {

using namespace io;

namespace {

/// Shares rounded to three decimals may sum to a little over one.
constexpr double whole = 1.002;

struct Share {
    int area = 0;
    QString zone;
    double share = 1;
    Place place;
};

/// By code or name; "Bristol" also finds "Bristol, City of".
std::optional<int> findArea(const std::vector<Area>& areas, const QString& name, const Place& place,
                            Problems& problems) {
    const QString key = headingKey(name);
    QStringList names;
    QList<int> exact;
    QList<int> loose;
    for (int index = 0; index < std::ssize(areas); ++index) {
        const Area& area = areas[index];
        names << area.name;
        if (!key.isEmpty() && (key == headingKey(area.code) || key == headingKey(area.name)))
            exact << index;
        else if (key == headingKey(area.name.section(',', 0, 0).section('(', 0, 0)))
            loose << index;
    }
    const QList<int>& found = exact.isEmpty() ? loose : exact;
    if (found.isEmpty())
        problems.error(place, Tr::tr("The projections have no area \"%1\".").arg(name), suggest(name, names),
                       name);
    else if (found.size() > 1)
        problems.error(place, Tr::tr("Several areas are called \"%1\".").arg(name), Tr::tr("Give its code."),
                       name);
    return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

std::vector<Share> resolve(const std::vector<Area>& areas, const Table& given, Problems& problems) {
    const Table table = schemaOfKind(kinds::shares)->conform(given);
    std::vector<Share> shares;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const Place place = table.place(row, "area");
        const std::optional<int> area = findArea(areas, table.column("area").text(row), place, problems);
        const double share = table.column("share").isBlank(row) ? 1 : table.column("share").number(row);
        if (share < 0 || share > 1) {
            problems.error(table.place(row, "share"), Tr::tr("%1 is not a share.").arg(formatNumber(share)),
                           Tr::tr("Enter a fraction from 0 to 1, or a percentage with its % sign."),
                           formatNumber(share));
        } else if (table.column("zone").isBlank(row)) {
            problems.error(table.place(row, "zone"), Tr::tr("This cell is empty."), Tr::tr("Name the zone."));
        } else if (area && (areas[*area].population.empty() || areas[*area].households.empty())) {
            problems.error(place,
                           Tr::tr("The projections do not give both people and households for %1.")
                               .arg(areas[*area].name),
                           Tr::tr("Use the areas within it."));
        } else if (area) {
            shares.push_back({*area, table.column("zone").text(row), share, place});
        }
    }
    return shares;
}

void checkOverlaps(const std::vector<Area>& areas, const std::vector<Share>& shares, Problems& problems) {
    std::vector<double> givenOut(areas.size());
    for (const Share& each : shares) {
        givenOut[each.area] += each.share;
        if (givenOut[each.area] > whole) {
            problems.error(each.place,
                           Tr::tr("The shares of %1 add up to %2.")
                               .arg(areas[each.area].name, formatNumber(withoutNoise(givenOut[each.area]))),
                           Tr::tr("Make them add up to 1 or less."));
        }
    }
    for (const Share& each : shares) {
        double total = givenOut[each.area];
        for (int above = areas[each.area].parent; above >= 0; above = areas[above].parent) {
            total += givenOut[above];
            if (givenOut[above] > 0) {
                problems.add(
                    {total > whole ? Severity::Error : Severity::Warning, each.place,
                     Tr::tr("%1 lies within %2, which is also used, so its people may be counted twice.")
                         .arg(areas[each.area].name, areas[above].name),
                     Tr::tr("Use either the larger area or its districts.")});
            }
        }
    }
}

void addZone(const std::vector<Area>& areas, const std::vector<Share>& shares, const QString& forecast,
             Table& growth) {
    for (const auto& each : areas[shares.front().area].households) {
        const int year = each.first;
        const auto valueOf = [year](const std::map<int, double>& series) {
            return series.contains(year) ? series.at(year) : blank;
        };
        double people = 0;
        double homes = 0;
        for (const Share& share : shares) {
            people += share.share * valueOf(areas[share.area].population);
            homes += share.share * valueOf(areas[share.area].households);
        }
        if (!isBlank(people + homes))
            growth.appendRow({forecast, shares.front().zone, static_cast<double>(year), withoutNoise(people),
                              withoutNoise(homes)});
    }
}

} // namespace

std::optional<Table> growthFromShares(const AreaProjections& projections, const Table& shares,
                                      const QString& forecast, Problems& problems) {
    Problems found;
    const std::vector<Share> resolved = resolve(projections.areas, shares, found);
    checkOverlaps(projections.areas, resolved, found);
    problems.add(found);
    if (found.hasErrors())
        return std::nullopt;
    Table growth = findSchema(tables::growth)->emptyTable();
    for (const QString& zone : schemaOfKind(kinds::shares)->conform(shares).column("zone").distinct()) {
        std::vector<Share> ofZone = resolved;
        std::erase_if(ofZone, [&zone](const Share& each) { return each.zone != zone; });
        addZone(projections.areas, ofZone, forecast, growth);
    }
    return growth;
}

} // namespace tapcast
