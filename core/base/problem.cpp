#include "core/base/problem.h"

#include "core/base/tr.h"

#include <QSet>
#include <QStringList>

#include <algorithm>

namespace tapcast {

void Problems::add(Problem problem) {
    m_errors += problem.severity == Severity::Error ? 1 : 0;
    m_problems.push_back(std::move(problem));
}

void Problems::add(const Problems& others) {
    for (const Problem& problem : others)
        add(problem);
}

void Problems::error(Place place, QString message, QString remedy, QString value) {
    add({Severity::Error, std::move(place), std::move(message), std::move(remedy), std::move(value)});
}

void Problems::warn(Place place, QString message, QString remedy, QString value) {
    add({Severity::Warning, std::move(place), std::move(message), std::move(remedy), std::move(value)});
}

void Problems::note(Place place, QString message, QString remedy) {
    add({Severity::Note, std::move(place), std::move(message), std::move(remedy), {}});
}

int Problems::count(Severity severity) const {
    return static_cast<int>(std::ranges::count(m_problems, severity, &Problem::severity));
}

Problems Problems::tidied() const {
    Problems tidy;
    QSet<QString> seen;
    for (const Severity severity : {Severity::Error, Severity::Warning, Severity::Note}) {
        for (const Problem& problem : m_problems) {
            if (problem.severity != severity)
                continue;
            // A cell that could not be read is also blank; its first error is the useful one.
            const Place& at = problem.place;
            const bool badCell = severity == Severity::Error && at.row > 0 && !at.column.isEmpty();
            const QString identity =
                badCell ? describe({at.file, at.sheet, at.table, at.row, at.column}) : describe(problem);
            if (!seen.contains(identity)) {
                seen.insert(identity);
                tidy.add(problem);
            }
        }
    }
    return tidy;
}

QString describe(Severity severity) {
    switch (severity) {
    case Severity::Note:
        return Tr::tr("note");
    case Severity::Warning:
        return Tr::tr("warning");
    case Severity::Error:
        break;
    }
    return Tr::tr("error");
}

QString describe(const Place& place) {
    QStringList parts;
    const auto part = [&parts](const QString& pattern, const QString& name) {
        if (!name.isEmpty())
            parts << pattern.arg(name);
    };
    part("%1", place.file);
    part(Tr::tr("sheet %1"), place.sheet);
    if (place.file.isEmpty())
        part(Tr::tr("table %1"), place.table);
    if (place.row > 0)
        part(Tr::tr("row %1"), QString::number(place.row));
    part(Tr::tr("column %1"), place.column);
    part(Tr::tr("scenario %1"), place.scenario);
    part(Tr::tr("setting %1"), place.key);
    part(Tr::tr("zone %1"), place.zone);
    return parts.join(", ");
}

QString describe(const Problem& problem) {
    const QString place = describe(problem.place);
    const QString text = (problem.message + ' ' + problem.remedy).trimmed();
    return describe(problem.severity) + ": " + (place.isEmpty() ? text : place + ": " + text);
}

QString describe(const Problems& problems) {
    QStringList lines;
    for (const Problem& problem : problems)
        lines << describe(problem);
    return lines.join('\n');
}

} // namespace tapcast
