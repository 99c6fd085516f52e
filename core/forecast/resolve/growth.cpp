#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"
#include "core/forecast/stages/rebase.h"

#include <QMap>

#include <algorithm>

namespace tapcast {
namespace {

/// One zone's rows of the growth forecast that it uses.
class ZoneGrowth {
public:
    ZoneGrowth(Resolver& resolver, ZoneInputs& zone, std::vector<qsizetype> rows)
        : m_resolver(resolver), m_inputs(resolver.inputs), m_table(resolver.project.table(tables::growth)),
          m_years(m_table.column("year")), m_zone(zone),
          m_forecast(resolver.chosenName("growth", {zone.name})), m_rows(std::move(rows)) {
        const Column& forecasts = m_table.column("forecast");
        const int code = forecasts.codeOf(m_forecast);
        std::erase_if(m_rows,
                      [&](qsizetype row) { return forecasts.code(row) != code || m_years.isBlank(row); });
        std::ranges::sort(m_rows, {}, [this](qsizetype row) { return m_years.number(row); });
        const qsizetype option = rebaseNames().indexOf(resolver.settings.text("rebase", {zone.name}));
        m_option = static_cast<Rebase>(std::max<qsizetype>(option, 0));
    }

    int lastYear() const { return static_cast<int>(m_years.number(m_rows.back())); }

    bool coversBaseYear() const {
        const QString base = m_inputs.yearText(m_inputs.baseYear);
        if (m_rows.empty())
            return refuse(
                m_forecast.isEmpty()
                    ? Tr::tr("The zone has no growth forecast.")
                    : Tr::tr("The zone has no rows in growth forecast \"%1\".").arg(m_forecast),
                Tr::tr("Add its population and properties for %1 and at least one later year.").arg(base));
        if (m_years.number(m_rows.front()) > m_inputs.baseYear)
            return refuse(Tr::tr("Growth forecast \"%1\" starts after the base year.").arg(m_forecast),
                          Tr::tr("Add a row for %1 or an earlier year.").arg(base));
        if (lastYear() <= m_inputs.baseYear)
            return refuse(Tr::tr("Growth forecast \"%1\" has no year after the base year.").arg(m_forecast),
                          Tr::tr("Add a row for a year after %1.").arg(base));
        return true;
    }

    void resolve() {
        const auto& base = m_zone.base;
        const double homes = base[Unmeasured].homes + base[Measured].homes;
        resolveCount("properties", homes, m_zone.growthHomes, m_zone.homes);
        resolveCount("population", base[Unmeasured].people + base[Measured].people, m_zone.growthPeople,
                     m_zone.people);
        const double step = m_zone.growthHomes.front() - homes;
        if (m_option == Rebase::None && homes > 0 && std::abs(step) >= 1) {
            Place place = m_resolver.settings.place("rebase", {m_zone.name});
            place.zone = m_zone.name;
            const QString message =
                step > 0
                    ? Tr::tr("Without rebasing, the forecast's step of %1 homes is booked as new homes.")
                    : Tr::tr("Without rebasing, the forecast's step of %1 homes is booked as homes lost.");
            m_resolver.problems.warn(
                place, message.arg(formatRounded(std::abs(step), 0)),
                Tr::tr("Choose another rebasing option to join it to the annual return."));
        }
    }

private:
    Place place() const {
        Place where = m_table.place();
        where.zone = m_zone.name;
        return where;
    }

    bool refuse(const QString& message, const QString& remedy) const {
        m_resolver.problems.error(place(), message, remedy, m_forecast);
        return false;
    }

    void resolveCount(const QString& column, double reported, std::vector<double>& growth,
                      std::vector<RebasedCount>& counts) const {
        std::vector<GrowthPoint> points;
        points.reserve(m_rows.size());
        const Column& given = m_table.column(column);
        for (const qsizetype row : m_rows)
            points.push_back({static_cast<int>(m_years.number(row)), given.number(row)});
        growth = yearlyGrowth(points, m_inputs.baseYear, m_inputs.horizon);
        counts = rebase(growth, lastYear() - m_inputs.baseYear, m_option);
        // A blank or negative cell has an error of its own.
        if (reported > 0 &&
            std::ranges::all_of(points, [](const GrowthPoint& point) { return point.count >= 0; }))
            checkCount(column, reported, growth.front(), counts);
    }

    void checkCount(const QString& column, double reported, double forecast,
                    const std::vector<RebasedCount>& counts) const {
        const double ratio = forecast / reported;
        if (ratio < 0.8 || ratio > 1.25) {
            const bool slip = ratio == 0 || (m_option != Rebase::Full && (ratio < 0.01 || ratio > 100));
            m_resolver.problems.add(
                {slip ? Severity::Error : Severity::Warning, place(),
                 Tr::tr("In the base year, growth forecast \"%1\" has %2 of %3 and the annual return has %4.")
                     .arg(m_forecast, column, formatRounded(forecast, 0), formatRounded(reported, 0)),
                 Tr::tr("Check that both cover the same area and count in units, not thousands."),
                 m_forecast});
            if (slip)
                return;
        }
        const auto gone = std::ranges::find_if(
            counts, [reported](const RebasedCount& count) { return !(rebased(count, reported) > 0); });
        if (gone != counts.end())
            refuse(
                Tr::tr("Growth forecast \"%1\" leaves the zone without %2 in %3.")
                    .arg(m_forecast, column, m_inputs.yearText(m_inputs.baseYear + (gone - counts.begin()))),
                Tr::tr("Give the forecast later years, or choose an earlier final year."));
    }

    Resolver& m_resolver;
    const Inputs& m_inputs;
    const Table& m_table;
    const Column& m_years;
    ZoneInputs& m_zone;
    QString m_forecast;
    std::vector<qsizetype> m_rows;
    Rebase m_option = Rebase::BaseYear;
};

} // namespace

void resolveGrowth(Resolver& resolver) {
    Inputs& inputs = resolver.inputs;
    const Table& table = resolver.project.table(tables::growth);
    auto rows = rowsByZone(table, inputs);
    QMap<int, QStringList> endingEarly;
    for (size_t index = 0; index < inputs.zones.size(); ++index) {
        ZoneGrowth growth(resolver, inputs.zones[index], std::move(rows[index]));
        if (!growth.coversBaseYear())
            continue;
        growth.resolve();
        if (growth.lastYear() < inputs.finalYear)
            endingEarly[growth.lastYear()] << inputs.zones[index].name;
    }
    for (auto each = endingEarly.cbegin(); each != endingEarly.cend(); ++each)
        resolver.problems.warn(table.place(),
                               Tr::tr("The growth forecast for %1 ends in %2, and is continued at the mean "
                                      "yearly step of its last five years.")
                                   .arg(listZones(each.value()), inputs.yearText(each.key())),
                               Tr::tr("Add later years if you have them."));
}

} // namespace tapcast
