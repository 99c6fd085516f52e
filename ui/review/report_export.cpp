#include "ui/review/report_export.h"

#include "core/base/tr.h"
#include "core/io/write/save_file.h"
#include "core/review/report.h"
#include "ui/charts/chart_export.h"
#include "ui/charts/comparison.h"
#include "ui/charts/forecast_charts.h"
#include "ui/review/paginator.h"
#include "ui/uncertainty/fan_charts.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>

namespace tapcast {
namespace {

struct Illustration {
    QString section;
    Chart chart;
    QPicture picture = QPicture();
};

std::vector<Illustration> illustrationsOf(const Report& report) {
    const Inputs& inputs = report.forecast->inputs();
    const Results results{
        .project = report.project, .scenario = inputs.scenario, .forecast = report.forecast};
    const Progress progress;
    const View demand{.planning = Planning::Dyaa};
    const View pcc{.reading = Reading::Pcc};
    const ChartSource ofDemand{results, demand, progress};
    const ChartSource ofPcc{results, pcc, progress};
    Chart fan = fanChart(ofDemand, {inputs.sampling}, inputs.finalYear, 0);
    fan.guides.clear();
    Chart scenarios = comparisonChart(ofDemand, {});
    if (report.sections.front().tables.front().table.rowCount() == 1)
        scenarios.headline.clear();
    return {{"summary", scenarios},
            {"results", splitChart(ofDemand, Split::Planning)},
            {"results", splitChart(ofPcc, Split::Planning)},
            {"results", makeUpChart(ofDemand, MakeUp::Cohorts)},
            {"results", makeUpChart(ofPcc, MakeUp::Categories)},
            {"uncertainty", fan}};
}

bool writeReportPdf(const Report& report, const std::vector<Illustration>& illustrations, QIODevice& file) {
    const QString& scenario = report.forecast->inputs().scenario;
    Paginator pages(report.title + " · " + scenario,
                    Tr::tr("Fingerprint: %1").arg(report.fingerprint.left(16)));
    pages.addTitle(report.title, Tr::tr("Water demand forecast, scenario \"%1\"").arg(scenario));
    pages.addContents(static_cast<int>(report.sections.size()));
    for (const ReportSection& section : report.sections) {
        pages.addHeading(section.title,
                         std::ranges::count(illustrations, section.name, &Illustration::section) > 0);
        for (const QString& paragraph : section.paragraphs)
            pages.addParagraph(paragraph);
        for (const Illustration& each : illustrations) {
            if (each.section == section.name && !each.chart.isEmpty())
                pages.addFigure(each.picture, each.chart.headline);
        }
        for (const ReportTable& each : section.tables)
            pages.addTable(each.caption, each.table);
    }
    return pages.writePdf(file);
}

} // namespace

bool writeReport(Workspace& workspace, const QString& path, Problems& problems) {
    const bool isPdf = path.endsWith(".pdf", Qt::CaseInsensitive);
    if (!isPdf && !path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        problems.error({.file = path}, Tr::tr("A report cannot be saved as this kind of file."),
                       Tr::tr("End the name with .pdf or .xlsx."));
        return false;
    }
    std::optional<Report> report;
    std::vector<Illustration> illustrations;
    waitFor([&, project = workspace.project(), scenario = workspace.document().scenario()] {
        report = buildReport(project, scenario, reportTitle(workspace.projectPath()), problems);
        if (report && isPdf)
            illustrations = illustrationsOf(*report);
    });
    // Charts are drawn by widgets, which belong to this thread.
    for (Illustration& each : illustrations)
        each.picture = each.chart.isEmpty() ? QPicture() : chartPicture(each.chart);
    bool written = false;
    waitFor([&] {
        if (!report)
            return;
        const Report& content = *report;
        written =
            isPdf ? io::saveFile(
                        path, [&](QIODevice& file) { return writeReportPdf(content, illustrations, file); },
                        problems)
                  : writeReportWorkbook(content, path, problems);
    });
    return written;
}

void askToWriteReport(QWidget* parent, Workspace& workspace) {
    const QString path = askSavePath(parent, Tr::tr("Report"), "report.pdf",
                                     {Tr::tr("PDF (*.pdf)"), Tr::tr("Workbook (*.xlsx)")});
    if (path.isEmpty())
        return;
    if (Problems problems; writeReport(workspace, path, problems))
        emit workspace.said(Tr::tr("Saved %1").arg(path));
    else
        showProblems(parent, Tr::tr("Report"), problems);
}

} // namespace tapcast
