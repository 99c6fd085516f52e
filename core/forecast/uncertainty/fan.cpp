#include "core/forecast/uncertainty/fan.h"

#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/forecast/engine.h"
#include "core/forecast/uncertainty/propagate.h"

namespace tapcast {
namespace {

bool drawAndPropagate(const Forecast& central, Propagation wanted, const UncertaintyOptions& options,
                      const std::function<void(const DrawnResult&)>& take) {
    wanted.measures.assign(demandMeasures.begin(), demandMeasures.end());
    return propagate(central, Sampler(central.inputs(), options).draw(options.plan), wanted, options, take);
}

void refuseOverflow(const Forecast& central, const Outcome& outcome, Problems& problems) {
    problems.error({.scenario = central.inputs().scenario},
                   Tr::tr("Some draws give no finite %1.").arg(describe(central, outcome)),
                   Tr::tr("Narrow the widest distributions."));
}

/// No draw is left out of a summary in silence.
bool accountForDraws(const Forecast& central, const std::vector<Fan>& fans, int samples, Problems& problems) {
    const Inputs& inputs = central.inputs();
    QStringList noted;
    for (const Fan& fan : fans) {
        for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
            if (fan.at(DemandMeasure::MlD, year).count < samples) {
                refuseOverflow(central, {fan.slice, DemandMeasure::MlD, year}, problems);
                return false;
            }
            const int withHomes = fan.at(DemandMeasure::Pcc, year).count;
            const QString& cohort = central.cohorts()[fan.slice.cohort];
            if (withHomes == 0 || withHomes == samples || noted.contains(cohort))
                continue;
            noted << cohort;
            problems.note(
                {.scenario = inputs.scenario, .zone = central.zones()[fan.slice.zone]},
                Tr::tr("In %1 only %2 of the %3 draws have %4 homes. Wherever some draws have none, "
                       "PHC and PCC are of the others.")
                    .arg(inputs.yearText(year), QString::number(withHomes), QString::number(samples),
                         cohort));
        }
    }
    return true;
}

} // namespace

std::optional<std::vector<Fan>> runFans(const Forecast& central, const std::vector<Slice>& slices,
                                        const UncertaintyOptions& options, Problems& problems) {
    const Inputs& inputs = central.inputs();
    if (!checkOptions(inputs, options, problems))
        return std::nullopt;
    std::vector<Fan> fans;
    fans.reserve(slices.size());
    for (const Slice& slice : slices)
        fans.emplace_back(Fan{slice, inputs.baseYear})
            .years.fill(std::vector<stats::DrawSummary>(inputs.finalYear - inputs.baseYear + 1));
    std::vector<stats::Summariser> summarisers(threadCount(options.threads));
    const auto take = [&](const DrawnResult& result) {
        fans[result.slice].years[static_cast<size_t>(result.measure)][result.year - inputs.baseYear] =
            summarisers[result.worker](result.values);
    };
    if (!drawAndPropagate(central, {slices, {}, inputs.baseYear, inputs.finalYear}, options, take) ||
        !accountForDraws(central, fans, options.plan.samples, problems))
        return std::nullopt;
    return fans;
}

std::optional<std::vector<YearDraws>> runYearDraws(const Forecast& central, const std::vector<Slice>& slices,
                                                   int year, const UncertaintyOptions& options,
                                                   Problems& problems) {
    if (!checkYear(central, year, problems) || !checkOptions(central.inputs(), options, problems))
        return std::nullopt;
    std::vector<YearDraws> all;
    all.reserve(slices.size());
    for (const Slice& slice : slices)
        all.push_back({slice, year});
    const auto take = [&](const DrawnResult& result) {
        all[result.slice].values[static_cast<size_t>(result.measure)].assign(result.values.begin(),
                                                                             result.values.end());
    };
    if (!drawAndPropagate(central, {slices, {}, year, year}, options, take))
        return std::nullopt;
    for (const YearDraws& draws : all) {
        if (std::ranges::any_of(draws.of(DemandMeasure::MlD), isBlank)) {
            refuseOverflow(central, {draws.slice, DemandMeasure::MlD, year}, problems);
            return std::nullopt;
        }
    }
    return all;
}

std::optional<Forecast> replayDraw(const Forecast& central, int draw, const UncertaintyOptions& options,
                                   Problems& problems) {
    if (!checkOptions(central.inputs(), options, problems))
        return std::nullopt;
    if (draw < 0 || draw >= options.plan.samples) {
        problems.error({}, Tr::tr("There is no draw %1.").arg(draw + 1),
                       Tr::tr("Choose one from 1 to %1.").arg(options.plan.samples));
        return std::nullopt;
    }
    const Draws draws = Sampler(central.inputs(), options).draw(options.plan);
    std::vector<double> values = central.values();
    for (size_t id = 0; id < values.size(); ++id)
        values[id] = draws.columns[id].value(draw, values[id]);
    return runEngine(central.sharedInputs(), {values, central.target, options.threads, options.progress});
}

} // namespace tapcast
