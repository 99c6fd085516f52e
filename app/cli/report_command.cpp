#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/project/scenarios.h"
#include "core/review/report.h"
#include "core/store/project_store.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>

namespace tapcast::cli {
namespace {

/// Fonts and charts need the GUI libraries, which only the window's program links.
ExitStatus drawReport(Invocation& invocation) {
    QProcess window;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
#ifndef Q_OS_WIN
    environment.insert("QT_QPA_PLATFORM", "offscreen");
#endif
    window.setProcessEnvironment(environment);
    window.setProcessChannelMode(QProcess::ForwardedChannels);
    window.start(QCoreApplication::applicationDirPath() + "/tapcast",
                 {"--review", "--page", "history", "--scenario", invocation.text("scenario"), "--report",
                  invocation.text("out"), "--", invocation.arguments().front()});
    if (!window.waitForFinished(-1) || window.exitStatus() != QProcess::NormalExit)
        invocation.problems.error({.file = window.program()},
                                  Tr::tr("The PDF was not drawn: %1.").arg(window.errorString()),
                                  Tr::tr("Keep tapcast beside tapcast-cli, or ask for an .xlsx."));
    return window.exitCode() == 0 ? Done : BadData;
}

ExitStatus runReport(Invocation& invocation) {
    const QString suffix = QFileInfo(invocation.text("out")).suffix().toLower();
    const int threads = invocation.threads();
    if (suffix != "pdf" && suffix != "xlsx")
        throw UsageError{Tr::tr("--out must name a .pdf or an .xlsx file.")};
    if (suffix == "pdf")
        return drawReport(invocation);
    const QString path = invocation.arguments().front();
    const std::optional<Project> project =
        openProject(path, invocation.problems, projectReadOptions(invocation));
    if (!project || invocation.problems.hasErrors())
        return BadData;
    const QString scenario =
        invocation.has("scenario") ? invocation.text("scenario") : scenarioNames(*project).front();
    const std::optional<Report> report =
        buildReport(*project, scenario, reportTitle(path), invocation.problems, {threads});
    return report && writeReportWorkbook(*report, invocation.text("out"), invocation.problems) ? Done
                                                                                               : BadData;
}

const Registration reportCommand([] {
    return Command{
        "report",
        "PROJECT",
        Tr::tr(
            "Write a scenario's report: method, checks, assumptions, results, uncertainty and fingerprint."),
        "plan.tapcast --scenario baseline --out report.pdf",
        {{"scenario", Tr::tr("The scenario to report on (default: the first)."), "NAME"},
         {"out", Tr::tr("A .pdf with charts, or an .xlsx with every year."), "FILE"},
         threadsOption()},
        runReport};
});

} // namespace
} // namespace tapcast::cli
