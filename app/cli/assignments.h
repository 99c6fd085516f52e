#pragma once

#include "app/cli/command.h"
#include "core/project/project.h"
#include "core/project/setting.h"

namespace tapcast::cli {

/// KEY=VALUE, or KEY@YEAR=VALUE for a point of a dated series. A value such as normal(sd=0.01) is a
/// distribution, and an empty one makes the scenario inherit again.
struct Assignment {
    QString key;
    std::optional<int> year;
    QString value;
};

/// Throws UsageError for a word without "=", or with a year that is none.
std::vector<Assignment> parseAssignments(const Invocation& invocation, const QStringList& words,
                                         std::optional<int> year = {});

/// `found`, with --set as the place of whatever concerns an assignment: its row is in no file.
Problems placedAtSet(const Problems& found, const std::vector<Assignment>& assignments);

/// Writes the rows. What is wrong with a key or value is an error in `problems` and is not written.
void assign(Project& project, const std::vector<Assignment>& assignments, const QString& scenario,
            const Where& where, Problems& problems);

} // namespace tapcast::cli
