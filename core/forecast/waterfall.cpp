#include "core/forecast/waterfall.h"

#include "core/base/tr.h"
#include "core/forecast/regression/use.h"
#include "core/forecast/stages/panel.h"
#include "core/forecast/stages/planning_factors.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace tapcast {
namespace {

/// One cohort of one zone at one end, as a product of what each driver gives it.
struct Terms {
    double zonePeople = 0;
    double zoneOccupancy = 0;
    double shareOfHomes = 0;
    double relativeOccupancy = 0;
    stages::UseCurve<double> curve{};
    stages::LinearUse<double> regression{}; ///< A zone has either this or the curve.
    double meterCoefficient = 0;
    std::array<double, driverCount> multipliers{1, 1, 1, 1, 1, 1, 1, 1, 1, 1};

    double& operator[](Driver driver) { return multipliers[static_cast<size_t>(driver)]; }
};

/// A set of drivers: those that have moved to the far end.
using Coalition = unsigned;
constexpr Coalition coalitionCount = 1U << driverCount;

/// Gives the meter savings, normal-year factor and base-year overlays that calibration took in back to their
/// own drivers.
void splitCalibration(Terms& terms, const Forecast& forecast, const Slice& part) {
    const Inputs& inputs = forecast.inputs();
    const ZoneInputs& zone = inputs.zones[part.zone];
    const CohortInputs& cohort = zone.cohorts[part.cohort];
    const double* values = forecast.values().data();
    const bool hasPool = zone.base[Unmeasured].homes > 0;
    const bool switched = hasPool && cohort.calibratedAsSwitch;
    const bool fromPool =
        switched ||
        (hasPool && (part.cohort == unmeasuredCohort || zone.base[Measured].homes == 0 || zone.regression));
    const double normal = values[zone.base[fromPool ? Unmeasured : Measured].normalFactor];
    const double overlay = stages::overlayMultiplier(inputs.models[cohort.model], values, inputs.baseYear);
    terms[Driver::Metering] =
        switched ? (1 - values[cohort.meterSaving]) * (1 - values[cohort.smartSaving]) : 1;
    terms[Driver::Overlays] /= overlay;
    terms[Driver::Factors] *= normal;
    terms[Driver::Trends] =
        forecast.records[part.zone].calibration[part.cohort] * overlay / (normal * terms[Driver::Metering]);
}

Terms termsOf(const Forecast& forecast, const Slice& part, int year) {
    const Inputs& inputs = forecast.inputs();
    const ZoneInputs& zone = inputs.zones[part.zone];
    const HouseholdModel& model = inputs.models[zone.cohorts[part.cohort].model];
    const double* values = forecast.values().data();
    const Totals& own = forecast.at(part, year);
    const Totals& whole = forecast.at({part.zone, forecast.all(), part.planning}, year);
    const Totals& normal = forecast.at({part.zone, forecast.all(), Planning::Nyaa}, year);
    const auto climate = [&](Planning planning) {
        return stages::climateMultiplier(zone, values, planning, inputs.baseYear, year);
    };
    const double target = forecast.target.multiplier(year);

    Terms terms{whole.people, whole.occupancy(), own.homes / whole.homes,
                stages::shareOf(own.people, own.homes) / whole.occupancy(),
                stages::modelCurve(model, values, inputs.baseYear, year)};
    terms[Driver::Overlays] = stages::overlayMultiplier(model, values, year);
    terms[Driver::Climate] = climate(part.planning);
    terms[Driver::Target] = target;
    terms[Driver::Options] = whole.keptByOptions();
    terms[Driver::Factors] = stages::planningMultiplier(
        zone, values, part.planning,
        stages::shareOf(normal.mlD + normal.optionsMlD, target * climate(Planning::Nyaa)));
    terms[Driver::Price] = forecast.priceMultiplier(part, year);
    if (zone.panel)
        terms.curve = {stages::panelLitres(*zone.panel, values, year - inputs.baseYear), 0, 0};
    else
        splitCalibration(terms, forecast, part);
    if (const std::optional<RegressionUse> use = regressionUse(forecast, part, year)) {
        terms.curve = {};
        terms.regression = use->unmeasured;
        terms.meterCoefficient = use->meterCoefficient;
        terms[Driver::Metering] = use->smartKept;
        terms[Driver::Trends] *= use->trend;
    }
    return terms;
}

/// Adds the part's totals under every coalition.
void addPart(std::vector<Totals>& totals, const std::array<Terms, 2>& ends) {
    // The first four drivers act through the use curve, and the others only multiply.
    constexpr size_t curveDrivers = 4;
    std::array<double, (coalitionCount >> curveDrivers)> scales{};
    for (Coalition others = 0; others < scales.size(); ++others) {
        scales[others] = 1 / litresPerMegalitre;
        for (size_t driver = curveDrivers; driver < driverCount; ++driver)
            scales[others] *= ends[(others >> (driver - curveDrivers)) & 1].multipliers[driver];
    }
    for (Coalition moved = 0; moved < 1U << curveDrivers; ++moved) {
        const auto at = [&](Driver driver) -> const Terms& {
            return ends[(moved >> static_cast<int>(driver)) & 1];
        };
        const auto multiplier = [&](Driver driver) {
            return at(driver).multipliers[static_cast<size_t>(driver)];
        };
        const double zoneOccupancy = at(Driver::Occupancy).zoneOccupancy;
        const double homes =
            at(Driver::Population).zonePeople / zoneOccupancy * at(Driver::Metering).shareOfHomes;
        const double people = homes * zoneOccupancy * at(Driver::Metering).relativeOccupancy;
        const double perHome = at(Driver::Trends).curve.litres(stages::logOccupancy(people, homes)) +
                               at(Driver::Trends).regression.litres(stages::shareOf(people, homes)) -
                               at(Driver::Metering).meterCoefficient;
        const double litres =
            homes * std::max(perHome, 0.0) * multiplier(Driver::Trends) * multiplier(Driver::Metering);
        for (Coalition others = 0; others < scales.size(); ++others)
            totals[moved | others << curveDrivers] += {homes, people, litres * scales[others]};
    }
}

/// The chance that a driver comes straight after a given set of `size` others.
double shapleyWeight(int size) {
    double weight = 1.0 / driverCount;
    for (int index = 1; index <= size; ++index)
        weight *= static_cast<double>(index) / static_cast<double>(driverCount - index);
    return weight;
}

/// Puts the ends and the bars on one grid, a last digit or two apart, where every sum of them is exact.
/// Rounding is cleared from drivers that did nothing, and the largest bar takes up what is left of it.
void closeUp(Waterfall& waterfall) {
    double size = std::max(std::abs(waterfall.from), std::abs(waterfall.to));
    for (const double bar : waterfall.bars)
        size += std::abs(bar);
    if (size == 0)
        return;
    const double grain = 2 * (std::nextafter(size, 2 * size) - size);
    const auto onGrid = [grain](double value) { return std::round(value / grain) * grain; };
    for (double& bar : waterfall.bars)
        bar = std::abs(bar) <= 32 * grain ? 0 : onGrid(bar);
    waterfall.from = onGrid(waterfall.from);
    double& largest = *std::ranges::max_element(waterfall.bars, {}, [](double bar) { return std::abs(bar); });
    waterfall.to = largest == 0 ? waterfall.from : onGrid(waterfall.to);
    largest += waterfall.to - std::accumulate(waterfall.bars.begin(), waterfall.bars.end(), waterfall.from);
}

void share(Waterfall& waterfall, const std::vector<Totals>& totals, DemandMeasure measure) {
    std::array<double, coalitionCount> worth{};
    for (Coalition moved = 0; moved < coalitionCount; ++moved) {
        // Not measureOf(): a cohort with few homes at both ends may have fewer still in between.
        const Totals& each = totals[moved];
        worth[moved] =
            measure == DemandMeasure::MlD
                ? each.mlD
                : each.mlD * litresPerMegalitre / (measure == DemandMeasure::Phc ? each.homes : each.people);
    }
    for (Coalition moved = 0; moved + 1 < coalitionCount; ++moved) {
        const double weight = shapleyWeight(std::popcount(moved));
        for (size_t driver = 0; driver < driverCount; ++driver)
            waterfall.bars[driver] += weight * (worth[moved | 1U << driver] - worth[moved]);
    }
    closeUp(waterfall);
}

} // namespace

const QStringList& driverNames() {
    static const QStringList names = {"population", "occupancy", "metering", "trends",  "price",
                                      "overlays",   "climate",   "target",   "options", "factors"};
    return names;
}

QString driverLabel(Driver driver) {
    const std::array labels = {Tr::tr("Population"),      Tr::tr("Occupancy"), Tr::tr("Metering"),
                               Tr::tr("Trends"),          Tr::tr("Price"),     Tr::tr("Overlays"),
                               Tr::tr("Climate"),         Tr::tr("Target"),    Tr::tr("Demand options"),
                               Tr::tr("Planning factors")};
    return labels.at(static_cast<size_t>(driver));
}

std::array<Waterfall, demandMeasures.size()> waterfallsOf(const WaterfallEnd& from, const WaterfallEnd& to) {
    const std::vector<Slice> fromParts = from.forecast.partsOf(from.slice);
    const std::vector<Slice> toParts = to.forecast.partsOf(to.slice);
    std::vector<Totals> totals(coalitionCount);
    for (size_t part = 0; part < fromParts.size(); ++part)
        addPart(totals, {termsOf(from.forecast, fromParts[part], from.year),
                         termsOf(to.forecast, toParts.at(part), to.year)});

    std::array<Waterfall, demandMeasures.size()> waterfalls;
    for (const DemandMeasure measure : demandMeasures) {
        Waterfall& waterfall = waterfalls[static_cast<size_t>(measure)];
        waterfall.from = measureOf(from.forecast.at(from.slice, from.year), measure);
        waterfall.to = measureOf(to.forecast.at(to.slice, to.year), measure);
        if (isBlank(waterfall.to - waterfall.from))
            waterfall.bars.fill(blank);
        else
            share(waterfall, totals, measure);
    }
    return waterfalls;
}

} // namespace tapcast
