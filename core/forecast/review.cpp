#include "core/forecast/review.h"

#include "core/base/tr.h"
#include "core/forecast/headroom.h"
#include "core/forecast/system/balance.h"
#include "core/project/cohorts.h"
#include "core/project/setting_spec.h"

namespace tapcast {
namespace {

constexpr Range usualCalibration{0.7, 1.4};
constexpr Range usualOccupancy{1.2, 4};
/// What a model of no water at all, or a measured total that optants alone exceed, falls outside.
constexpr Range possibleCalibration{1e-9, 1e9};

void reviewCalibration(const Forecast& forecast, int zone, Problems& problems) {
    const Inputs& inputs = forecast.inputs();
    const Place place{.table = tables::annualReturn, .zone = forecast.zones()[zone]};
    for (int cohort = 0; cohort < forecast.measured(); ++cohort) {
        const CohortInputs& own = inputs.zones[zone].cohorts[cohort];
        const bool hasOwnFactor =
            cohort <= existingCohort || (own.calibratedAsSwitch && !own.switches.empty());
        const double factor = forecast.records[zone].calibration[cohort];
        if (!hasOwnFactor || usualCalibration.holds(factor))
            continue;
        const QString name = cohort == existingCohort ? measuredGroup : forecast.cohorts()[cohort];
        if (possibleCalibration.holds(factor))
            problems.warn(place,
                          Tr::tr("The calibration factor of %1 homes is %2, outside the usual 0.7 to 1.4.")
                              .arg(name, formatRounded(factor, 3)),
                          Tr::tr("Check the annual return and the micro-component values."));
        else
            problems.error(
                place, Tr::tr("The model of %1 homes cannot be matched to the annual return.").arg(name),
                Tr::tr("Check that its micro-components use some water, and the base-year shares."));
    }
}

void reviewRegression(const Forecast& forecast, int zone, Problems& problems) {
    const Inputs& inputs = forecast.inputs();
    const Place place{.key = "coefficients", .zone = forecast.zones()[zone]};
    const double factor = forecast.records[zone].calibration[unmeasuredCohort];
    if (!possibleCalibration.holds(factor))
        return problems.error(
            place, Tr::tr("The regression gives no use in the base year, so it cannot be calibrated."),
            Tr::tr("Check the coefficients and the demographics."));
    if (!usualCalibration.holds(factor))
        problems.warn(place,
                      Tr::tr("The calibration factor is %1, outside the usual 0.7 to 1.4.")
                          .arg(formatRounded(factor, 3)),
                      Tr::tr("Check the annual return, the coefficients and the demographics."));
    for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
        for (int cohort = 0; cohort < forecast.measured(); ++cohort) {
            if (const Totals& totals = forecast.at({zone, cohort}, year);
                !totals.isEmpty() && totals.mlD + totals.optionsMlD <= 0)
                return problems.warn(
                    place,
                    Tr::tr("In %1 the regression first leaves %2 homes no use, so theirs stops at 0.")
                        .arg(inputs.yearText(year), forecast.cohorts()[cohort]),
                    Tr::tr("Check the meter coefficient and the demographics."));
        }
    }
}

/// The panel model is not calibrated, so a slip of unit would otherwise pass.
void reviewPanel(const Forecast& forecast, int zone, const PanelInputs& model, Problems& problems) {
    const BaseReturn& measured = forecast.inputs().zones[zone].base[Measured];
    const double reported = measured.mlD * litresPerMegalitre / measured.homes;
    if (std::abs(model.litres.front() / reported - 1) > 0.15)
        problems.warn(
            {.key = "panel.study", .zone = forecast.zones()[zone]},
            Tr::tr("In the base year the panel model gives %1 l/home/day, and the measured return %2. It is "
                   "not calibrated.")
                .arg(formatRounded(model.litres.front(), 0), formatRounded(reported, 0)),
            Tr::tr("Check the study's unit of volume, its sample of properties and the dwellings table."));
}

void reviewOccupancy(const Forecast& forecast, int zone, Problems& problems) {
    const Inputs& inputs = forecast.inputs();
    for (int cohort = 0; cohort < forecast.measured(); ++cohort) {
        for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
            const double occupancy = forecast.at({zone, cohort}, year).occupancy();
            if (isBlank(occupancy) || usualOccupancy.holds(occupancy))
                continue;
            problems.warn(
                {.table = tables::growth, .scenario = inputs.scenario, .zone = forecast.zones()[zone]},
                Tr::tr("The occupancy of %1 homes leaves the usual 1.2 to 4 in %2, at %3.")
                    .arg(forecast.cohorts()[cohort], inputs.yearText(year), formatRounded(occupancy, 3)),
                Tr::tr("Check the growth forecast and optant_occupancy_ratio."));
            break;
        }
    }
}

void reviewZone(const Forecast& forecast, int zone, Problems& problems) {
    const Inputs& inputs = forecast.inputs();
    const QString& name = forecast.zones()[zone];
    if (const std::optional<PanelInputs>& panel = inputs.zones[zone].panel)
        reviewPanel(forecast, zone, *panel, problems);
    else if (inputs.zones[zone].regression)
        reviewRegression(forecast, zone, problems);
    else
        reviewCalibration(forecast, zone, problems);
    reviewOccupancy(forecast, zone, problems);
    const std::optional<int> full = forecast.records[zone].firstYearWithoutRoom;
    if (full && *full <= inputs.finalYear)
        problems.warn(
            {.table = tables::metering, .scenario = inputs.scenario, .zone = name},
            Tr::tr("In %1 the metering plan first asks for more switches than there is room for, so "
                   "they are scaled down.")
                .arg(inputs.yearText(*full)),
            Tr::tr("Lower the plan or raise metering_ceiling if that is not what you mean."));
    const auto demand = [&](Planning planning) {
        return forecast.at({zone, forecast.all(), planning}, inputs.baseYear).mlD;
    };
    if (forecast.has(zone, Planning::Dycp) && demand(Planning::Dycp) < demand(Planning::Dyaa))
        problems.warn({.key = "factor.peak", .zone = name},
                      Tr::tr("The critical period is below the dry year."),
                      Tr::tr("Check the peak and dry-year factors."));
}

void reviewTarget(const Forecast& forecast, Problems& problems) {
    const Inputs& inputs = forecast.inputs();
    for (const DatedPoint& point : inputs.target.pcc) {
        const double multiplier = forecast.target.multiplier(point.year);
        if (multiplier > 1)
            problems.warn({.scenario = inputs.scenario, .key = "target_pcc"},
                          Tr::tr("The target for %1 raises demand: PCC would be %2 without it.")
                              .arg(inputs.yearText(point.year),
                                   formatRounded(forecast.values()[point.value] / multiplier, 1)),
                          Tr::tr("Lower the target, or remove it."));
    }
}

void reviewOptions(const Forecast& forecast, int zone, Problems& problems) {
    const Inputs& inputs = forecast.inputs();
    for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
        if (forecast.at({zone, forecast.all()}, year).keptByOptions() > 0)
            continue;
        problems.warn({.table = tables::options, .scenario = inputs.scenario, .zone = forecast.zones()[zone]},
                      Tr::tr("In %1 the options first save more than households use, so demand stops at 0.")
                          .arg(inputs.yearText(year)),
                      Tr::tr("Check that the yields are in Ml/d."));
        return;
    }
}

void reviewNonHouseholdOptions(const Forecast& forecast, int zone, Problems& problems) {
    const Inputs& inputs = forecast.inputs();
    for (int year = inputs.baseYear; !inputs.options.bundle.isEmpty() && year <= inputs.finalYear; ++year) {
        if (yieldOf(forecast, zone, year).nonHousehold == 0)
            continue;
        // A household forecast may carry such options with no balance to take them from.
        const auto metered = [&](int when) {
            return balanceOf(forecast, {zone, forecast.all()}, when)[BalanceLine::MeteredNonHouseholds];
        };
        if (metered(year) == 0 && metered(inputs.baseYear) > 0)
            return problems.warn(
                {.table = tables::options, .scenario = inputs.scenario, .zone = forecast.zones()[zone]},
                Tr::tr("In %1 the options first save more than non-households use, so that stops at 0.")
                    .arg(inputs.yearText(year)),
                Tr::tr("Check that the yields are in Ml/d."));
    }
}

bool isFinite(const Forecast& forecast) {
    for (const Planning planning : plannings) {
        for (int year = forecast.inputs().baseYear; year <= forecast.inputs().horizon; ++year) {
            if (isBlank(forecast.at({forecast.company(), forecast.all(), planning}, year).mlD))
                return false;
        }
    }
    return true;
}

} // namespace

Problems review(const Forecast& forecast) {
    Problems problems;
    for (int zone = 0; zone < forecast.company(); ++zone) {
        reviewZone(forecast, zone, problems);
        reviewOptions(forecast, zone, problems);
        reviewNonHouseholdOptions(forecast, zone, problems);
    }
    if (isFinite(forecast))
        reviewTarget(forecast, problems);
    else
        problems.error({.scenario = forecast.inputs().scenario, .key = "target_pcc"},
                       Tr::tr("Demand falls to nothing in a target's year, so the target cannot be met."),
                       Tr::tr("Check the trends and the climate uplift."));
    return problems;
}

} // namespace tapcast
