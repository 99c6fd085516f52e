#include "core/review/report.h"

#include "core/base/tr.h"
#include "core/forecast/system/balance_tables.h"
#include "core/forecast/tables/forecast_tables.h"
#include "core/forecast/tables/uncertainty_tables.h"
#include "core/io/workbook_writer.h"
#include "core/project/cohorts.h"
#include "core/project/scenarios.h"
#include "core/review/figures.h"
#include "core/review/planning_tables.h"
#include "core/review/report_sections.h"

#include <QDir>
#include <QFileInfo>

namespace tapcast {

QString reportTitle(const QString& projectPath) {
    return projectPath.isEmpty() ? Tr::tr("Untitled")
                                 : QFileInfo(QDir(projectPath).absolutePath()).completeBaseName();
}

std::optional<Report> buildReport(const Project& project, const QString& scenario, const QString& title,
                                  Problems& problems, const RunOptions& options) {
    Problems found;
    const std::shared_ptr<const Forecast> forecast = runScenario(project, scenario, found, options);
    const auto fans =
        forecast
            ? runFans(*forecast, selectedSlices(*forecast, {{}, {allGroup}, {planningName(Planning::Dyaa)}}),
                      {forecast->inputs().sampling, {}, options.threads, options.progress}, found)
            : std::nullopt;
    const Table planning = fans ? planningTable(project, *forecast, {}, found) : Table();
    problems.add(found);
    if (!fans || found.hasErrors())
        return std::nullopt;

    Problems ofOthers;
    const auto all = runScenarios(project, scenarioNames(project), ofOthers, options);
    const Standing standing = standingOf(project);
    Report report{title, standing.fingerprint, project, forecast};
    report.sections = {summarySection(project, *forecast, all, standing),
                       methodSection(project, *forecast),
                       checksSection(project, found),
                       assumptionsSection(project, forecast),
                       factorsSection(project, *forecast),
                       resultsSection(*forecast),
                       uncertaintySection(*forecast, *fans),
                       planningSection(project, *forecast),
                       fingerprintSection(project, *forecast, standing)};
    report.appendix = {planning, forecastTable(*forecast), fansTable(*forecast, *fans),
                       uncertainInputsTable(forecast->inputs())};
    if (hasWholeSystem(*forecast))
        report.appendix.push_back(balanceTable(*forecast));
    return report;
}

bool writeReportWorkbook(const Report& report, const QString& path, Problems& problems) {
    Table text(Tr::tr("Report"),
               {{"section", ColumnType::Text, report.title}, {"text", ColumnType::Text, Tr::tr("Text")}});
    std::vector<WorkbookSheet> sheets;
    for (const ReportSection& section : report.sections) {
        for (const QString& paragraph : section.paragraphs)
            text.appendRow({section.title, paragraph});
        for (const ReportTable& each : section.tables) {
            // The appendix has these for every year.
            if (section.name == "planning")
                continue;
            sheets.push_back({each.table, true});
            text.appendRow({section.title, Tr::tr("Sheet \"%1\": %2").arg(each.table.name(), each.caption)});
        }
    }
    sheets.insert(sheets.begin(), {text, true});
    for (const Table& table : report.appendix)
        sheets.push_back({table, true});
    return writeWorkbook(sheets, path, problems);
}

} // namespace tapcast
