#include "core/review/publication.h"

#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/forecast/system/balance_tables.h"
#include "core/forecast/tables/forecast_tables.h"
#include "core/forecast/tables/uncertainty_tables.h"
#include "core/project/cohorts.h"
#include "core/project/history.h"
#include "core/project/scenarios.h"
#include "core/review/figures.h"
#include "core/review/fingerprint.h"
#include "core/review/rerun.h"

#include <QCoreApplication>

namespace tapcast {
namespace {

/// The history quotes the first two.
const std::array<std::pair<const char*, QString Publication::*>, 7> recordFields = {
    {{"fingerprint", &Publication::fingerprint},
     {"time", &Publication::time},
     {"user", &Publication::user},
     {"note", &Publication::note},
     {"engine_version", &Publication::engineVersion},
     {"sampler_version", &Publication::samplerVersion},
     {"results_sha256", &Publication::resultsDigest}}};

Table recordOf(const Publication& publication) {
    Table record("record", {{"item"}, {"value"}});
    for (const auto& [name, field] : recordFields)
        record.appendRow({QString(name), publication.*field});
    return record;
}

Table samplingTable(const Inputs& inputs) {
    Table table("sampling",
                {{"scenario"}, {"sampling"}, {"samples", ColumnType::Number}, {"seed", ColumnType::Number}});
    table.appendRow(
        {inputs.scenario, QString(inputs.sampling.method == stats::Sampling::Random ? "random" : "hypercube"),
         static_cast<double>(inputs.sampling.samples), static_cast<double>(inputs.sampling.seed)});
    return table;
}

Table statutoryForecast(const Forecast& forecast) {
    Table table =
        forecastTable(forecast, {.cohorts = {forecast.cohorts()[unmeasuredCohort], measuredGroup, allGroup}});
    for (const char* name : {"occupancy", "climate_ml_d", "target_ml_d"})
        table.removeColumn(table.indexOf(name));
    return table;
}

} // namespace

std::optional<Publication> publicationOf(const Project& project) {
    if (project.published().empty())
        return std::nullopt;
    Publication publication;
    const Table record = project.published("record");
    for (qsizetype row = 0; record.columnCount() == 2 && row < record.rowCount(); ++row) {
        for (const auto& [name, field] : recordFields) {
            if (record.text(row, 0) == name)
                publication.*field = record.text(row, 1);
        }
    }
    return publication;
}

std::vector<Table> publishedResults(const Project& project) {
    std::vector<Table> results = project.published();
    std::erase_if(results,
                  [](const Table& table) { return table.name() == "record" || table.name() == "inputs"; });
    return results;
}

std::vector<Table> resultsToPublish(const Project& project, Problems& problems, const RunOptions& options) {
    std::vector<Table> results(4);
    const auto add = [&results](size_t index, const QString& name, const Table& table) {
        if (results[index].columnCount() == 0)
            results[index] = table;
        else
            results[index].appendRows(table);
        results[index].setName(name);
    };
    const Selection dryYear{.cohorts = {allGroup}, .plannings = {planningName(Planning::Dyaa)}};
    const auto forecasts = runScenarios(project, scenarioNames(project), problems, options);
    // Two at a time keep the cores busy through each other's serial steps; more would multiply the memory.
    const int atOnce = std::min(threadCount(options.threads), forecasts.size() > 1 ? 2 : 1);
    std::vector<Table> fans(forecasts.size());
    std::vector<Problems> found(forecasts.size());
    parallelFor(static_cast<int>(forecasts.size()), atOnce, [&](int index, int) {
        const Forecast* forecast = forecasts[index].get();
        const int threads =
            index + 1 == std::ssize(forecasts) ? options.threads : threadCount(options.threads) / atOnce;
        if (const auto drawn =
                forecast ? runFans(*forecast, selectedSlices(*forecast, dryYear),
                                   {forecast->inputs().sampling, {}, threads, options.progress}, found[index])
                         : std::nullopt)
            fans[index] = fansTable(*forecast, *drawn);
    });
    for (size_t index = 0; index < forecasts.size(); ++index) {
        const Forecast* forecast = forecasts[index].get();
        problems.add(found[index]);
        if (fans[index].isEmpty())
            return {};
        add(0, "sampling", samplingTable(forecast->inputs()));
        add(1, "forecast", statutoryForecast(*forecast));
        add(2, "fans", fans[index]);
        if (hasWholeSystem(*forecast))
            add(3, "balance", balanceTable(*forecast, dryYear));
    }
    std::erase_if(results, [](const Table& table) { return table.columnCount() == 0; });
    return results;
}

std::optional<Project> publish(Project project, const QString& projectPath, const QString& note,
                               Problems& problems, const RunOptions& options) {
    for (Study study : QList<Study>(project.studies())) {
        if (!study.has())
            continue;
        if (!hasItsFiles(study, projectPath)) {
            problems.warn(
                {.table = "studies"},
                Tr::tr("The study \"%1\" is published as it was saved, since its linked data is missing.")
                    .arg(study.name),
                Tr::tr("Put the data beside the project, so that it can be checked."));
            continue;
        }
        study.results = rerunStudy(study, projectPath, problems, options);
        project.setStudy(study);
    }
    std::vector<Table> tables = resultsToPublish(project, problems, options);
    if (tables.empty() || problems.hasErrors() || (options.progress && options.progress->cancelled()))
        return std::nullopt;
    const Table listing = inputListing(project);
    const Publication publication{fingerprintOf(listing),
                                  timeNow(),
                                  userName(),
                                  note,
                                  QCoreApplication::applicationVersion(),
                                  QString::number(samplerVersion),
                                  digestOf(tables)};
    tables.insert(tables.begin(), {recordOf(publication), listing});
    project.setPublished(tables);
    return project;
}

} // namespace tapcast
