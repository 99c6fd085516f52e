#include "app/cli/command.h"

#include "app/cli/read_options.h"
#include "core/base/number.h"
#include "core/base/tr.h"
#include "core/base/year.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <cstdio>

namespace tapcast::cli {
namespace {

std::vector<Command (*)()>& registry() {
    static std::vector<Command (*)()> all;
    return all;
}

[[noreturn]] void refuse(const QString& option, const QString& given, const QString& wanted) {
    throw UsageError{Tr::tr("--%1 takes %2, not \"%3\".").arg(option, wanted, given)};
}

} // namespace

std::optional<qint64> Invocation::whole(const QString& option, qint64 lowest, qint64 highest) const {
    if (!has(option))
        return std::nullopt;
    bool read = false;
    const qint64 value = text(option).toLongLong(&read);
    if (!read || value < lowest || value > highest)
        refuse(option, text(option), Tr::tr("a whole number from %1 to %2").arg(lowest).arg(highest));
    return value;
}

std::optional<double> Invocation::number(const QString& option) const {
    const std::optional<double> value = has(option) ? parseNumber(text(option)) : std::nullopt;
    if (has(option) && !value)
        refuse(option, text(option), Tr::tr("a number"));
    return value;
}

std::optional<int> Invocation::year(const QString& option) const {
    const std::optional<int> value = has(option) ? parseYear(withYearsSpelt(text(option))) : std::nullopt;
    if (has(option) && !value)
        refuse(option, text(option), Tr::tr("a year such as 2049-50"));
    return value;
}

QString Invocation::withYearsSpelt(const QString& words) const {
    if (!has("year-is") || text("year-is") != u"end")
        return words;
    static const QRegularExpression gap("[ ,;]+");
    QStringList years = words.split(gap, Qt::SkipEmptyParts);
    for (QString& year : years) {
        if (const std::optional<int> bare = year.size() == 4 ? parseYear(year) : std::nullopt)
            year = formatYear(*bare - 1);
    }
    return years.join(' ');
}

QString Invocation::choice(const QString& option, const QStringList& choices) const {
    QString value = has(option) ? text(option) : choices.front();
    if (!choices.contains(value))
        refuse(option, value, Tr::tr("one of %1").arg(choices.join(", ")));
    return value;
}

QStringList Invocation::names(const QString& option, const QStringList& known) const {
    QStringList all;
    for (const QString& value : texts(option)) {
        for (const QString& name : known.contains(value) ? QStringList{value} : value.split(','))
            all << name.trimmed();
    }
    all.removeDuplicates();
    return all;
}

QStringList Invocation::inputPaths() const {
    QStringList paths;
    for (const QString& option : m_parser.optionNames())
        paths << (option == u"out" ? QStringList() : texts(option));
    paths.removeIf([](const QString& path) { return !QFileInfo(path).isFile(); });
    return paths + arguments();
}

int Invocation::threads() const {
    return static_cast<int>(whole("threads", 0, 1024).value_or(0));
}

Registration::Registration(Command (*describe)()) {
    registry().push_back(describe);
}

std::vector<Command> commands() {
    std::vector<Command> all;
    for (const auto describe : registry())
        all.push_back(describe());
    for (Command& command : all) {
        const auto readsFiles = [](const QCommandLineOption& option) {
            return option.names().contains("encoding");
        };
        // A project can be a folder or a workbook, whose spelling may need settling.
        if (command.arguments.contains("PROJECT") && std::ranges::none_of(command.options, readsFiles))
            command.options += projectReadingOptions();
    }
    std::ranges::sort(all, {}, &Command::name);
    return all;
}

QString usageOf(const QCommandLineOption& option) {
    return QString("--" + option.names().back() + ' ' + option.valueName()).trimmed();
}

QCommandLineOption threadsOption() {
    return {"threads", Tr::tr("Threads to use (default: all cores). Results do not depend on it."), "N"};
}

QCommandLineOption forceOption() {
    return {"force", Tr::tr("Replace a project that is already there.")};
}

void say(const QString& message) {
    std::fputs((message + '\n').toLocal8Bit().constData(), stderr);
}

} // namespace tapcast::cli
