#include "core/store/migrations.h"

#include "core/store/database.h"

#include <QSqlQuery>
#include <QVariant>

namespace tapcast {

const std::vector<Migration>& migrations() {
    static const std::vector<Migration> steps = {};
    return steps;
}

void migrate(const QString& path, int version, const std::vector<Migration>& steps) {
    const Database database(path, Database::Mode::Write);
    database.distrust();
    // A change to a table would run the file's own triggers and index expressions.
    QStringList removals;
    QSqlQuery query = database.run("SELECT type, name FROM sqlite_master WHERE type IN ('trigger', 'index') "
                                   "AND sql IS NOT NULL");
    while (Database::next(query))
        removals << (query.value(0) == "index" ? "DROP INDEX " : "DROP TRIGGER ") +
                        Database::quoted(query.value(1).toString());
    query.finish();
    database.run("BEGIN");
    for (const QString& statement : std::as_const(removals))
        database.run(statement);
    for (auto step = steps.begin() + version - 1; step != steps.end(); ++step) {
        for (const QString& statement : *step)
            database.run(statement);
    }
    database.run("COMMIT");
}

} // namespace tapcast
