#pragma once

#include "core/forecast/run.h"
#include "core/forecast/uncertainty/fan.h"

namespace tapcast {

struct ReportTable {
    QString caption;
    Table table;
};

struct ReportSection {
    QString name; ///< By which the PDF adds its charts.
    QString title;
    QStringList paragraphs;
    std::vector<ReportTable> tables;
};

/// What is said about one scenario, for a PDF or a workbook.
struct Report {
    QString title;
    QString fingerprint;
    Project project;
    std::shared_ptr<const Forecast> forecast;
    std::vector<ReportSection> sections;
    std::vector<Table> appendix; ///< Every year of the results, which only a workbook has room for.
};

/// After the project's file or folder, if it has one.
QString reportTitle(const QString& projectPath);

/// Nothing after an error, or if cancelled.
std::optional<Report> buildReport(const Project& project, const QString& scenario, const QString& title,
                                  Problems& problems, const RunOptions& options = {});

bool writeReportWorkbook(const Report& report, const QString& path, Problems& problems);

} // namespace tapcast
