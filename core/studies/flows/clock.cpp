#include "core/studies/flows/clock.h"

#include "core/base/period.h"

#include <QRegularExpression>
#include <QTimeZone>

#include <algorithm>

namespace tapcast::flows {

std::optional<Clock> Clock::named(const QString& name) {
    static const QRegularExpression fixed(R"(^(?:UTC|GMT)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = fixed.match(name); match.hasMatch()) {
        const int size = match.captured(2).toInt() * hour + match.captured(3).toInt() * minute;
        return Clock(std::vector<Change>{{0, match.captured(1) == "-" ? -size : size}});
    }
    if (name.compare("UTC", Qt::CaseInsensitive) == 0)
        return Clock();
    // Some builds of Qt take any name at all for a zone, and read it as UTC.
    if (!QTimeZone::isTimeZoneIdAvailable(name.toUtf8()))
        return std::nullopt;
    const QTimeZone zone(name.toUtf8());
    const QDateTime first = QDateTime::fromSecsSinceEpoch(0, Qt::UTC);
    std::vector<Change> changes = {{0, zone.offsetFromUtc(first)}};
    for (const QTimeZone::OffsetData& change : zone.transitions(first, first.addYears(131)))
        changes.push_back({change.atUtc.toSecsSinceEpoch(), change.offsetFromUtc});
    return Clock(std::move(changes));
}

int Clock::offsetAt(Seconds instant) const {
    if (m_changes.empty())
        return 0;
    return std::prev(std::ranges::upper_bound(m_changes.begin() + 1, m_changes.end(), instant, {},
                                              &Change::instant))
        ->offset;
}

Clock::Showings Clock::showings(Seconds wallTime) const {
    const int before = offsetAt(wallTime - day);
    const int after = offsetAt(wallTime + day);
    const Seconds early = wallTime - before;
    const Seconds late = wallTime - after;
    if (before == after)
        return {early, early};
    const bool showsEarly = offsetAt(early) == before;
    const bool showsLate = offsetAt(late) == after;
    return {showsEarly ? early : late, showsLate ? late : early, !showsEarly && !showsLate};
}

QString Clock::text(Seconds instant) const {
    const int offset = offsetAt(instant);
    return formatTime(static_cast<double>(instant + offset)) + offsetText(offset);
}

QString offsetText(int offset) {
    const int size = std::abs(offset);
    return QString::asprintf("%c%02d:%02d", offset < 0 ? '-' : '+', size / hour, size % hour / minute);
}

} // namespace tapcast::flows
