#include "ui/classroom/lessons.h"

#include "core/base/tr.h"
#include "ui/charts/forecast_charts.h"
#include "ui/uncertainty/driver_charts.h"
#include "ui/uncertainty/outcome_choice.h"
#include "ui/weather/weather_charts.h"

namespace tapcast {
namespace {

LabChart measuring(Reading reading, const LabChart& draw = curvesChart) {
    return [reading, draw](const LabSource& source) { return source.in(reading, draw); };
}

LabChart ofWorkings(Chart (*draw)(const FactorWorkings&)) {
    return [draw](const LabSource& source) {
        Problems problems;
        const std::vector<FactorWorkings> all =
            factorWorkings(source.results.project, source.results.scenario, {source.view.zone}, problems);
        return all.empty() ? failedChart(problems) : draw(all.front());
    };
}

Lesson rebasingLesson() {
    return {"rebasing",
            Tr::tr("Rebasing"),
            Tr::tr("A growth forecast never quite matches the homes and people that the company reported in "
                   "its base "
                   "year. Rebasing decides what becomes of the gap."),
            {Tr::tr("The upper chart has each option less the chosen one. See which close the gap and which "
                    "carry it on."),
             Tr::tr("Choose each option in turn, and watch demand below."),
             Tr::tr("Without rebasing, the whole gap arrives as a step in the first year.")},
            {{"rebase"}, {"growth"}},
            measuring(Reading::People,
                      [](const LabSource& source) {
                          return gapChart(rebasingChart(source), Tr::tr("Each option less the chosen one"));
                      }),
            measuring(Reading::Demand)};
}

Lesson occupancyLesson() {
    return {"occupancy",
            Tr::tr("Occupancy: PHC falls while PCC rises"),
            Tr::tr("Much of a home's water is shared: the garden, the washing machine, a leak. So a smaller "
                   "household "
                   "uses less in all, but more for each person."),
            {Tr::tr("Drag the population error to the left: the same homes now hold fewer people."),
             Tr::tr("Use per home (PHC) falls, and use per head (PCC) rises. Nobody's habits changed."),
             Tr::tr("Reset, and add homes with the other slider. The effect is the same.")},
            {{"error.population"}, {"error.properties"}},
            measuring(Reading::Phc),
            measuring(Reading::Pcc)};
}

Lesson meteringLesson() {
    return {
        "metering",
        Tr::tr("Optants against compulsory metering"),
        Tr::tr(
            "Optants are small households who gain by a meter, and their leaving makes the unmeasured pool "
            "larger "
            "per home. Compulsory metering takes homes as they come, and saves only what the meter saves."),
        {Tr::tr("Compare the strategies in the upper chart, then choose one with compulsory metering."),
         Tr::tr("Move the optants' occupancy towards 1, and watch the cohorts' occupancies close up."),
         Tr::tr("Optants calibrated as measured homes seem to save far more than the meter saving. Calibrate "
                "them as unmeasured ones, and compare the strategies again.")},
        {{.key = "metering", .sweep = true}, {"optant_occupancy_ratio"}, {"optant_calibration"}},
        measuring(Reading::Demand),
        measuring(Reading::Occupancy,
                  [](const LabSource& source) { return splitChart(source, Split::Cohort); })};
}

Lesson dryYearsLesson() {
    return {
        "dry-years",
        Tr::tr("Choosing dry years"),
        Tr::tr("The dry-year factor is how far demand in one dry year stood above the trend of the others. "
               "Which "
               "years count as dry is a judgement, and the whole plan scales with it."),
        {Tr::tr("The upper chart shows past demand and its trend. The lower one is the dry-year forecast."),
         Tr::tr("Choose another dry year, and see the forecast move."),
         Tr::tr("Type a shorter list of dry years. Those left out now pull the trend up, and the factor "
                "falls.")},
        {{"dry_year"}, {"dry_years"}},
        ofWorkings(demandLineChart),
        [](const LabSource& source) {
            const View dry{source.view.zone, source.view.cohort, Planning::Dyaa};
            return curvesChart({{source.results, dry, source.progress}, source.lab, source.runs});
        }};
}

Lesson targetLesson() {
    return {"target",
            Tr::tr("What a target hides"),
            Tr::tr("A target bends the forecast to a promised figure, whatever the model says. The saving is "
                   "assumed, "
                   "not explained."),
            {Tr::tr("Drag the showers' trend up. In 2049-50 the upper curve does not move."),
             Tr::tr("The lower chart shows the line without the target: what has to be saved has grown."),
             Tr::tr("Move the target itself, and ask what would deliver it.")},
            {{"trend.shower.rate"}, {"target_pcc", {}, 2049, "110", "110"}},
            measuring(Reading::Pcc),
            measuring(Reading::Pcc, [](const LabSource& source) {
                Results alone = source.results;
                alone.ghost = nullptr;
                return targetChart({alone, source.view, source.progress});
            })};
}

Lesson samplingLesson() {
    return {"sampling",
            Tr::tr("Hypercube against random sampling"),
            Tr::tr("Random draws bunch up by chance. A Latin hypercube takes one draw from each equal slice "
                   "of every "
                   "input, so a few draws go further."),
            {Tr::tr("With 50 random draws, change the seed a few times and watch the median wander."),
             Tr::tr("Switch to the hypercube, and change the seed again."),
             Tr::tr("The lower chart measures the gain: large for the mean, and smaller for a percentile.")},
            {{"uncertainty.sampling", {}, {}, "random", "random"},
             {"uncertainty.seed"},
             {"uncertainty.samples", {}, {}, "50", "50"}},
            measuring(Reading::Demand, quickFanChart),
            measuring(Reading::Demand, [](const LabSource& source) {
                return sensitivityChart(source, SensitivityView::Convergence, 2049);
            })};
}

} // namespace

const std::vector<Lesson>& lessons() {
    static const std::vector<Lesson> all = {rebasingLesson(), occupancyLesson(), meteringLesson(),
                                            dryYearsLesson(), targetLesson(),    samplingLesson()};
    return all;
}

} // namespace tapcast
