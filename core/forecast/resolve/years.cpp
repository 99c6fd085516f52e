#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"
#include "core/project/scenarios.h"

#include <algorithm>

namespace tapcast {
namespace {

std::optional<int> latestReturn(const Project& project) {
    std::optional<int> latest;
    for (const double year : project.table(tables::annualReturn).column("year").numbers()) {
        if (!isBlank(year))
            latest = std::max(latest.value_or(earliestYear), static_cast<int>(year));
    }
    return latest;
}

/// The parent, for a scenario that keeps its parent's multiplier.
QString targetSource(Resolver& resolver) {
    if (resolver.settings.text("target_solve") != "parent")
        return {};
    const QString parent = parentOf(resolver.project, resolver.inputs.scenario);
    if (parent.isEmpty())
        resolver.problems.note(resolver.settings.place("target_solve"),
                               Tr::tr("A scenario without a parent solves for its own target."));
    return parent;
}

void resolveTarget(Resolver& resolver) {
    const Settings& settings = resolver.settings;
    Inputs& inputs = resolver.inputs;
    TargetInputs& target = inputs.target;
    target.keptFrom = targetSource(resolver);
    if (!target.keptFrom.isEmpty()) {
        if (settings.value("target_pcc").scenario == inputs.scenario)
            resolver.problems.warn(
                settings.place("target_pcc"),
                Tr::tr("This target is not used: the scenario keeps its parent's multiplier."),
                Tr::tr("Set target_solve to own."));
        return;
    }
    target.pcc = resolver.series("target_pcc", {}, inputs.baseYear);
    target.planning =
        plannings.at(std::max<qsizetype>(planningNames().indexOf(settings.text("target_planning")), 0));
    if (target.pcc.size() < settings.value("target_pcc").values.size())
        resolver.problems.warn(
            settings.place("target_pcc"), Tr::tr("A target in the base year or before it is ignored."),
            Tr::tr("Remove it, or give it a year after %1.").arg(inputs.yearText(inputs.baseYear)));
    if (target.pcc.empty())
        return;

    const int lastTarget = target.pcc.back().year;
    inputs.horizon = std::max(inputs.horizon, lastTarget);
    target.release = settings.year("target_release");
    if (target.release && *target.release <= lastTarget) {
        resolver.problems.warn(settings.place("target_release"),
                               Tr::tr("The release is not after the last target, so it is ignored."),
                               Tr::tr("Give it a year after %1.").arg(inputs.yearText(lastTarget)),
                               settings.text("target_release"));
        target.release.reset();
    }
}

} // namespace

bool resolveYears(Resolver& resolver) {
    const Settings& settings = resolver.settings;
    Inputs& inputs = resolver.inputs;
    const std::optional<int> latest = latestReturn(resolver.project);
    if (!latest) {
        resolver.problems.error(
            resolver.project.table(tables::annualReturn).place(),
            Tr::tr("There is no annual return to start from."),
            Tr::tr("Enter the base year's population, properties and demand for each zone."));
        return false;
    }
    const std::optional<int> base =
        settings.text("base_year") == autoWord ? latest : settings.year("base_year");
    const std::optional<int> final = settings.year("final_year");
    if (!base || !final)
        return false; // checkProject() has said why.
    inputs.baseYear = *base;
    inputs.finalYear = inputs.horizon = std::max(*final, *base);
    if (*final < *base)
        resolver.problems.error(
            settings.place("final_year"),
            Tr::tr("The final year is before the base year, %1.").arg(inputs.yearText(*base)),
            Tr::tr("Choose a later final year."), settings.text("final_year"));
    resolveTarget(resolver);
    return true;
}

} // namespace tapcast
