#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"

namespace tapcast {

void resolveBaseReturns(Resolver& resolver) {
    Inputs& inputs = resolver.inputs;
    const Table& table = resolver.project.table(tables::annualReturn);
    const Column& years = table.column("year");
    const auto rows = rowsByZone(table, inputs);
    for (size_t index = 0; index < inputs.zones.size(); ++index) {
        ZoneInputs& zone = inputs.zones[index];
        bool found = false;
        for (const qsizetype row : rows[index]) {
            if (years.number(row) != inputs.baseYear)
                continue;
            found = true;
            zone.base.at(table.column("status").text(row) == u"measured" ? Measured : Unmeasured) = {
                table.column("properties").number(row), table.column("population").number(row),
                table.column("ml_d").number(row)};
        }

        Place place = table.place();
        place.zone = zone.name;
        const QString year = inputs.yearText(inputs.baseYear);
        const bool noMeasured = zone.base[Measured].homes == 0;
        const bool noUnmeasured = zone.base[Unmeasured].homes == 0;
        if (!found)
            resolver.problems.error(
                place, Tr::tr("There is no annual return for the base year, %1.").arg(year),
                Tr::tr("Add its measured and unmeasured rows, or change base_year. If the "
                       "zone's name is mistyped in another table, correct it there."),
                year);
        else if (noMeasured && noUnmeasured)
            resolver.problems.error(place, Tr::tr("The zone has no homes in the base year, %1.").arg(year),
                                    Tr::tr("Enter its properties, or remove the zone."), year);
        else if ((noMeasured || noUnmeasured) && !usesPanel(resolver.settings, zone.name))
            resolver.problems.warn(
                place,
                noMeasured ? Tr::tr("There are no measured homes in %1, so measured cohorts take the "
                                    "unmeasured calibration factor.")
                                 .arg(year)
                           : Tr::tr("There are no unmeasured homes in %1, so every cohort takes the measured "
                                    "calibration factor.")
                                 .arg(year),
                Tr::tr("If there are some, add their row."));
    }
}

} // namespace tapcast
