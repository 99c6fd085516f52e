#include "app/cli/assignments.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/project/check_settings.h"
#include "core/project/edit_settings.h"
#include "core/project/setting_rows.h"
#include "core/project/settings.h"

#include <algorithm>

namespace tapcast::cli {
namespace {

bool isDistribution(const SettingSpec& spec, const QString& value) {
    return spec.kind == SettingKind::Number && (value.contains('(') || value == noneWord);
}

std::optional<Problem> objection(const Project& project, const SettingSpec& spec,
                                 const Assignment& assignment) {
    if (assignment.value.isEmpty() || isDistribution(spec, assignment.value))
        return std::nullopt;
    if (spec.dated && !assignment.year && assignment.value != unsetWord)
        return Problem{Severity::Error,
                       {},
                       Tr::tr("This setting is a dated series, so each value needs a year."),
                       Tr::tr("Write it like %1@2029-30=%2.").arg(spec.key, assignment.value),
                       assignment.value};
    return objectionToValue(project, spec, assignment.value);
}

/// Says what a new value does not do, or does besides, that the user might not expect.
void explain(const Project& project, const SettingAddress& address, const Assignment& assignment,
             const SettingSpec& spec, Problems& problems) {
    const Place place{.scenario = address.scenario, .key = address.key};
    if (spec.dated && assignment.year && Settings(project, address.scenario).catalogue().find(spec.key)) {
        const Settings settings(project, address.scenario);
        const Setting& before = settings.value(address.key, address.where);
        const bool loses = std::ranges::any_of(
            before.values, [&](const SettingValue& point) { return point.year != assignment.year; });
        if (loses && before.scenario != address.scenario)
            problems.note(place,
                          Tr::tr("A scenario's own points replace the whole series that it inherited."));
    }
    for (const SettingRow& row : settingRows(project)) {
        const Where& where = row.address.where;
        if (row.address.scenario == address.scenario && row.address.key == address.key &&
            !row.value.isEmpty() && where != address.where && address.where.covers(where))
            problems.note(place, Tr::tr("The scenario's own value for %1 still applies there.")
                                     .arg((where.zone + ' ' + where.cohort).trimmed()));
    }
}

/// A number for a series that has just one point can only be meant for that point.
std::optional<int> onlyYear(const Project& project, const SettingAddress& address, const QString& value) {
    const Settings settings(project, address.scenario);
    if (!parseNumber(value) || !settings.catalogue().find(address.key))
        return std::nullopt;
    const std::vector<SettingValue>& points = settings.value(address.key, address.where).values;
    return points.size() == 1 ? points.front().year : std::nullopt;
}

void remove(Project& project, const SettingAddress& address, std::optional<int> year) {
    if (!year)
        return revertSetting(project, address);
    std::vector<SettingRow> rows = settingRows(project);
    std::erase_if(rows, [&](const SettingRow& row) { return row.isAt(address) && row.year == year; });
    setSettingRows(project, rows);
}

} // namespace

std::vector<Assignment> parseAssignments(const Invocation& invocation, const QStringList& words,
                                         std::optional<int> year) {
    const Catalogue builtIn{Project()};
    std::vector<Assignment> assignments;
    for (const QString& word : words) {
        const QString left = word.section('=', 0, 0).trimmed();
        if (!word.contains('=') || left.isEmpty())
            throw UsageError{Tr::tr("\"%1\" is not KEY=VALUE.").arg(word)};
        const std::optional<int> ownYear = parseYear(invocation.withYearsSpelt(left.section('@', 1)));
        if (left.contains('@') && !ownYear)
            throw UsageError{Tr::tr("In \"%1\", a year such as 2049-50 must follow the @.").arg(word)};
        const QString key = left.section('@', 0, 0);
        const QString value = word.section('=', 1).trimmed();
        const SettingSpec* spec = builtIn.find(key);
        const bool ofYears = spec && (spec->kind == SettingKind::Year || spec->kind == SettingKind::Years);
        assignments.push_back(
            {key, ownYear ? ownYear : year, ofYears ? invocation.withYearsSpelt(value) : value});
    }
    return assignments;
}

Problems placedAtSet(const Problems& found, const std::vector<Assignment>& assignments) {
    Problems placed;
    for (Problem problem : found) {
        if (std::ranges::find(assignments, problem.place.key, &Assignment::key) != assignments.end() &&
            problem.place.table == tables::settings && problem.place.zone.isEmpty())
            problem.place = {.file = "--set", .scenario = problem.place.scenario, .key = problem.place.key};
        placed.add(problem);
    }
    return placed;
}

void assign(Project& project, const std::vector<Assignment>& assignments, const QString& scenario,
            const Where& where, Problems& problems) {
    for (Assignment assignment : assignments) {
        const SettingAddress address{scenario, assignment.key, where};
        assignment.year = assignment.year ? assignment.year : onlyYear(project, address, assignment.value);
        const Catalogue catalogue(project);
        const SettingSpec overlay = overlaySpec(assignment.key);
        const SettingSpec* spec =
            assignment.key.startsWith(overlayPrefix) ? &overlay : catalogue.find(assignment.key);
        const Project before = project;
        if (assignment.value.isEmpty())
            remove(project, address, assignment.year);
        if (project != before)
            continue;
        if (!spec) {
            problems.error({.key = assignment.key}, Tr::tr("There is no setting \"%1\".").arg(assignment.key),
                           suggest(assignment.key, catalogue.keys()), assignment.key);
        } else if (std::optional<Problem> problem = objection(project, *spec, assignment)) {
            problem->place.key = assignment.key;
            problems.add(*problem);
        } else if (isDistribution(*spec, assignment.value)) {
            setDistribution(project, address, assignment.value, spec->dated ? assignment.year : std::nullopt);
        } else if (!assignment.value.isEmpty()) {
            explain(project, address, assignment, *spec, problems);
            setValue(project, address, assignment.value, assignment.year);
        }
    }
}

} // namespace tapcast::cli
