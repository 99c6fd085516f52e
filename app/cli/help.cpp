#include "app/cli/help.h"

#include "core/base/tr.h"

namespace tapcast::cli {
namespace {

/// A term, and its meaning wrapped in a column beside it.
QString entry(const QString& term, const QString& meaning, int indent) {
    constexpr int width = 100;
    QString lines;
    QString line = ("  " + term).leftJustified(indent - 1);
    for (const QString& word : meaning.split(' ')) {
        if (line.size() + word.size() >= width && line.size() > indent) {
            lines += line + '\n';
            line = QString(indent - 1, ' ');
        }
        line += ' ' + word;
    }
    return lines + line + '\n';
}

} // namespace

QString programHelp() {
    QString help =
        Tr::tr("Usage: tapcast-cli COMMAND …\n\nForecasts water demand without a display.\n\nCommands:\n");
    for (const Command& command : commands())
        help += entry(command.name, command.summary, 18);
    return help + Tr::tr("\nPROJECT is a .tapcast file, a folder of CSV tables or a workbook.\n"
                         "Exit status: 0 done, 1 bad data or a failed check, 2 bad usage.\n"
                         "tapcast-cli COMMAND --help gives a command's options and an example.\n");
}

QString commandHelp(const Command& command) {
    QString help = Tr::tr("Usage: tapcast-cli %1 %2 [options]\n\n%3\n\nOptions:\n")
                       .arg(command.name, command.arguments, command.summary);
    for (const QCommandLineOption& option : command.options)
        help += entry(usageOf(option), option.description(), 26);
    help += entry("--help", Tr::tr("Show this text."), 26);
    return help + Tr::tr("\nExample:\n  tapcast-cli %1 %2\n").arg(command.name, command.example);
}

} // namespace tapcast::cli
