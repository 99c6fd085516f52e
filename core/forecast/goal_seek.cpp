#include "core/forecast/goal_seek.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/project/edit_settings.h"
#include "core/project/setting_rows.h"
#include "core/project/settings.h"

#include <algorithm>

namespace tapcast {
namespace {

/// A value that has been tried, and by how much it missed the figure; blank if it cannot be forecast.
struct Trial {
    double value = 0;
    double miss = blank;
};

class Search {
public:
    Search(const Project& project, const Goal& goal, const RunOptions& options,
           std::vector<SettingValue> points)
        : m_project(project), m_goal(goal), m_options{options.threads}, m_progress(options.progress),
          m_points(std::move(points)), m_tolerance(1e-11 * std::max(std::abs(goal.figure), 1e-3)) {}

    Project with(Project project, double value) const {
        if (!m_points.empty())
            setSeries(project, m_goal.setting, m_points);
        setValue(project, m_goal.setting, formatNumber(value), m_goal.pointYear);
        return project;
    }

    bool cancelled() const { return m_progress && m_progress->cancelled(); }
    bool meets(const Trial& trial) const { return std::abs(trial.miss) <= m_tolerance; }

    Trial attempt(double value, Problems& problems) {
        const auto forecast =
            cancelled() ? nullptr
                        : runScenario(with(m_project, value), m_goal.setting.scenario, problems, m_options);
        const double outcome = forecast ? m_goal.outcome.in(*forecast) : blank;
        lowest = std::fmin(lowest, outcome);
        highest = std::fmax(highest, outcome);
        return {value, outcome - m_goal.figure};
    }

    /// Steps both ways in doubling strides until the miss changes sign. A value that cannot be forecast
    /// becomes that side's limit, which is then approached by halves.
    std::optional<Trial> solve(const Trial& start, double stride, const Range& range) {
        std::array<Trial, 2> reached = {start, start};
        std::array<double, 2> limits = {range.low, range.high};
        std::array<bool, 2> barred = {false, false};
        for (int round = 0; round < 60 && !cancelled(); ++round, stride *= 2) {
            for (const size_t side : {0, 1}) {
                const double gap = limits[side] - reached[side].value;
                const double value =
                    barred[side] ? reached[side].value + gap / 2
                                 : std::clamp(start.value + (side ? stride : -stride), range.low, range.high);
                if (value == reached[side].value || (barred[side] && value == limits[side]))
                    continue;
                const Trial next = attempt(value);
                if (meets(next) || next.miss * start.miss < 0)
                    return narrow(reached[side], next);
                if (isBlank(next.miss)) {
                    limits[side] = value;
                    barred[side] = true;
                } else {
                    reached[side] = next;
                }
            }
        }
        return std::nullopt;
    }

    double lowest = blank; ///< Of the outcomes seen.
    double highest = blank;

private:
    Trial attempt(double value) {
        Problems ignored;
        return attempt(value, ignored);
    }

    /// False position, with the Illinois rule against an end that never moves.
    std::optional<Trial> narrow(Trial far, Trial near) {
        for (int round = 0; round < 200 && !meets(near) && !isBlank(near.miss); ++round) {
            const Trial next =
                attempt(near.value - near.miss * (near.value - far.value) / (near.miss - far.miss));
            far = next.miss * near.miss < 0 ? near : Trial{far.value, far.miss / 2};
            near = next;
        }
        return meets(near) ? std::optional(near) : std::nullopt;
    }

    const Project& m_project;
    const Goal& m_goal;
    RunOptions m_options;
    const Progress* m_progress;
    std::vector<SettingValue> m_points;
    double m_tolerance;
};

std::optional<SettingSpec> quantitySpec(const Catalogue& catalogue, const Goal& goal, Problems& problems) {
    const QString& key = goal.setting.key;
    const SettingSpec overlay = overlaySpec(key);
    const SettingSpec* spec = key.startsWith(overlayPrefix) ? &overlay : catalogue.find(key);
    if (!spec)
        problems.error({.key = key}, Tr::tr("There is no setting \"%1\".").arg(key),
                       suggest(key, catalogue.keys()), key);
    else if (!spec->takesDistribution())
        problems.error({.key = key}, Tr::tr("Goal seek can change only a setting that is a quantity."),
                       Tr::tr("Compare scenarios instead."));
    else if (spec->dated != goal.pointYear.has_value())
        problems.error({.key = key},
                       spec->dated ? Tr::tr("This setting is a dated series, so each value needs a year.")
                                   : Tr::tr("This setting is one value, not a dated series."),
                       spec->dated ? Tr::tr("Say which point to change.") : Tr::tr("Leave the year out."));
    else
        return *spec;
    return std::nullopt;
}

/// A distribution moves no central run, but may not fit the values that are tried.
Project withoutSpreadsOf(Project project, const QString& key) {
    std::vector<SettingRow> rows = settingRows(project);
    for (SettingRow& row : rows) {
        if (row.address.key == key)
            row.distribution.clear();
    }
    setSettingRows(project, rows);
    return project;
}

/// A scenario's own row outranks all that it inherits, however narrow.
bool hidesNarrowerRows(const Project& project, const Settings& settings, const SettingAddress& changed) {
    return std::ranges::any_of(settingRows(project), [&](const SettingRow& row) {
        const Where& where = row.address.where;
        const Setting* given = row.address.key == changed.key ? settings.given(changed.key, where) : nullptr;
        return given && given->scenario != changed.scenario && given->where == where &&
               where != changed.where && changed.where.covers(where);
    });
}

/// The value meets the goal even where its distribution would then have to change.
void reportAsWarnings(const Project& solved, const Goal& goal, const RunOptions& options,
                      Problems& problems) {
    Problems found;
    runScenario(solved, goal.setting.scenario, found, options);
    for (Problem problem : found) {
        if (problem.severity == Severity::Error)
            problem.severity = Severity::Warning;
        problems.add(problem);
    }
}

void refuseFigure(const Forecast& forecast, const Goal& goal, const Search& search, Problems& problems) {
    const Place place{.scenario = goal.setting.scenario, .key = goal.setting.key};
    const QString outcome = describe(forecast, goal.outcome);
    const bool hasTarget = !forecast.inputs().target.pcc.empty();
    if (search.highest - search.lowest <= 1e-9 * search.highest)
        problems.error(
            place, Tr::tr("This setting has no effect on the %1.").arg(outcome),
            hasTarget ? Tr::tr("Choose another setting, or unset the target, which fixes PCC in its years.")
                      : Tr::tr("Choose another setting."));
    else
        problems.error(place,
                       Tr::tr("No value of this setting brings the %1 to %2: it reaches from %3 to %4.")
                           .arg(outcome, formatNumber(goal.figure), formatRounded(search.lowest, 2),
                                formatRounded(search.highest, 2)),
                       Tr::tr("Choose a figure within that, or another setting."), formatNumber(goal.figure));
}

} // namespace

std::optional<GoalSolution> seekGoal(const Project& project, const Goal& goal, Problems& problems,
                                     const RunOptions& options) {
    const auto forecast = runScenario(project, goal.setting.scenario, problems, options);
    if (!forecast || !checkOutcome(*forecast, goal.outcome, problems))
        return std::nullopt;
    const Settings settings(project, goal.setting.scenario);
    const std::optional<SettingSpec> spec = quantitySpec(settings.catalogue(), goal, problems);
    if (!spec)
        return std::nullopt;
    const bool known = settings.catalogue().find(spec->key) != nullptr;
    const Setting present = known ? settings.value(spec->key, goal.setting.where) : Setting();
    const auto point = std::ranges::find(present.values, goal.pointYear, &SettingValue::year);
    GoalSolution solution{point == present.values.end() ? blank : point->number(),
                          goal.outcome.in(*forecast)};

    if (hidesNarrowerRows(project, settings, goal.setting))
        problems.warn(
            {.scenario = goal.setting.scenario, .key = spec->key},
            Tr::tr("In this scenario the value also replaces those inherited for single zones or cohorts."),
            Tr::tr("To keep them, set them in this scenario first."));
    const Project bare = withoutSpreadsOf(project, spec->key);
    Search search(bare, goal, options, spec->dated ? present.values : std::vector<SettingValue>());
    const Range& usual = isBlank(spec->usual.high - spec->usual.low) ? spec->range : spec->usual;
    Problems atStart;
    const Trial start = search.attempt(
        isBlank(solution.startValue) ? (usual.low + usual.high) / 2 : solution.startValue, atStart);
    if (atStart.hasErrors()) {
        problems.add(atStart);
        return std::nullopt;
    }
    const std::optional<Trial> found =
        search.meets(start) ? start : search.solve(start, (usual.high - usual.low) / 8, spec->range);
    if (!found) {
        if (!search.cancelled())
            refuseFigure(*forecast, goal, search, problems);
        return std::nullopt;
    }
    solution.value = found->value;
    solution.outcome = goal.figure + found->miss;
    solution.project = search.with(project, found->value);
    reportAsWarnings(solution.project, goal, {options.threads}, problems);
    return search.cancelled() ? std::nullopt : std::optional(solution);
}

Table goalTable(const Goal& goal, const GoalSolution& solution) {
    Table table("goal", {{"key", ColumnType::Text, Tr::tr("Setting")},
                         {"value", ColumnType::Number, Tr::tr("Value needed")},
                         {"start_value", ColumnType::Number, Tr::tr("Present value")},
                         {"measure", ColumnType::Text, Tr::tr("Measure")},
                         {"year", ColumnType::Year, Tr::tr("Year")},
                         {"result", ColumnType::Number, Tr::tr("Result"), 2},
                         {"start_result", ColumnType::Number, Tr::tr("Present result"), 2}});
    table.setYearStyle(solution.project.yearStyle());
    table.appendRow({goal.setting.key, solution.value, solution.startValue,
                     demandMeasureName(goal.outcome.measure), static_cast<double>(goal.outcome.year),
                     solution.outcome, solution.startOutcome});
    return table;
}

} // namespace tapcast
