#include "core/review/explain/explain.h"

#include "core/base/tr.h"
#include "core/forecast/outcome.h"
#include "core/forecast/system/balance_tables.h"
#include "core/review/compare_results.h"
#include "core/review/explain/explainer.h"
#include "core/review/figures.h"

namespace tapcast {
namespace {

Step perUnit(const QString& label, const QString& unit, Step demand, Step count) {
    const double value = demand.value * litresPerMegalitre / count.value;
    return {label, value, unit, "{0} × 1000000 ÷ {1}", {std::move(demand), std::move(count)}};
}

Step balanceWorking(const Explainer& explainer, const Figure& figure, const Slice& slice, int year) {
    if (const qsizetype line = balanceLineNames().indexOf(figure.name); line >= 0)
        return explainer.balanceLine(static_cast<BalanceLine>(line), slice, year);
    if (figure.name == "distribution_input")
        return explainer.distributionInput(slice, year);
    if (figure.name != "surplus")
        return explainer.supplied(figure, slice, year);
    const Step available = explainer.supplied(*findFigure("available"), slice, year);
    const Step headroom = explainer.supplied(*findFigure("headroom"), slice, year);
    const Step input = explainer.distributionInput(slice, year);
    return {{},
            available.value - headroom.value - input.value,
            {},
            "{0} − {1} − {2}",
            {available, headroom, input}};
}

Step workingOf(const Explainer& explainer, const Figure& figure, const Slice& slice, int year) {
    const auto total = [&](const char* name, Step (Explainer::*ofPart)(const Slice&, int) const) {
        return explainer.summed(*findFigure(name), slice, year, ofPart);
    };
    if (figure.name == "per_head")
        return perUnit({}, {}, explainer.distributionInput(slice, year),
                       explainer.summed(*findFigure("population"), {slice.zone, explainer.forecast.all()},
                                        year, &Explainer::people));
    if (figure.ofBalance)
        return balanceWorking(explainer, figure, slice, year);
    if (figure.name == "phc")
        return perUnit({}, {}, total("ml_d", &Explainer::demand), total("properties", &Explainer::homes));
    if (figure.name == "pcc")
        return perUnit({}, {}, total("ml_d", &Explainer::demand), total("population", &Explainer::people));
    if (figure.name == "occupancy")
        return ratioStep({}, {}, total("population", &Explainer::people),
                         total("properties", &Explainer::homes));
    if (figure.name == "penetration") {
        const auto homesOf = [&](int cohort, const QString& label) {
            Step step =
                explainer.summed(*findFigure("properties"), {slice.zone, cohort}, year, &Explainer::homes);
            step.label = label;
            return step;
        };
        return ratioStep({}, {}, homesOf(explainer.forecast.measured(), Tr::tr("Measured homes")),
                         homesOf(explainer.forecast.all(), Tr::tr("All homes")));
    }
    return explainer.summed(figure, slice, year,
                            figure.name == "ml_d"           ? &Explainer::demand
                            : figure.name == "properties"   ? &Explainer::homes
                            : figure.name == "population"   ? &Explainer::people
                            : figure.name == "climate_ml_d" ? &Explainer::dueToClimate
                                                            : &Explainer::removedByTarget);
}

} // namespace

std::optional<Step> explain(const Project& project, const Forecast& forecast, const Slice& slice, int year,
                            const QString& figure, Problems& problems) {
    if (!checkYear(forecast, year, problems))
        return std::nullopt;
    const Figure& wanted = *findFigure(figure);
    const double cell = wanted.of(forecast, slice, year);
    if (isBlank(cell) && wanted.ofBalance) {
        const Problem why = whyNoRows("deficit").value_or(Problem());
        problems.error(why.place, why.message, why.remedy);
        return std::nullopt;
    }
    if (isBlank(cell)) {
        problems.error({}, Tr::tr("This cohort has no homes in %1.").arg(forecast.inputs().yearText(year)),
                       Tr::tr("Choose another cohort or year."));
        return std::nullopt;
    }
    Step root = workingOf(Explainer(project, forecast), wanted, slice, year);
    if (!(std::abs(root.value - cell) <= resultTolerance * std::max(1.0, std::abs(cell)))) {
        problems.error({},
                       Tr::tr("The working gives %1, but the forecast has %2.")
                           .arg(formatNumber(root.value), formatNumber(cell)),
                       Tr::tr("This is a fault in Tapcast. Please report it, with the project."));
        return std::nullopt;
    }
    root.label = wanted.label;
    root.unit = wanted.unit;
    // The two differ only by the order in which they were rounded.
    root.value = cell;
    return root;
}

} // namespace tapcast
