#include "core/forecast/factors/basins.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/project/weather_tables.h"

namespace tapcast {
namespace {

using RowsByPercentile = std::map<double, qsizetype>;

/// `percentile` lies within those given.
void addShare(BasinUplift& total, double share, const Column& uplifts, const RowsByPercentile& rows,
              double percentile) {
    const auto above = rows.lower_bound(percentile);
    double value = uplifts.number(above->second);
    if (above->first > percentile) {
        const auto below = std::prev(above);
        value = std::lerp(uplifts.number(below->second), value,
                          (percentile - below->first) / (above->first - below->first));
    }
    total.value += share * value;
    if (rows.size() > 1)
        total.halfWidth +=
            share * 50 *
            std::abs(uplifts.number(rows.rbegin()->second) - uplifts.number(rows.begin()->second)) /
            (rows.rbegin()->first - rows.begin()->first);
}

} // namespace

ClimateBasins::ClimateBasins(Resolver& resolver)
    : m_settings(resolver.settings), m_basins(resolver.project.table(tables::climateBasins)) {
    const Table& coverage = resolver.project.table(tables::climateCoverage);
    readBasins(resolver.problems);
    readCoverage(coverage, resolver.problems);
    if (!coverage.isEmpty())
        reviewZoneNames(coverage, resolver.project.zones(), resolver.problems);
    else if (!m_basins.isEmpty())
        resolver.problems.warn(coverage.place(),
                               Tr::tr("No zone lies in a basin, so the basins are not used."),
                               Tr::tr("Give each zone's basins and their shares."));
}

void ClimateBasins::readBasins(Problems& problems) {
    const Range allowed = m_settings.catalogue().spec("climate.annual").range;
    for (qsizetype row = 0; row < m_basins.rowCount(); ++row) {
        const double percentile = m_basins.column("percentile").number(row);
        if (percentile > 100 || (percentile > 0 && percentile < 1))
            problems.error(m_basins.place(row, "percentile"), Tr::tr("This is not a percentile."),
                           Tr::tr("Enter 1 to 100: the median is 50."), formatNumber(percentile));
        for (const char* column : {"annual", "peak"}) {
            const double uplift = m_basins.column(column).number(row);
            if (!isBlank(uplift) && !allowed.holds(uplift))
                problems.error(m_basins.place(row, column),
                               Tr::tr("This changes demand by %1%.").arg(formatRounded(100 * uplift, 0)),
                               Tr::tr("Enter a fraction: 0.0092 is 0.92%."), formatNumber(uplift));
        }
        if (!isBlank(percentile))
            m_rowsByPercentile[m_basins.column("basin").text(row)][percentile] = row;
    }
}

void ClimateBasins::readCoverage(const Table& table, Problems& problems) {
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const QString& zone = table.column("zone").text(row);
        const Cover cover{table.column("basin").text(row), table.column("share").number(row)};
        if (!cover.basin.isEmpty() && !m_rowsByPercentile.contains(cover.basin))
            problems.error(table.place(row, "basin"),
                           Tr::tr("The climate basins table has no \"%1\".").arg(cover.basin),
                           suggest(cover.basin, m_basins.column("basin").distinct()), cover.basin);
        else if (!cover.basin.isEmpty() && cover.share > 0)
            m_coverage[zone == companyName ? QString() : zone].push_back(cover);
    }
}

std::optional<ZoneClimate> ClimateBasins::of(const QString& zone, FactorFindings& findings) const {
    const std::vector<Cover> covers = m_coverage.value(zone, m_coverage.value(QString()));
    if (covers.empty()) {
        if (!m_coverage.isEmpty())
            findings.warn(zone, {.table = tables::climateCoverage},
                          Tr::tr("There is no basin coverage, so the default climate uplifts are used."),
                          Tr::tr("Add its basins, or a row with a blank zone."));
        return std::nullopt;
    }
    double sum = 0;
    for (const Cover& cover : covers)
        sum += cover.share;
    if (std::abs(sum - 1) > 1e-6)
        findings.warn(
            zone, {.table = tables::climateCoverage},
            Tr::tr("The basins' shares add up to %1, and are scaled to 1.").arg(formatRounded(sum, 3)),
            Tr::tr("Make them add up to 1."));

    const double typed = m_settings.number("climate.percentile", {zone});
    const double asked = isBlank(typed) ? 50 : typed;
    ZoneClimate climate;
    QStringList parts;
    for (const Cover& cover : covers) {
        const RowsByPercentile& rows = *m_rowsByPercentile.constFind(cover.basin);
        const double percentile = std::clamp(asked, rows.begin()->first, rows.rbegin()->first);
        if (percentile != asked)
            findings.warn(zone, {.key = "climate.percentile"},
                          Tr::tr("The %1 basin's percentiles do not reach P%2, so P%3 is used.")
                              .arg(cover.basin, formatNumber(asked), formatNumber(percentile)),
                          Tr::tr("Add that percentile to the climate basins table."));
        addShare(climate.annual, cover.share / sum, m_basins.column("annual"), rows, percentile);
        addShare(climate.peak, cover.share / sum, m_basins.column("peak"), rows, percentile);
        parts << Tr::tr("%1% %2 at P%3")
                     .arg(formatRounded(100 * cover.share / sum, 0), cover.basin, formatNumber(percentile));
    }
    climate.origin = Tr::tr("the basin table: %1").arg(parts.join(", "));
    return climate;
}

} // namespace tapcast
