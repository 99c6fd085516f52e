#include "app/cli/help.h"
#include "app/cli/output.h"
#include "core/base/application.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"

#include <algorithm>
#include <csignal>
#include <cstdio>

namespace {

using namespace tapcast;
using namespace tapcast::cli;

ExitStatus print(const QString& text) {
    std::fputs(text.toLocal8Bit().constData(), stdout);
    return Done;
}

void checkArgumentCount(const Command& command, const QStringList& given) {
    const QStringList names = command.arguments.split(' ', Qt::SkipEmptyParts);
    const auto needed =
        std::ranges::count_if(names, [](const QString& name) { return !name.startsWith('['); });
    if (given.size() < needed)
        throw UsageError{Tr::tr("%1 is missing.").arg(names[given.size()])};
    if (given.size() > names.size() && !command.arguments.contains(u'…'))
        throw UsageError{Tr::tr("\"%1\" is one argument too many.").arg(given[names.size()])};
}

void report(const Problems& problems) {
    constexpr qsizetype mostShown = 200;
    const QStringList lines = describe(problems.tidied()).split('\n', Qt::SkipEmptyParts);
    for (const QString& line : lines.mid(0, mostShown))
        say(line);
    if (lines.size() > mostShown)
        say(Tr::tr("… and %1 more. The check command lists them all.").arg(lines.size() - mostShown));
}

ExitStatus run(const Command& command, const QStringList& words) {
    if (words.contains("--help") || words.contains("-h"))
        return print(commandHelp(command));
    try {
        QCommandLineParser parser;
        parser.addOptions(command.options);
        if (!parser.parse(words))
            throw UsageError{parser.errorText()};
        checkArgumentCount(command, parser.positionalArguments());
        Invocation invocation(parser);
        const ExitStatus status =
            !invocation.has("out") || mayWriteOut(invocation) ? command.run(invocation) : BadData;
        report(invocation.problems);
        return invocation.problems.hasErrors() ? BadData : status;
    } catch (const UsageError& error) {
        say(Tr::tr("tapcast-cli %1: %2 See tapcast-cli %1 --help.").arg(command.name, error.message));
        return BadUsage;
    } catch (const std::bad_alloc&) {
        say(Tr::tr("error: There is not enough memory for this. Ask for fewer zones, cohorts or samples."));
        return BadData;
    }
}

ExitStatus dispatch(QStringList words) {
    if (words.size() == 2 && words.front() == "help")
        words = QStringList{words.back(), "--help"};
    const QString first = words.value(0);
    if (first == "--help" || first == "-h" || first == "help")
        return print(programHelp());
    if (first == "--version")
        return print("tapcast-cli " + QCoreApplication::applicationVersion() + '\n');
    QStringList names;
    for (const Command& command : commands()) {
        if (command.name == first)
            return run(command, words);
        names << command.name;
    }
    say(words.isEmpty()
            ? programHelp()
            : Tr::tr("tapcast-cli: There is no command \"%1\". %2").arg(first, suggest(first, names)));
    return BadUsage;
}

} // namespace

int main(int argc, char** argv) {
#ifdef SIGXFSZ
    // A file-size limit should fail the write, as a full disk does, and not kill the program.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    const QCoreApplication application(argc, argv);
    // The manual is in English.
    setUpApplication(QCoreApplication::arguments().value(1) == "reference" ? "en" : "");
    // Scripts read the output, so its numbers never follow the region.
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    return dispatch(QCoreApplication::arguments().mid(1));
}
