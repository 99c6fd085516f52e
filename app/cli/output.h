#pragma once

#include "app/cli/command.h"
#include "core/base/table.h"

namespace tapcast::cli {

QCommandLineOption outOption();
/// --table, for a command with several tables; the first is the default.
QCommandLineOption tableOption(const QStringList& names);
/// The one that --table picks, or all of them for `--table all`.
QStringList chosenTables(const Invocation& invocation, const QStringList& names);

bool printsToTerminal(const Invocation& invocation);

/// False, with an error, if --out names a file that the command reads, a project, or a folder that is not
/// there. It is asked before a command runs, so that nothing is saved or computed in vain.
bool mayWriteOut(Invocation& invocation);
/// To --out; else the first table to standard output, as CSV or, on a terminal, aligned and rounded.
ExitStatus deliver(Invocation& invocation, const std::vector<Table>& tables);

} // namespace tapcast::cli
