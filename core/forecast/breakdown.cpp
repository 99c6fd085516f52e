#include "core/forecast/breakdown.h"

#include "core/base/tr.h"
#include "core/forecast/stages/model_year.h"
#include "core/forecast/stages/planning_factors.h"
#include "core/project/cohorts.h"

#include <map>
#include <numeric>

namespace tapcast {
namespace {

using Curves = std::vector<stages::UseCurve<double>>;

const HouseholdModel& modelOf(const Inputs& inputs, const Slice& part) {
    return inputs.models[inputs.zones[part.zone].cohorts[part.cohort].model];
}

/// Sums what `add` gives for each single zone and cohort, handing it each component's litres per home.
template <class Add>
Breakdown sumOverParts(const Forecast& forecast, const Slice& slice, qsizetype width, Add add) {
    const Inputs& inputs = forecast.inputs();
    const std::vector<Slice> parts = forecast.partsOf(slice);
    Breakdown years(inputs.finalYear - inputs.baseYear + 1, std::vector<double>(width));
    std::vector<double> litres(inputs.components.size());
    for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
        std::map<const HouseholdModel*, Curves> curvesOfModel;
        for (const Slice& part : parts) {
            const Totals& totals = forecast.at(part, year);
            if (totals.homes == 0)
                continue;
            const HouseholdModel& model = modelOf(inputs, part);
            Curves& curves = curvesOfModel[&model];
            for (size_t index = curves.size(); index < litres.size(); ++index)
                curves.push_back(stages::componentCurve(model.components[index], forecast.values().data(),
                                                        inputs.baseYear,
                                                        stages::trendYear(model, inputs.baseYear, year)));
            const double occupancy = stages::logOccupancy(totals.people, totals.homes);
            for (size_t index = 0; index < litres.size(); ++index)
                litres[index] = curves[index].litres(occupancy);
            add(years[year - inputs.baseYear], part, year, litres);
        }
    }
    return years;
}

double sumOf(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

} // namespace

Breakdown componentsOf(const Forecast& forecast, const Slice& slice) {
    const auto add = [&](std::vector<double>& sums, const Slice& part, int year,
                         const std::vector<double>& litres) {
        const double scale = stages::shareOf(forecast.at(part, year).mlD, sumOf(litres));
        for (size_t index = 0; index < sums.size(); ++index)
            sums[index] += scale * litres[index];
    };
    return sumOverParts(forecast, slice, forecast.inputs().components.size(), add);
}

Breakdown categoriesOf(const Forecast& forecast, const Slice& slice) {
    Breakdown years = componentsOf(forecast, slice);
    for (std::vector<double>& year : years) {
        std::vector<double> sums(categories().size());
        for (size_t component = 0; component < year.size(); ++component) {
            for (size_t category = 0; category < sums.size(); ++category)
                sums[category] += year[component] * forecast.inputs().categoryShares[component][category];
        }
        year = sums;
    }
    return years;
}

const QStringList& stageNames() {
    static const QStringList names = {"model", "calibration", "overlays", "climate", "planning", "target", "options"};
    return names;
}

QString stageLabel(const QString& stage) {
    static const QStringList labels = {Tr::tr("Household model"),      Tr::tr("Calibrated"),
                                       Tr::tr("With overlays"),        Tr::tr("With climate"),
                                       Tr::tr("With planning factor"), Tr::tr("With target"), Tr::tr("With demand options")};
    return labels.value(stageNames().indexOf(stage), stage);
}

Breakdown stagesOf(const Forecast& forecast, const Slice& slice) {
    const Inputs& inputs = forecast.inputs();
    const double* values = forecast.values().data();
    // A peak volume is shared out by the zone's whole normal year, so that is summed first.
    const auto normalMlD = [&](const Slice& part, int year) {
        double sum = 0;
        for (const Slice& each : forecast.partsOf({part.zone, forecast.all()})) {
            const Totals& totals = forecast.at(each, year);
            const HouseholdModel& model = modelOf(inputs, each);
            sum += stages::modelCurve(model, values, inputs.baseYear, year)
                       .litres(stages::logOccupancy(totals.people, totals.homes)) *
                   totals.homes * forecast.records[each.zone].calibration[each.cohort] *
                   stages::overlayMultiplier(model, values, year);
        }
        return sum / litresPerMegalitre;
    };
    const auto add = [&](std::vector<double>& sums, const Slice& part, int year,
                         const std::vector<double>& litres) {
        const ZoneInputs& zone = inputs.zones[part.zone];
        const std::array multipliers = {
            forecast.at(part, year).homes / litresPerMegalitre,
            forecast.records[part.zone].calibration[part.cohort],
            stages::overlayMultiplier(modelOf(inputs, part), values, year),
            stages::climateMultiplier(zone, values, part.planning, inputs.baseYear, year),
            stages::planningMultiplier(zone, values, part.planning,
                                       zone.peakVolume ? normalMlD(part, year) : 1.0),
            forecast.target.multiplier(year), forecast.at(part, year).keptByOptions()};
        double demand = sumOf(litres);
        for (size_t stage = 0; stage < multipliers.size(); ++stage) {
            demand *= multipliers.at(stage);
            sums[stage] += demand;
        }
    };
    return sumOverParts(forecast, slice, stageNames().size(), add);
}

double impliedSaving(const Forecast& forecast, int zone, int cohort) {
    const Inputs& inputs = forecast.inputs();
    const BaseReturn& pool = inputs.zones[zone].base[Unmeasured];
    const auto phc = [&](int index) {
        const auto curve = stages::modelCurve(modelOf(inputs, {zone, index}), forecast.values().data(),
                                              inputs.baseYear, inputs.baseYear);
        return forecast.records[zone].calibration[index] *
               curve.litres(stages::logOccupancy(pool.people, pool.homes));
    };
    return pool.homes > 0 ? 1 - phc(cohort) / phc(unmeasuredCohort) : blank;
}

} // namespace tapcast
