#include "core/studies/screening/decisions.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/studies/screening/months.h"

#include <algorithm>

namespace tapcast::screening {
namespace {

Table noDecisions() {
    return {decisionsName,
            {{"location", ColumnType::Text, Tr::tr("Location")},
             {"month", ColumnType::Date, Tr::tr("Month")},
             {"decision", ColumnType::Text, Tr::tr("Decision")}}};
}

} // namespace

Decisions::Decisions(const Table& table, Problems& problems) {
    if (table.isEmpty())
        return;
    const auto isThere = [&table](const Column& wanted) {
        return table.indexOf(wanted.name()) >= 0 && table.column(wanted.name()).type() == wanted.type();
    };
    if (!std::ranges::all_of(noDecisions().columns(), isThere)) {
        problems.error(table.place(), Tr::tr("Decisions need the columns location, month and decision."),
                       Tr::tr("Start from the screening's own table of decisions."));
        return;
    }
    const Column& locations = table.column("location");
    const Column& months = table.column("month");
    const Column& words = table.column("decision");
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (words.isBlank(row))
            continue;
        const qsizetype action = actionNames.indexOf(words.text(row).toLower());
        if (action < 0) {
            problems.error(table.place(row, "decision"),
                           Tr::tr("\"%1\" is not a decision.").arg(words.text(row)),
                           suggest(words.text(row), actionNames), words.text(row));
        } else if (locations.isBlank(row) || months.isBlank(row)) {
            problems.error(table.place(row), Tr::tr("This decision has no location or no month."),
                           Tr::tr("Fill it in, or remove the row."));
        } else if (const auto entry = m_actions.insert(
                       {{locations.text(row), monthOf(months.number(row))}, static_cast<Action>(action)});
                   entry.first->second != static_cast<Action>(action)) {
            problems.error(table.place(row, "decision"),
                           Tr::tr("An earlier row decides this month differently."),
                           Tr::tr("Remove one of the two."), words.text(row));
        }
    }
}

std::optional<Action> Decisions::find(const QString& location, int month) const {
    const auto found = m_actions.find({location, month});
    return found == m_actions.end() ? std::nullopt : std::optional(found->second);
}

void Decisions::set(const QString& location, int month, std::optional<Action> action) {
    if (action)
        m_actions[{location, month}] = *action;
    else
        m_actions.erase({location, month});
}

Table Decisions::toTable() const {
    Table table = noDecisions();
    for (const auto& [place, action] : m_actions)
        table.appendRow({place.first, dateOf(place.second), actionNames[static_cast<int>(action)]});
    return table;
}

} // namespace tapcast::screening
