#pragma once

#include "core/base/table.h"

#include <map>

namespace tapcast::screening {

/// What is done with a flagged month in the cleaned table.
enum class Action { Keep, Drop, Replace };
/// As commands and tables spell them, in the order of Action.
inline const QStringList actionNames = {"keep", "drop", "replace"};

inline const QString decisionsName = QStringLiteral("decisions");

/// The user's decisions on flagged months. One for a month that is no longer flagged stays, and has no
/// effect.
class Decisions {
public:
    Decisions() = default;
    /// From the columns location, month and decision, of which the last may be blank. A table without
    /// columns holds none.
    Decisions(const Table& table, Problems& problems);

    /// `month` as in months.h.
    std::optional<Action> find(const QString& location, int month) const;
    /// Nothing takes the decision back.
    void set(const QString& location, int month, std::optional<Action> action);
    qsizetype count() const { return std::ssize(m_actions); }

    /// The inverse of the constructor.
    Table toTable() const;

private:
    std::map<std::pair<QString, int>, Action> m_actions;
};

} // namespace tapcast::screening
