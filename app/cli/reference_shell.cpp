#include "app/cli/command.h"
#include "app/cli/reference.h"
#include "core/store/examples.h"

#include <QCoreApplication>

namespace tapcast::cli {
namespace {

QString roffText(QString text) {
    return "\\&" + text.replace('\\', "\\e").replace('-', "\\-").replace('\'', "\\(aq") + '\n';
}

} // namespace

QString manPage() {
    QString text =
        ".TH TAPCAST-CLI 1 \"\" \"Tapcast " + QCoreApplication::applicationVersion() + "\"\n" + R"(.SH NAME
tapcast-cli \- forecast water demand without a display
.SH SYNOPSIS
.B tapcast-cli
.I COMMAND
.RI [ ARGUMENT ...]
.SH DESCRIPTION
PROJECT is a .tapcast file, a folder of CSV tables or a workbook.
A result goes to standard output as CSV, and problems go to standard error.
.SH COMMANDS
)";
    for (const Command& command : commands()) {
        text += ".SS " + roffText(command.name + ' ' + command.arguments) + roffText(command.summary);
        for (const QCommandLineOption& option : command.options)
            text += ".TP\n.B " + roffText(usageOf(option)) + roffText(option.description());
        text += ".PP\nExample:\n.B " + roffText("tapcast-cli " + command.name + ' ' + command.example);
    }
    return text + ".SH EXIT STATUS\n0 when done, 1 for bad data or a failed check, and 2 for bad usage.\n"
                  ".SH SEE ALSO\n.BR tapcast (1)\n";
}

QString bashCompletion() {
    QStringList names;
    QString cases;
    for (const Command& command : commands()) {
        names << command.name;
        QStringList options = {"--help"};
        for (const QCommandLineOption& option : command.options)
            options << "--" + option.names().back();
        cases += "            " + command.name + ") words='" + options.join(' ') + "' ;;\n";
    }
    return QString(R"(_tapcast_cli() {
    local word=${COMP_WORDS[COMP_CWORD]} words=
    if ((COMP_CWORD == 1)); then
        words='%1'
    elif [[ ${COMP_WORDS[COMP_CWORD - 1]} == --example ]]; then
        words='%2'
    elif [[ $word == -* ]]; then
        case ${COMP_WORDS[1]} in
%3        esac
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _tapcast_cli tapcast-cli
)")
        .arg(names.join(' '), exampleNames().join(' '), cases);
}

} // namespace tapcast::cli
