#include "core/forecast/factors/edits.h"

#include "core/base/period.h"
#include "core/forecast/factors/estimator.h"
#include "core/project/edit_settings.h"
#include "core/project/weather_tables.h"

namespace tapcast {
namespace {

QString toggled(std::vector<int> years, int year, YearStyle style) {
    if (std::erase(years, year) == 0)
        years.push_back(year);
    std::ranges::sort(years);
    QStringList texts;
    for (const int each : years)
        texts << formatYear(each, style);
    return texts.isEmpty() ? noneWord : texts.join(' ');
}

void appendRun(Table& table, const ExcludedRun& run, const QString& reason) {
    if (run.from <= run.to)
        table.appendRow({run.zone, Period{run.from}.toNumber(),
                         run.to == run.from ? blank : Period{run.to}.toNumber(), reason});
}

} // namespace

void toggleDryYear(Project& project, const QString& scenario, const FactorWorkings& workings, int year) {
    const YearWorkings& years = workings.years;
    const Where where = whereOf(years.zone);
    setValue(project, {scenario, "dry_years", where},
             toggled(years.factors.dryYears(), year, workings.yearStyle));
    if (years.options.dryYear == year) // Otherwise it would stay dry.
        setValue(project, {scenario, "dry_year", where}, autoWord);
}

void excludeDays(Project& project, const QString& zone, QDate from, QDate to, const QString& reason) {
    Table table = project.table(tables::excludedDays);
    appendRun(table, {whereOf(zone).zone, from, to}, reason);
    project.setTable(table);
}

void includeDay(Project& project, const QString& zone, QDate day) {
    const Table before = project.table(tables::excludedDays);
    Table after = before.selected({});
    for (qsizetype row = 0; row < before.rowCount(); ++row) {
        const ExcludedRun run = excludedRun(before, row);
        if ((run.zone.isEmpty() || run.zone == zone) && run.from <= day && day <= run.to) {
            const QString& reason = before.column("reason").text(row);
            appendRun(after, {run.zone, run.from, day.addDays(-1)}, reason);
            appendRun(after, {run.zone, day.addDays(1), run.to}, reason);
        } else {
            after.appendRows(before.selected({row}));
        }
    }
    project.setTable(after);
}

} // namespace tapcast
