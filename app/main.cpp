#include "core/base/application.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/store/examples.h"
#include "ui/charts/chart_export.h"
#include "ui/charts/first_chart.h"
#include "ui/pages/page.h"
#include "ui/review/report_export.h"
#include "ui/theme.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QScreen>

#include <csignal>
#include <cstdio>

namespace {

using namespace tapcast;

constexpr QSize smallestScreen(1366, 768);
enum ExitStatus { Done = 0, BadData = 1, BadUsage = 2 };

ExitStatus fail(ExitStatus status, const QString& message) {
    std::fputs((message + '\n').toLocal8Bit().constData(), stderr);
    return status;
}

QStringList pageNames() {
    QStringList names = {"start"};
    for (const Page& page : pages())
        names << page.name;
    return names;
}

/// Lets --screenshot, --help and --version work where there is no display.
bool findDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    for (const char* variable : {"QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"}) {
        if (!qEnvironmentVariableIsEmpty(variable))
            return true;
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    return false;
#else
    return true;
#endif
}

void addOptions(QCommandLineParser& parser) {
    parser.setApplicationDescription(
        Tr::tr("A workbench that forecasts water demand to 2100.\n\nExample: tapcast "
               "--example south-staffs --page target"));
    parser.addPositionalArgument("PROJECT", Tr::tr("A .tapcast file, a folder of CSV tables or a workbook."),
                                 "[PROJECT]");
    parser.addOptions(
        {{"example", Tr::tr("Open an example: %1.").arg(exampleNames().join(", ")), "NAME"},
         {"review", Tr::tr("Never write the file; changes can be saved as a copy.")},
         {"page", Tr::tr("Start on a page: %1.").arg(pageNames().join(", ")), "NAME"},
         {"scenario", Tr::tr("Start on a scenario."), "NAME"},
         {"theme", Tr::tr("light or dark."), "NAME"},
         {"screenshot", Tr::tr("Save a picture of the window at 1366 × 768, and quit."), "FILE.png"},
         {"chart", Tr::tr("Export the page's chart as .png, .svg, .pdf, .csv or .xlsx, and quit."), "FILE"},
         {"report", Tr::tr("Write the scenario's report as .pdf or .xlsx, and quit."), "FILE"}});
    parser.addHelpOption();
    parser.addVersionOption();
}

/// Empty if the command line is sound.
QString usageError(const QCommandLineParser& parser) {
    if (parser.positionalArguments().size() + (parser.isSet("example") ? 1 : 0) > 1)
        return Tr::tr("Name one project or one example.");
    for (const auto& [option, names] : {std::pair<QString, QStringList>("page", pageNames()),
                                        {"example", exampleNames()},
                                        {"theme", {"light", "dark"}}}) {
        if (const QString name = parser.value(option); parser.isSet(option) && !names.contains(name))
            return Tr::tr("--%1 does not take \"%2\". %3").arg(option, name, suggest(name, names));
    }
    return {};
}

void openRequested(MainWindow& window, const QCommandLineParser& parser, Problems& problems) {
    if (parser.isSet("example"))
        window.session().openExample(*findExample(parser.value("example")));
    else if (Problems found; !parser.positionalArguments().isEmpty() &&
                             !window.session().open(parser.positionalArguments().front(), found))
        return problems.add(found);

    // A report must not pass over cells that could not be read.
    if (parser.isSet("report"))
        problems.add(window.session().readingProblems());
    if (const QString scenario = parser.value("scenario"); !scenario.isEmpty()) {
        window.workspace().document().setScenario(scenario);
        if (window.workspace().document().scenario() != scenario)
            problems.error({}, Tr::tr("There is no scenario \"%1\".").arg(scenario), {});
    }
    if (parser.value("page") == "start")
        window.session().close();
    else if (parser.isSet("page"))
        window.showPage(parser.value("page"));
}

void savePictures(MainWindow& window, const QCommandLineParser& parser, Problems& problems) {
    window.settle();
    if (const QString path = parser.value("screenshot");
        parser.isSet("screenshot") && !window.grab().save(path))
        problems.error({.file = path}, Tr::tr("The picture was not saved."),
                       Tr::tr("End its name with .png, and check that its folder exists."));
    if (parser.isSet("report"))
        writeReport(window.workspace(), parser.value("report"), problems);
    if (!parser.isSet("chart"))
        return;
    if (const ChartView* view = firstChartIn(window); view && !view->chart().isEmpty())
        exportChart(view->chart(), parser.value("chart"), problems);
    else
        problems.error({}, Tr::tr("This page has no chart."),
                       Tr::tr("Choose another with --page, or check the project."));
}

} // namespace

int main(int argc, char** argv) {
#ifdef SIGXFSZ
    // A file-size limit should fail the write, as a full disk does, and not kill the program.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    const bool hasDisplay = findDisplay();
    // Without a display Qt complains of every change in the window's least size, and of having no session.
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.contains("propagateSizeHints") && !text.contains("XDG_RUNTIME_DIR"))
                usual(type, context, text);
        });
    const QApplication application(argc, argv);
    setUpApplication();
    QApplication::setDesktopFileName("tapcast");
    QCommandLineParser parser;
    addOptions(parser);
    if (!parser.parse(QApplication::arguments()))
        return fail(BadUsage, parser.errorText());
    parser.process(application);
    if (const QString error = usageError(parser); !error.isEmpty())
        return fail(BadUsage, error);
    const bool onlyPictures = parser.isSet("screenshot") || parser.isSet("chart") || parser.isSet("report");
    if (!hasDisplay && !onlyPictures)
        return fail(BadUsage, Tr::tr("There is no display. Use tapcast-cli, or --screenshot FILE.png."));

    applyTheme(!parser.isSet("theme")            ? preferredTheme()
               : parser.value("theme") == "dark" ? Theme::Dark
                                                 : Theme::Light);
    MainWindow window(parser.isSet("review"));
    window.resize(onlyPictures ? smallestScreen : smallestScreen.boundedTo(window.screen()->availableSize()));
    Problems problems;
    openRequested(window, parser, problems);
    // On a small screen the title bar would push the problems off the foot.
    const bool fits = window.screen()->availableSize().height() > smallestScreen.height() + 60;
    if (fits || onlyPictures)
        window.show();
    else
        window.showMaximized();
    if (!onlyPictures) {
        if (problems.hasErrors())
            showProblems(&window, Tr::tr("Open"), problems);
        return QApplication::exec();
    }
    if (!problems.hasErrors())
        savePictures(window, parser, problems);
    return problems.hasErrors() ? fail(BadData, describe(problems)) : Done;
}
