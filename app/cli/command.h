#pragma once

#include "core/base/problem.h"

#include <QCommandLineParser>

#include <optional>
#include <vector>

namespace tapcast::cli {

enum ExitStatus { Done = 0, BadData = 1, BadUsage = 2 };

/// Thrown for a command line that makes no sense; the program ends with BadUsage.
struct UsageError {
    QString message;
};

/// One run of a command: what the user typed, and the problems found so far.
class Invocation {
public:
    explicit Invocation(const QCommandLineParser& parser) : m_parser(parser) {}

    QStringList arguments() const { return m_parser.positionalArguments(); }
    bool has(const QString& option) const { return m_parser.optionNames().contains(option); }
    QString text(const QString& option) const { return m_parser.value(option); }
    QStringList texts(const QString& option) const { return m_parser.values(option); }

    /// The arguments, and the files that options other than --out name.
    QStringList inputPaths() const;

    // Each throws UsageError for a value that is not of its kind.
    std::optional<qint64> whole(const QString& option, qint64 lowest, qint64 highest) const;
    std::optional<double> number(const QString& option) const;
    std::optional<int> year(const QString& option) const;
    /// `words` with each bare year spelt out, where --year-is says that they are named by their end.
    QString withYearsSpelt(const QString& words) const;
    /// One of `choices`; the first if the option is not given.
    QString choice(const QString& option, const QStringList& choices) const;
    /// A list given by repeating the option or with commas. A value that is itself in `known` is not split.
    QStringList names(const QString& option, const QStringList& known) const;
    /// From --threads; 0 for all cores.
    int threads() const;

    /// Written to standard error when the command ends. Any error makes its status BadData.
    Problems problems;

private:
    const QCommandLineParser& m_parser;
};

using Options = QList<QCommandLineOption>;

struct Command {
    QString name;
    QString arguments; ///< "PROJECT KEY=VALUE…": a last one ending in … may repeat, one in brackets may be
                       ///< left out.
    QString summary;
    QString example; ///< What follows the command's name.
    Options options;
    ExitStatus (*run)(Invocation&) = nullptr;
};

/// Each command's file defines one of these, so that adding a command touches no other file.
/// `describe` is called once the translations are loaded.
struct Registration {
    explicit Registration(Command (*describe)());
};

/// By name.
std::vector<Command> commands();

/// "--year YEAR".
QString usageOf(const QCommandLineOption& option);

QCommandLineOption threadsOption();
QCommandLineOption forceOption();

/// A line for the user, on standard error.
void say(const QString& message);

} // namespace tapcast::cli
