#include "core/studies/flows/analysis.h"

#include "core/base/parallel.h"
#include "core/base/period.h"
#include "core/base/tr.h"
#include "core/studies/fields.h"
#include "core/studies/flows/detect.h"
#include "core/studies/flows/normalise.h"

#include <algorithm>

namespace tapcast::flows {
namespace {

/// A burst is often logged the day after it starts.
constexpr Seconds workOrderMargin = day;

/// What every DMA's analysis shares.
struct Shared {
    const Table& flows;
    const Options& options;
    QSet<int> holidays;
    std::vector<std::vector<int>> rowsByCode;
};

void applyFacts(const DmaFacts& facts, Dma& dma, Problems& problems) {
    QMap<Seconds, Action> unused = facts.decisions;
    for (Event& event : dma.events) {
        const Seconds start = dma.series.clock.wallTime(dma.series.instant(event.first));
        const Seconds end = dma.series.clock.wallTime(dma.series.instant(event.last + 1));
        event.decided = facts.decisions.contains(start);
        event.action = facts.decisions.value(start, event.action);
        unused.remove(start);
        for (const WorkOrder& order : facts.workOrders) {
            if (order.start <= end + workOrderMargin && order.end > start)
                event.workOrders += (event.workOrders.isEmpty() ? "" : "; ") + order.description;
        }
    }
    QStringList times;
    for (auto time = unused.keyBegin(); time != unused.keyEnd(); ++time)
        times << formatTime(static_cast<double>(*time));
    if (!times.empty())
        problems.warn(
            {},
            Tr::tr("%1: no event now starts at %2, so those decisions have no effect.")
                .arg(dma.name, someOf(times)),
            Tr::tr("The data or the options have changed since. Review the events around those times."));
}

void explainShortfalls(const Dma& dma, Problems& problems) {
    const auto note = [&](const QString& message, const QStringList& list) {
        if (!list.empty())
            problems.note({}, message.arg(dma.name, list.join(", ")));
    };
    QStringList missing;
    QStringList flat;
    for (const ScenarioKind& kind : scenarioKinds()) {
        const auto found = std::ranges::find(dma.scenarios, kind.key, &Scenario::key);
        if (found == dma.scenarios.end())
            missing << kind.key;
        else if (found->pattern.empty())
            flat << kind.key;
    }
    const bool seasonal = std::ranges::count(dma.seasons.ofMonth, Season::Neither) < 12;
    if (std::ranges::all_of(dma.series.median, isBlank))
        problems.note(
            {}, Tr::tr("%1: no reading has four earlier days of its type, so only constant flow is detected.")
                    .arg(dma.name));
    if (!seasonal && !dma.seasons.months.members.empty())
        note(Tr::tr("%1 has no scenarios %2, because the cut leaves every month in one cluster."), missing);
    else if (!seasonal)
        note(Tr::tr("%1 has no scenarios %2, because no month has a week of clean readings."), missing);
    else
        note(Tr::tr("%1 has no scenarios %2, because the clean readings do not cover such days."), missing);
    note(Tr::tr("%1 has no pattern or peaking factors for %2, because its mean flow is not above its night "
                "minimum."),
         flat);
    if (const auto left = std::ranges::count(dma.events, Action::Review, &Event::action); left > 0)
        problems.note({}, Tr::tr("%1: severe events too long to remove unseen are left for review: %2.")
                              .arg(dma.name, QString::number(left)));
}

std::optional<Dma> analyseDma(const DmaFacts& facts, const Shared& shared, Problems& problems) {
    Dma dma{facts.name, facts.size};
    std::vector<Meter> meters;
    for (const auto& [name, sign] : facts.meters) {
        const int code = shared.flows.column("dma").codeOf(name);
        Readings readings;
        if (code >= 0 && !shared.rowsByCode[code].empty())
            readings = validateReadings(shared.flows, shared.rowsByCode[code], shared.options, problems);
        dma.readings += readings.given;
        dma.repeats += readings.repeats;
        dma.rejected.insert(dma.rejected.end(), readings.rejected.begin(), readings.rejected.end());
        meters.push_back({std::move(readings), sign});
    }
    std::optional<FlowSeries> series = normalise(dma.name, meters, shared.options, problems);
    if (!series)
        return std::nullopt;
    dma.series = std::move(*series);
    const std::vector<Moment> moments = momentsOf(dma.series, shared.holidays);
    detectOutliers(dma.series, moments, shared.options);
    dma.events = findEvents(dma.series, shared.options);
    applyFacts(facts, dma, problems);
    removeEvents(dma.series, dma.events);
    dma.seasons = findSeasons(dma.series, moments, facts.seasons, shared.options);
    dma.scenarios = buildScenarios(dma.series, moments, dma.seasons, shared.options);
    explainShortfalls(dma, problems);
    return dma;
}

bool hasFlowColumns(const Table& table) {
    const auto has = [&](const char* name, bool text) {
        return table.indexOf(name) >= 0 && table.column(name).isText() == text;
    };
    return has("dma", true) && has("time", false) && has("flow", false);
}

} // namespace

Summary analyse(const Table& flows, const SideTables& tables, const Options& options,
                const Progress* progress) {
    Summary summary;
    if (flows.isEmpty() || !hasFlowColumns(flows)) {
        summary.problems.error(
            flows.place(), Tr::tr("There are no flow readings."),
            Tr::tr("Give a time and a column for each DMA, or the columns dma, time and flow."));
        return summary;
    }
    const Column& names = flows.column("dma");
    Shared shared{flows, options, holidaysOf(tables.holidays, summary.problems)};
    const std::vector<DmaFacts> facts = gatherFacts(names.distinct(), tables, summary.problems);
    if (summary.problems.hasErrors())
        return summary;
    shared.rowsByCode.resize(names.levels().size());
    for (int row = 0; row < names.size(); ++row)
        shared.rowsByCode[names.code(row)].push_back(row);

    const int count = static_cast<int>(facts.size());
    std::vector<std::optional<Dma>> dmas(count);
    std::vector<Problems> problems(count);
    std::atomic<int> done = 0;
    parallelFor(count, options.threads, [&](int index, int) {
        if ((progress && progress->cancelled()) ||
            (!options.onlyDma.isEmpty() && options.onlyDma != facts[index].name))
            return;
        dmas[index] = analyseDma(facts[index], shared, problems[index]);
        if (progress)
            progress->report(static_cast<double>(++done) / count);
    });
    if (progress && progress->cancelled())
        return summary;
    for (int index = 0; index < count; ++index) {
        summary.problems.add(problems[index]);
        if (dmas[index])
            summary.dmas.push_back(std::move(*dmas[index]));
    }
    if (summary.dmas.empty())
        summary.problems.error(flows.place(), Tr::tr("No DMA could be analysed."),
                               Tr::tr("The warnings give each one's reason."));
    return summary;
}

} // namespace tapcast::flows
