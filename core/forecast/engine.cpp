#include "core/forecast/engine.h"

#include "core/base/parallel.h"
#include "core/forecast/stages/options.h"
#include "core/forecast/stages/pipeline.h"
#include "core/forecast/stages/planning_factors.h"

namespace tapcast {
namespace {

/// Below this a zone takes less time than starting a thread for it.
constexpr int zonesPerThread = 16;

using ModelYears = std::vector<stages::ModelYear<double>>;

/// By year, then model.
std::vector<ModelYears> evaluateModels(const Inputs& inputs, const double* values) {
    std::vector<ModelYears> years;
    years.reserve(inputs.yearCount());
    ModelYears models(inputs.models.size());
    for (int year = inputs.baseYear; year <= inputs.horizon; ++year) {
        for (size_t index = 0; index < models.size(); ++index)
            stages::advanceModel(models[index], inputs.models[index], values, inputs.baseYear, year);
        years.push_back(models);
    }
    return years;
}

void runZone(Forecast& forecast, int index, const std::vector<ModelYears>& models) {
    const Inputs& inputs = forecast.inputs();
    const ZoneInputs& zone = inputs.zones[index];
    const double* values = forecast.values().data();
    ZoneRecord& record = forecast.records[index];
    stages::ZoneState<double> state{};
    for (int step = 0; step < inputs.yearCount(); ++step) {
        const int year = inputs.baseYear + step;
        stages::advanceZone(state, zone, values, models[step].data(), step);
        if (state.unmetered > Totals::fewestHomes && !record.firstYearWithoutRoom)
            record.firstYearWithoutRoom = year;
        if (zone.regression)
            record.meterCoefficients.push_back(state.regression.meterCoefficient);
        if (zone.price)
            record.priceMultipliers.push_back(stages::priceMultiplier(*zone.price, values, step));
        for (const Planning planning : plannings) {
            const double factor = stages::planningMultiplier(zone, values, planning, state.normalMlD);
            const double climate = stages::climateMultiplier(zone, values, planning, inputs.baseYear, year);
            for (int cohort = 0; cohort < std::ssize(state.cohorts); ++cohort) {
                const stages::CohortState<double>& part = state.cohorts[cohort];
                const double mlD = part.normalMlD * factor;
                forecast.at({index, cohort, planning}, year) = {part.homes, part.people, mlD * climate,
                                                                mlD * (climate - 1)};
            }
        }
    }
    for (const stages::CohortState<double>& cohort : state.cohorts)
        record.calibration.push_back(cohort.calibration);
    record.coefficients = std::move(state.regression.coefficients);
    record.meterAdded = state.regression.meterAdded;
}

void applyTarget(Forecast& forecast, const std::optional<TargetPath>& kept) {
    const Inputs& inputs = forecast.inputs();
    const auto pccIn = [&](int year) {
        Totals company;
        for (const Slice& part :
             forecast.partsOf({forecast.company(), forecast.all(), inputs.target.planning}))
            company += forecast.at(part, year);
        return company.pcc();
    };
    forecast.target = kept ? *kept : solveTarget(inputs, forecast.values(), pccIn);
    if (forecast.target.knots.empty())
        return;

    std::vector<double> multipliers;
    for (int year = inputs.baseYear; year <= inputs.horizon; ++year)
        multipliers.push_back(forecast.target.multiplier(year));
    for (const Planning planning : plannings) {
        for (const Slice& part : forecast.partsOf({forecast.company(), forecast.all(), planning})) {
            Totals* totals = &forecast.at(part, inputs.baseYear);
            for (const double multiplier : multipliers) {
                totals->targetMlD = totals->mlD * (1 - multiplier);
                totals->mlD *= multiplier;
                totals->climateMlD *= multiplier;
                ++totals;
            }
        }
    }
}

void applyOptions(Forecast& forecast, Planning planning, int year) {
    const Inputs& inputs = forecast.inputs();
    std::vector<double> demands(inputs.zones.size());
    for (int zone = 0; zone < forecast.company(); ++zone) {
        const Planning sharedBy = stages::planningOrDry(inputs.zones[zone], planning);
        for (int cohort = 0; cohort < forecast.measured(); ++cohort) {
            const Totals& totals = forecast.at({zone, cohort, sharedBy}, year);
            demands[zone] += totals.mlD + totals.optionsMlD;
        }
    }
    std::vector<double> kept(demands.size());
    stages::keptAfterOptions(kept.data(), inputs, demands.data(), year - inputs.baseYear);
    for (int zone = 0; zone < forecast.company(); ++zone) {
        for (int cohort = 0; cohort < forecast.measured(); ++cohort) {
            Totals& totals = forecast.at({zone, cohort, planning}, year);
            totals.optionsMlD = totals.mlD * (1 - kept[zone]);
            totals.mlD *= kept[zone];
        }
    }
}

void applyOptions(Forecast& forecast) {
    const Inputs& inputs = forecast.inputs();
    if (inputs.options.bundle.isEmpty())
        return;
    for (const Planning planning : plannings) {
        for (int year = inputs.baseYear; year <= inputs.horizon; ++year)
            applyOptions(forecast, planning, year);
    }
}

void sumUp(Forecast& forecast) {
    const Inputs& inputs = forecast.inputs();
    const auto add = [&](const Slice& part, const Slice& sum) {
        const Totals* from = &forecast.at(part, inputs.baseYear);
        Totals* to = &forecast.at(sum, inputs.baseYear);
        for (int step = 0; step < inputs.yearCount(); ++step)
            to[step] += from[step];
    };
    for (const Planning planning : plannings) {
        for (int zone = 0; zone < forecast.company(); ++zone) {
            for (int cohort = existingCohort; cohort < forecast.measured(); ++cohort)
                add({zone, cohort, planning}, {zone, forecast.measured(), planning});
            for (const int status : {unmeasuredCohort, forecast.measured()})
                add({zone, status, planning}, {zone, forecast.all(), planning});
            for (int cohort = 0; cohort <= forecast.all(); ++cohort)
                add({zone, cohort, planning}, {forecast.company(), cohort, planning});
        }
    }
}

} // namespace

std::optional<Forecast> runEngine(const std::shared_ptr<const Inputs>& inputs, const EngineOptions& options) {
    const auto cancelled = [&options] { return options.progress && options.progress->cancelled(); };
    Forecast forecast(inputs, options.values ? *options.values : inputs->centralValues());
    const std::vector<ModelYears> models = evaluateModels(*inputs, forecast.values().data());

    const auto zones = static_cast<int>(inputs->zones.size());
    const int threads =
        zones < 2 * zonesPerThread ? 1 : std::min(threadCount(options.threads), zones / zonesPerThread);
    parallelFor(zones, threads, [&](int zone, int) {
        if (!cancelled())
            runZone(forecast, zone, models);
    });
    if (cancelled())
        return std::nullopt;
    applyTarget(forecast, options.target);
    applyOptions(forecast);
    sumUp(forecast);
    return forecast;
}

} // namespace tapcast
