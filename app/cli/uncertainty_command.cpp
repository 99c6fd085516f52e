#include "app/cli/output.h"
#include "app/cli/scenario_options.h"
#include "core/base/tr.h"
#include "core/forecast/system/balance_tables.h"
#include "core/forecast/tables/forecast_tables.h"
#include "core/forecast/tables/uncertainty_tables.h"
#include "core/project/uncertainty.h"

namespace tapcast::cli {
namespace {

const QStringList tableNames = {"uncertainty", "inputs", "density", "draws",   "histogram",
                                "chance",      "replay", "values",  "balance", "deficit"};

/// A flag that the chosen table would ignore is more likely a slip than a wish.
void checkFlags(const Invocation& invocation, const QStringList& chosen) {
    const std::vector<std::pair<QString, QStringList>> tablesOfFlag = {
        {"year", {"draws", "histogram", "chance"}},
        {"measure", {"histogram", "chance"}},
        {"figure", {"chance"}},
        {"draw", {"replay", "values"}}};
    for (const auto& [flag, tables] : tablesOfFlag) {
        if (invocation.has(flag) && std::ranges::find_first_of(chosen, tables) == chosen.end())
            throw UsageError{Tr::tr("--%1 goes with --table %2.").arg(flag, tables.join(", "))};
    }
}

/// One scenario's tables. Those that cannot be made are left out, with an error.
class Report {
public:
    Report(Invocation& invocation, const QStringList& chosen, const Forecast& central,
           const Selection& selection)
        : m_invocation(invocation), m_problems(invocation.problems), m_chosen(chosen), m_central(central),
          m_selection(selection), m_options(chosenSampling(invocation, central.inputs().sampling)) {
        m_options.progress = &m_progress;
    }

    std::vector<Table> tables() {
        if (!checkOptions(m_central.inputs(), m_options, m_problems))
            return {};
        if (wants("uncertainty")) {
            if (const auto fans =
                    runFans(m_central, selectedSlices(m_central, m_selection), m_options, m_problems))
                m_tables.push_back(fansTable(m_central, *fans));
        }
        if (wants("inputs"))
            m_tables.push_back(uncertainInputsTable(m_central.inputs(), m_options));
        if (wants("density"))
            m_tables.push_back(densitiesTable(m_central.inputs(), m_options));
        if (wants("draws") || wants("histogram") || wants("chance"))
            addYear();
        if (wants("replay") || wants("values"))
            addReplay();
        if (wants("balance") || wants("deficit"))
            addBalance();
        return m_tables;
    }

private:
    bool wants(const QString& name) const { return m_chosen.contains(name); }

    void addYear() {
        const int year = m_invocation.year("year").value_or(m_central.inputs().finalYear);
        const DemandMeasure measure = chosenMeasure(m_invocation);
        const auto draws = runYearDraws(m_central, headlineSlices(m_central, m_selection, m_problems), year,
                                        m_options, m_problems);
        if (draws && wants("draws"))
            m_tables.push_back(drawsTable(m_central, *draws));
        if (draws && wants("histogram"))
            m_tables.push_back(histogramTable(m_central, *draws, measure));
        if (draws && wants("chance"))
            m_tables.push_back(chanceTable(m_central, *draws, measure, m_invocation.number("figure")));
    }

    void addBalance() {
        const std::vector<Slice> slices =
            headlineSlices(m_central, {m_selection.zones, {}, m_selection.plannings}, m_problems);
        const auto fans = runBalanceFans(m_central, slices, m_options, m_problems);
        if (fans && wants("balance"))
            m_tables.push_back(balanceFansTable(m_central, *fans));
        if (fans && wants("deficit"))
            m_tables.push_back(deficitChancesTable(m_central, *fans));
        if (fans && m_chosen.size() == 1 && m_tables.back().isEmpty())
            explainEmptySystemTable(m_chosen.front(), m_central, m_problems);
    }

    void addReplay() {
        const auto draw = static_cast<int>(m_invocation.whole("draw", 1, mostSamples).value_or(1));
        const std::optional<Forecast> replayed = replayDraw(m_central, draw - 1, m_options, m_problems);
        if (replayed && wants("replay")) {
            m_tables.push_back(forecastTable(*replayed, m_selection));
            m_tables.back().setName("replay");
        }
        if (replayed && wants("values"))
            m_tables.push_back(drawnValuesTable(*replayed));
    }

    Invocation& m_invocation;
    Problems& m_problems;
    const QStringList& m_chosen;
    const Forecast& m_central;
    const Selection& m_selection;
    Progress m_progress{progressLine()};
    UncertaintyOptions m_options;
    std::vector<Table> m_tables;
};

ExitStatus runUncertainty(Invocation& invocation) {
    const QStringList chosen = chosenTables(invocation, tableNames);
    checkFlags(invocation, chosen);
    const std::optional<ScenarioRuns> runs = runChosenScenarios(invocation);
    if (!runs)
        return BadData;
    const std::vector<Table> tables = stackedTables(*runs, [&](const Forecast& central) {
        return Report(invocation, chosen, central, runs->selection).tables();
    });
    return invocation.problems.hasErrors() ? BadData : deliver(invocation, tables);
}

const Registration uncertaintyCommand([] {
    return Command{
        "uncertainty",
        "PROJECT",
        Tr::tr("Run the forecast on many draws of its uncertain inputs, and give the percentiles."),
        "plan.tapcast --samples 10000 --seed 1 --cohort all --planning dyaa",
        scenarioOptions() + samplingOptions(Tr::tr("the uncertainty.samples setting")) + outcomeOptions() +
            Options{{"figure",
                     Tr::tr("For chance: what to stay at or below (default: the central forecast)."), "X"},
                    {"draw", Tr::tr("For replay and values: which draw, from 1 (the default)."), "N"},
                    tableOption(tableNames),
                    outOption()},
        runUncertainty};
});

} // namespace
} // namespace tapcast::cli
