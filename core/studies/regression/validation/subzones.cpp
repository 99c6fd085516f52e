#include "core/studies/regression/validation/subzones.h"

#include "core/base/tr.h"
#include "core/studies/fields.h"
#include "core/studies/regression/columns.h"
#include "core/studies/regression/monitor/records.h"

namespace tapcast::regression {
namespace {

/// Each by status, unmeasured first; use is in litres a day.
struct AreaTotals {
    std::array<double, 2> homes{};
    std::array<double, 2> observed{};
    std::array<double, 2> modelled{};
    int zone = -1;

    double allHomes() const { return homes[0] + homes[1]; }
    double penetration() const { return homes[1] / allHomes(); }
};

std::optional<QList<double>> completeNumbers(const Table& table, const QString& name, Problems& problems) {
    const Column* column = monitorColumn(table, {name}, &problems);
    std::optional<QList<double>> values = column ? numbersOf(table, *column, problems) : std::nullopt;
    if (values)
        values = inUnit(name == u"phc"            ? "l/d"
                        : unitOf(*column) == u"%" ? "fraction"
                                                  : "units",
                        values, table, *column, problems);
    const Column* homes = monitorColumn(table, {"properties"});
    for (qsizetype row = 0; values && row < values->size(); ++row) {
        const bool unused = homes && !homes->isText() && homes->number(row) == 0;
        if ((isBlank(values->at(row)) && !unused) || (column == homes && values->at(row) < 0)) {
            problems.error(table.place(row, name), Tr::tr("This sub-zone has no usable %1.").arg(name),
                           Tr::tr("Fill it in, or take the row out."));
            return std::nullopt;
        }
    }
    return values;
}

std::optional<QList<double>> uncalibratedUse(const Table& table, const Coefficients& coefficients,
                                             Problems& problems) {
    QList<double> use(table.rowCount());
    bool complete = true;
    for (const Coefficient& term : coefficients.terms) {
        if (defaultsToZero(term.driver) && !monitorColumn(table, {term.driver}))
            continue;
        const std::optional<QList<double>> means = term.driver == drivers::intercept
                                                       ? QList<double>(use.size(), 1)
                                                       : completeNumbers(table, term.driver, problems);
        complete = complete && means;
        for (qsizetype row = 0; means && row < use.size(); ++row)
            use[row] += term.estimate * means->at(row);
    }
    return complete ? std::optional(use) : std::nullopt;
}

double calibratedUse(const AreaTotals& area, const AreaTotals& zone, const MeterCurve<double>& meter) {
    const double factor = zone.homes[0] > 0 ? zone.observed[0] / zone.modelled[0] : 1;
    if (area.homes[1] == 0)
        return factor * area.modelled[0];
    const double needed = (zone.modelled[1] - zone.observed[1] / factor) / zone.homes[1];
    const double coefficient =
        needed + heldCoefficient(meter, area.penetration()) - heldCoefficient(meter, zone.penetration());
    return factor * (area.modelled[0] + area.modelled[1] - area.homes[1] * coefficient);
}

} // namespace

std::optional<Table> validateSubzones(const Table& subzones, const Coefficients& coefficients,
                                      const MeterCurve<double>& meter, Problems& problems) {
    const Column* name = monitorColumn(subzones, {"subzone", "sub_zone"}, &problems);
    const Column* zone = monitorColumn(subzones, {"zone"}, &problems);
    const Column* status = monitorColumn(subzones, {"status"}, &problems);
    const std::optional<QList<double>> measured =
        status ? measuredOf(subzones, *status, problems) : std::nullopt;
    const std::optional<QList<double>> homes = completeNumbers(subzones, "properties", problems);
    const std::optional<QList<double>> phc = completeNumbers(subzones, "phc", problems);
    const std::optional<QList<double>> modelled = uncalibratedUse(subzones, coefficients, problems);
    if (!name || !zone || !measured || !homes || !phc || !modelled)
        return std::nullopt;

    const Groups areaNames = groupsOf(subzones, *name);
    const Groups zoneNames = groupsOf(subzones, *zone);
    std::vector<AreaTotals> areas(areaNames.names.size());
    std::vector<AreaTotals> zones(zoneNames.names.size());
    for (qsizetype row = 0; row < subzones.rowCount(); ++row) {
        const int area = areaNames.ofRow[row];
        const int parent = zoneNames.ofRow[row];
        const int side = measured->at(row) == 1 ? 1 : 0;
        if (area < 0 || parent < 0 || isBlank(measured->at(row)) || areas[area].homes[side] > 0 ||
            (areas[area].zone >= 0 && areas[area].zone != parent)) {
            problems.error(subzones.place(row),
                           Tr::tr("This row lacks its sub-zone, zone or status, or clashes with another."),
                           Tr::tr("Give each sub-zone one zone, and one row for each status."));
            return std::nullopt;
        }
        for (AreaTotals* totals : {&areas[area], &zones[parent]}) {
            totals->zone = parent;
            totals->homes[side] += homes->at(row);
            totals->observed[side] += homes->at(row) > 0 ? homes->at(row) * phc->at(row) : 0;
            totals->modelled[side] += homes->at(row) > 0 ? homes->at(row) * modelled->at(row) : 0;
        }
    }

    Table table("subzones", {textHeading("subzone", Tr::tr("Sub-zone")), textHeading("zone", Tr::tr("Zone")),
                             numberHeading("properties", Tr::tr("Homes"), 0),
                             numberHeading("penetration", Tr::tr("Meter penetration"), 3),
                             numberHeading("observed", Tr::tr("Observed (l/home/day)"), 1),
                             numberHeading("modelled", Tr::tr("Modelled (l/home/day)"), 1),
                             numberHeading("residual", Tr::tr("Residual (l/home/day)"), 1),
                             numberHeading("residual_pct", Tr::tr("Residual (%)"), 2)});
    for (int index = 0; index < areaNames.names.size(); ++index) {
        const AreaTotals& area = areas[index];
        const double observed = (area.observed[0] + area.observed[1]) / area.allHomes();
        const double expected = calibratedUse(area, zones[area.zone], meter) / area.allHomes();
        table.appendRow({areaNames.names[index], zoneNames.names[area.zone], area.allHomes(),
                         area.penetration(), observed, expected, observed - expected,
                         100 * (observed - expected) / expected});
    }
    return table;
}

} // namespace tapcast::regression
