#include "core/forecast/system/balance.h"

#include "core/base/tr.h"
#include "core/forecast/engine.h"
#include "core/forecast/headroom.h"
#include "core/forecast/stages/cohort_split.h"
#include "core/forecast/stages/overlays.h"

namespace tapcast {

double heldValue(const DatedSeries& series, const double* values, int year) {
    return series.empty() ? 0 : stages::overlayUplift(series, values, std::max(year, series.front().year));
}

const QStringList& balanceLineNames() {
    static const QStringList names = {"measured_household",   "metered_non_household",
                                      "unmeasured_household", "unmetered_non_household",
                                      "unbilled_metered",     "unbilled_unmetered",
                                      "recycled_top_up",      "under_registration",
                                      "unauthorised",         "real_losses"};
    return names;
}

QString balanceLineLabel(int line) {
    const std::array labels = {Tr::tr("Measured households"),   Tr::tr("Metered non-households"),
                               Tr::tr("Unmeasured households"), Tr::tr("Unmetered non-households"),
                               Tr::tr("Unbilled metered"),      Tr::tr("Unbilled unmetered"),
                               Tr::tr("Recycled top-up"),       Tr::tr("Meter under-registration"),
                               Tr::tr("Unauthorised use"),      Tr::tr("Real losses")};
    return labels.at(line);
}

NonHouseholdUse nonHouseholdUse(const Inputs& inputs, int zone, const double* values, int year) {
    const ZoneSystem& own = inputs.system->zones[zone];
    const int step = year - inputs.baseYear;
    NonHouseholdUse use{.largeUsers = own.largeUsers[step], .other = values[own.other]};
    if (!own.model)
        return use;
    const NonHouseholdModel& model = *own.model;
    use.modelled = model.metered[step];
    use.unmetered = model.unmetered[step];
    use.climate = 1 + values[model.climate];
    use.error = 1 + values[model.error];
    use.bias = values[model.bias];
    const double change = model.priceRatio * (1 + stages::overlayUplift(own.priceChange, values, year)) - 1;
    use.price = std::max(1 + values[model.elasticity] * change, 0.0);
    if (!model.densification.empty()) {
        const ZoneErrors& errors = inputs.zones[zone].errors;
        use.densification = model.densification[step] * stages::errorFactor(values[errors.population],
                                                                            errors.spreads[step].population,
                                                                            stages::leastGrowthFactor);
    }
    return use;
}

BalanceRule::BalanceRule(const Forecast& central, const Slice& slice, int year)
    : m_inputs(central.inputs()), m_slice(slice), m_year(year),
      m_firstZone(central.rangesOf(slice).firstZone) {
    for (int zone = m_firstZone; zone < central.rangesOf(slice).endZone; ++zone)
        m_yields.push_back(yieldOf(central, zone, year).nonHousehold);
}

Balance BalanceRule::operator()(const double* values, double measuredMlD, double unmeasuredMlD,
                                double people) const {
    using enum BalanceLine;
    const SystemInputs& system = *m_inputs.system;
    Balance balance{.people = people};
    balance[MeasuredHouseholds] = measuredMlD;
    balance[UnmeasuredHouseholds] = unmeasuredMlD;
    for (int index = 0; index < std::ssize(m_yields); ++index) {
        const ZoneSystem& zone = system.zones[m_firstZone + index];
        const NonHouseholdUse use = nonHouseholdUse(m_inputs, m_firstZone + index, values, m_year);
        const double factor =
            m_slice.planning == Planning::Nyaa
                ? 1
                : values[m_slice.planning == Planning::Dyaa ? zone.dryFactor : zone.peakFactor];
        const double scale = use.climate * use.densification * use.error;
        const double metered = use.modelled * scale * use.price + use.largeUsers + use.other + use.bias;
        balance[MeteredNonHouseholds] += std::max(metered * factor - m_yields[index], 0.0);
        balance[UnmeteredNonHouseholds] += use.unmetered * scale * factor;
        balance[UnbilledMetered] += values[zone.unbilledMetered];
        balance[UnbilledUnmetered] += values[zone.unbilledUnmetered];
        balance[RecycledTopUp] +=
            heldValue(zone.recycledProperties, values, m_year) * values[zone.topUp] / litresPerMegalitre;
        balance[RealLosses] += heldValue(zone.realLosses, values, m_year);
    }
    balance[UnderRegistration] =
        values[system.underRegistration] * (balance[MeasuredHouseholds] + balance[MeteredNonHouseholds]);
    const double share = values[system.unauthorised];
    balance[Unauthorised] = balance.input() * share / (1 - share);
    if (const Supply& supply = system.supplies[m_slice.zone][static_cast<size_t>(m_slice.planning)];
        !supply.available.empty()) {
        balance.available = supply.available[m_year - m_inputs.baseYear];
        balance.headroom = supply.headroom[m_year - m_inputs.baseYear];
    }
    return balance;
}

Balance balanceOf(const Forecast& forecast, const Slice& slice, int year) {
    const Totals& measured = forecast.at({slice.zone, forecast.measured(), slice.planning}, year);
    const Totals& unmeasured = forecast.at({slice.zone, unmeasuredCohort, slice.planning}, year);
    return BalanceRule(forecast, slice, year)(forecast.values().data(), measured.mlD, unmeasured.mlD,
                                              measured.people + unmeasured.people);
}

std::optional<int> firstDeficit(const Forecast& forecast, const Slice& slice) {
    for (int year = forecast.inputs().baseYear; year <= forecast.inputs().finalYear; ++year) {
        if (balanceOf(forecast, slice, year).surplus() < 0)
            return year;
    }
    return std::nullopt;
}

Forecast underWeather(const Forecast& central, const WeatherCase& weather) {
    std::vector<double> values = central.values();
    for (const auto& [id, value] : weather.values)
        values[id] = value;
    // Only a cancelled run gives nothing.
    return runEngine(central.sharedInputs(), {values, central.target}).value_or(central);
}

} // namespace tapcast
