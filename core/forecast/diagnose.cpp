#include "core/forecast/diagnose.h"

#include "core/base/tr.h"
#include "core/project/scenarios.h"

#include <QHash>

namespace tapcast {

Problems diagnose(const Project& project, const RunOptions& options) {
    Problems problems;
    runScenarios(project, scenarioNames(project), problems, options);
    return problems.tidied();
}

Problems newErrors(const Problems& before, const Problems& after) {
    const auto identity = [](const Problem& problem) {
        return problem.place.key + problem.place.zone + problem.place.column + problem.message;
    };
    QHash<QString, int> known;
    for (const Problem& problem : before)
        ++known[identity(problem)];
    Problems added;
    for (const Problem& problem : after) {
        if (problem.severity == Severity::Error && --known[identity(problem)] < 0)
            added.add(problem);
    }
    return added;
}

Table problemsTable(const Problems& problems) {
    static const QStringList severities = {"note", "warning", "error"};
    Table table("problems", {{"severity", ColumnType::Text, Tr::tr("Severity")},
                             {"file", ColumnType::Text, Tr::tr("File")},
                             {"sheet", ColumnType::Text, Tr::tr("Sheet")},
                             {"table", ColumnType::Text, Tr::tr("Table")},
                             {"row", ColumnType::Number, Tr::tr("Row"), 0},
                             {"column", ColumnType::Text, Tr::tr("Column")},
                             {"scenario", ColumnType::Text, Tr::tr("Scenario")},
                             {"key", ColumnType::Text, Tr::tr("Setting")},
                             {"zone", ColumnType::Text, Tr::tr("Zone")},
                             {"value", ColumnType::Text, Tr::tr("Value")},
                             {"message", ColumnType::Text, Tr::tr("Problem")},
                             {"remedy", ColumnType::Text, Tr::tr("What to do")}});
    for (const Problem& problem : problems) {
        const Place& at = problem.place;
        table.appendRow({severities[static_cast<int>(problem.severity)], at.file, at.sheet, at.table,
                         at.row > 0 ? at.row : blank, at.column, at.scenario, at.key, at.zone, problem.value,
                         problem.message, problem.remedy});
    }
    return table;
}

} // namespace tapcast
