#include "app/cli/output.h"

#include "core/base/tr.h"
#include "core/io/project_tables.h"
#include "core/io/table_writer.h"
#include "core/project/schema.h"

#include <QFileInfo>

#include <algorithm>
#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace tapcast::cli {
namespace {

const QString everyTable = QStringLiteral("all");

QString shown(const Table& table, qsizetype row, int index) {
    const Column& column = table.column(index);
    if (column.type() != ColumnType::Number || column.isBlank(row))
        return table.text(row, index).simplified();
    const int decimals = column.heading().decimals;
    const double number = column.number(row);
    if (decimals >= 0 || std::abs(number) >= 1e6)
        return formatRounded(number, std::max(decimals, 0));
    return QString::number(number, 'g', 6);
}

QByteArray aligned(const Table& table) {
    std::vector<QString> lines(table.rowCount() + 1);
    for (int index = 0; index < table.columnCount(); ++index) {
        QStringList cells = {table.column(index).name()};
        qsizetype width = cells.front().size();
        for (qsizetype row = 0; row < table.rowCount(); ++row) {
            cells << shown(table, row, index);
            width = std::max(width, cells.back().size());
        }
        const bool number = table.column(index).type() == ColumnType::Number;
        for (size_t line = 0; line < lines.size(); ++line)
            lines[line] += (index > 0 ? "  " : "") +
                           (number ? cells[line].rightJustified(width) : cells[line].leftJustified(width));
    }
    QByteArray text;
    for (const QString& line : lines)
        text += line.toLocal8Bit() + '\n';
    return text;
}

/// False, with an error, if `path` is a file or folder that the command reads.
bool sparesInput(Invocation& invocation, const QString& path) {
    const bool isInput = std::ranges::any_of(invocation.inputPaths(), [&path](const QString& argument) {
        const QFileInfo input(argument);
        return input.exists() && input == QFileInfo(path);
    });
    if (isInput)
        invocation.problems.error({.file = path},
                                  Tr::tr("Writing here would change the command's own input."),
                                  Tr::tr("Give --out another name."));
    return !isInput;
}

} // namespace

QCommandLineOption outOption() {
    return {"out", Tr::tr("Write a .csv, an .xlsx or a folder of CSV files, in place of printing."), "PATH"};
}

QCommandLineOption tableOption(const QStringList& names) {
    return {"table",
            Tr::tr("One of: %1 (the default), %2; or all, with --out.")
                .arg(names.front(), names.mid(1).join(", ")),
            "NAME"};
}

QStringList chosenTables(const Invocation& invocation, const QStringList& names) {
    const QString name = invocation.choice("table", names + QStringList{everyTable});
    if (name != everyTable)
        return {name};
    if (!invocation.has("out") || invocation.text("out").endsWith(".csv", Qt::CaseInsensitive))
        throw UsageError{Tr::tr("--table all needs --out with an .xlsx file or a folder.")};
    return names;
}

bool printsToTerminal(const Invocation& invocation) {
    return !invocation.has("out") && isatty(fileno(stdout)) != 0;
}

bool mayWriteOut(Invocation& invocation) {
    const QFileInfo out(invocation.text("out"));
    const Place place{.file = invocation.text("out")};
    if (!sparesInput(invocation, out.filePath()))
        return false;
    // `read KIND` may add that table to a folder of them.
    const bool addsTable = !out.exists() && invocation.arguments().value(0) == out.completeBaseName();
    if (holdsProject(out.filePath()) ||
        (!addsTable && findSchema(out.completeBaseName().toLower()) && holdsProject(out.path())))
        invocation.problems.error(
            place, Tr::tr("This is a project or one of its tables, which the results would spoil."),
            Tr::tr("Give --out another name."));
    else if (!out.suffix().isEmpty() && !QFileInfo(out.path()).isDir())
        invocation.problems.error(place, Tr::tr("Its folder does not exist."),
                                  Tr::tr("Give --out another name."));
    return !invocation.problems.hasErrors();
}

ExitStatus deliver(Invocation& invocation, const std::vector<Table>& tables) {
    if (invocation.has("out")) {
        const QString path = invocation.text("out");
        const auto isHarmless = [&](const Table& table) {
            return sparesInput(invocation, path + '/' + table.name() + ".csv");
        };
        return std::ranges::all_of(tables, isHarmless) && writeTables(tables, path, invocation.problems)
                   ? Done
                   : BadData;
    }
    QFile out;
    const bool written = out.open(stdout, QIODevice::WriteOnly) &&
                         (printsToTerminal(invocation) ? out.write(aligned(tables.front())) >= 0
                                                       : writeCsv(tables.front(), out));
    if (written && out.flush())
        return Done;
    invocation.problems.error({}, Tr::tr("The result could not be written: %1.").arg(out.errorString()),
                              Tr::tr("Check that the disk has room."));
    return BadData;
}

} // namespace tapcast::cli
