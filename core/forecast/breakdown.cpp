#include "core/forecast/breakdown.h"

#include "core/base/tr.h"
#include "core/forecast/regression/use.h"
#include "core/forecast/stages/panel.h"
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

/// Litres per home at that occupancy, before price and overlays.
double calibratedUse(const Forecast& forecast, const Slice& part, int year, double people, double homes) {
    if (const std::optional<RegressionUse> use = regressionUse(forecast, part, year))
        return use->calibrated(stages::shareOf(people, homes));
    const Inputs& inputs = forecast.inputs();
    if (const std::optional<PanelInputs>& panel = inputs.zones[part.zone].panel)
        return stages::panelLitres(*panel, forecast.values().data(), year - inputs.baseYear);
    return forecast.records[part.zone].calibration[part.cohort] *
           stages::modelCurve(modelOf(inputs, part), forecast.values().data(), inputs.baseYear, year)
               .litres(stages::logOccupancy(people, homes));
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
    static const QStringList names = {"model",   "calibration", "price",  "overlays",
                                      "climate", "planning",    "target", "options"};
    return names;
}

QString stageLabel(const QString& stage) {
    static const QStringList labels = {Tr::tr("Household model"), Tr::tr("Calibrated"),
                                       Tr::tr("With price"),      Tr::tr("With overlays"),
                                       Tr::tr("With climate"),    Tr::tr("With planning factor"),
                                       Tr::tr("With target"),     Tr::tr("With demand options")};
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
            sum += calibratedUse(forecast, each, year, totals.people, totals.homes) * totals.homes *
                   forecast.priceMultiplier(each, year) *
                   stages::overlayMultiplier(modelOf(inputs, each), values, year);
        }
        return sum / litresPerMegalitre;
    };
    const auto add = [&](std::vector<double>& sums, const Slice& part, int year,
                         const std::vector<double>& litres) {
        const ZoneInputs& zone = inputs.zones[part.zone];
        const double occupancy =
            stages::shareOf(forecast.at(part, year).people, forecast.at(part, year).homes);
        const std::optional<RegressionUse> use = regressionUse(forecast, part, year);
        double demand = use          ? use->uncalibrated(occupancy)
                        : zone.panel ? stages::panelLitres(*zone.panel, values, year - inputs.baseYear)
                                     : sumOf(litres);
        const std::array multipliers = {
            forecast.at(part, year).homes / litresPerMegalitre,
            use ? stages::shareOf(use->calibrated(occupancy), demand)
                : forecast.records[part.zone].calibration[part.cohort],
            forecast.priceMultiplier(part, year),
            stages::overlayMultiplier(modelOf(inputs, part), values, year),
            stages::climateMultiplier(zone, values, part.planning, inputs.baseYear, year),
            stages::planningMultiplier(zone, values, part.planning,
                                       zone.peakVolume ? normalMlD(part, year) : 1.0),
            forecast.target.multiplier(year),
            forecast.at(part, year).keptByOptions()};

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
        return calibratedUse(forecast, {zone, index}, inputs.baseYear, pool.people, pool.homes);
    };
    return pool.homes > 0 ? 1 - phc(cohort) / phc(unmeasuredCohort) : blank;
}

} // namespace tapcast
