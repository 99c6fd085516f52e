#include "core/store/project_file.h"

#include "core/base/tr.h"
#include "core/project/defaults.h"
#include "core/store/sql_tables.h"
#include "core/store/study_tables.h"
#include "core/store/turns.h"

#include <QDir>
#include <QLockFile>
#include <QTemporaryDir>

#include <filesystem>

namespace tapcast {
namespace {

constexpr int sqliteNotADatabase = 26;

QString notAProject() {
    return Tr::tr("This is not a Tapcast project.");
}

QString whatToOpen() {
    return Tr::tr("Open a .tapcast file, a folder of CSV tables or a workbook.");
}

/// The file's format version; 0 for one that is foreign or newer, which is refused before a deeper look.
int versionOf(const Database& database, int newest, const Place& place, Problems& problems) {
    const int version = database.value("PRAGMA user_version").toInt();
    if (database.value("PRAGMA application_id").toInt() != applicationId || version < 1) {
        problems.error(place, notAProject(), whatToOpen());
        return 0;
    }
    if (version > newest) {
        problems.error(
            place,
            Tr::tr("This project is in format version %1, and this Tapcast reads up to version %2.")
                .arg(version)
                .arg(newest),
            Tr::tr("Open it with a newer Tapcast."), QString::number(version));
        return 0;
    }
    return version;
}

void checkSoundness(const Database& database) {
    // Reading a generated column would run the file's own expression, and so would checking an index.
    const QVariant generated =
        database.value("SELECT t.name FROM sqlite_master t, pragma_table_xinfo(t.name) c "
                       "WHERE t.type = 'table' AND t.rootpage > 0 AND c.hidden > 1");
    if (generated.isValid())
        throw DatabaseError{
            Tr::tr("its table %1 has a formula in place of a column").arg(generated.toString())};
    if (const QString verdict = database.value("PRAGMA quick_check(1)").toString(); verdict != "ok")
        throw DatabaseError{verdict.simplified()};
}

/// Each table and view, and whether it is a plain table: anything else would run the file's own SQL.
QMap<QString, bool> storedTables(const Database& database) {
    QMap<QString, bool> stored;
    QSqlQuery query = database.run("SELECT name, type = 'table' AND rootpage > 0 FROM sqlite_master "
                                   "WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite%'");
    while (Database::next(query))
        stored.insert(query.value(0).toString(), query.value(1).toBool());
    for (const QString& name :
         {tables::scenarios, tables::settings, tables::annualReturn, tables::growth, tables::metering}) {
        if (!stored.value(name))
            throw DatabaseError{Tr::tr("it has no %1 table").arg(name)};
    }
    return stored;
}

Project readDatabase(const Database& database, const Place& place, Problems& problems) {
    QMap<QString, bool> unread = storedTables(database);
    const auto take = [&unread](const QString& name) { return unread.value(name) && unread.take(name); };
    Project project;
    for (const TableSchema& schema : projectSchemas()) {
        if (take(schema.name))
            project.setTable(readSqlTable(database, schema, problems));
    }
    const auto fill = [&](const Table& shape) {
        return take(shape.name()) ? std::optional(readSqlTable(database, shape, problems)) : std::nullopt;
    };
    addStoredStudies(project, fill, problems);
    keepDefaults(project, project.table(tables::defaults));
    for (auto name = unread.keyBegin(); name != unread.keyEnd(); ++name)
        problems.warn(place, Tr::tr("\"%1\" in this file is not one of Tapcast's tables.").arg(*name),
                      Tr::tr("It is not read, and a save will leave it out."));
    return project;
}

Project readMigrated(const Place& place, int version, const std::vector<Migration>& steps,
                     Problems& problems) {
    const QTemporaryDir folder;
    const QString copy = folder.filePath("migrated");
    if (!folder.isValid() || !QFile::copy(place.file, copy) ||
        !QFile::setPermissions(copy, QFile::ReadOwner | QFile::WriteOwner))
        throw DatabaseError{Tr::tr("there is no room for a copy in the present format")};
    migrate(copy, version, steps);
    problems.note(place, Tr::tr("This project is in the older format version %1.").arg(version),
                  Tr::tr("Once you save it, an older Tapcast will not open it."));
    const Database database(copy, Database::Mode::Read);
    database.distrust();
    return readDatabase(database, place, problems);
}

void writeDatabase(const Project& project, const QString& path) {
    const Database database(path, Database::Mode::Write);
    // The file is thrown away after any failure, so it needs no journal; it must reach the disk, though.
    database.run("PRAGMA journal_mode = OFF");
    database.run("PRAGMA synchronous = FULL");
    database.run("BEGIN");
    database.run(QString("PRAGMA application_id = %1").arg(applicationId));
    database.run(QString("PRAGMA user_version = %1").arg(formatVersion));
    for (const TableSchema& schema : projectSchemas())
        writeSqlTable(database,
                      schema.name == tables::defaults ? allDefaults(project) : project.table(schema.name));
    for (const Table& table : storedStudyTables(project))
        writeSqlTable(database, table);
    database.run("COMMIT");
}

/// Empty on success, else the reason.
QString replaceFile(const Project& project, const QFileInfo& target, const QString& temporary) {
    try {
        writeDatabase(project, temporary);
    } catch (const DatabaseError& error) {
        return error.message;
    }
    Problems ignored;
    Project expected = project;
    keepDefaults(expected, project.table(tables::defaults));
    if (readProjectFile(temporary, ignored) != expected)
        return Tr::tr("the new file did not read back as it was written");
    if (target.exists())
        QFile::setPermissions(temporary, target.permissions());
    std::error_code error;
    std::filesystem::rename(QFileInfo(temporary).filesystemAbsoluteFilePath(),
                            target.filesystemAbsoluteFilePath(), error);
    return error ? QString::fromStdString(error.message()) : QString();
}

QString saveSafely(const Project& project, const QFileInfo& target) {
    if (!target.dir().exists())
        return Tr::tr("its folder does not exist");
    if (target.exists() && !(target.isFile() && target.isWritable()))
        return target.isFile() ? Tr::tr("it is read-only") : Tr::tr("it is not a file");

    // One name for the temporary file, under a lock: what a killed save left is cleared by the next.
    const QString temporary = target.dir().filePath('.' + target.fileName() + ".saving");
    QLockFile lock(temporary + ".lock");
    if (!waitForTurn(lock))
        return lock.error() == QLockFile::LockFailedError
                   ? Tr::tr("another program is saving it")
                   : Tr::tr("its folder is read-only, or the disk is full");
    QFile::remove(temporary);
    QString failure = replaceFile(project, target, temporary);
    QFile::remove(temporary);
    return failure;
}

} // namespace

std::optional<Project> readProjectFile(const QString& path, Problems& problems,
                                       const std::vector<Migration>& steps) {
    const Place place{.file = path};
    if (const QFileInfo file(path); !file.isFile() || !file.isReadable()) {
        problems.error(place,
                       file.exists() ? Tr::tr("This file cannot be read.") : Tr::tr("There is no such file."),
                       Tr::tr("Check its name, its folder and your access to it."));
        return std::nullopt;
    }
    try {
        const Database database(path, Database::Mode::Read);
        database.distrust();
        // One transaction, so that a change by another program cannot fall between two tables.
        database.run("BEGIN");
        const auto newest = static_cast<int>(steps.size()) + 1;
        const int version = versionOf(database, newest, place, problems);
        if (version == 0)
            return std::nullopt;
        checkSoundness(database);
        return version == newest ? readDatabase(database, place, problems)
                                 : readMigrated(place, version, steps, problems);
    } catch (const DatabaseError& error) {
        if (error.code == sqliteNotADatabase)
            problems.error(place, notAProject(), whatToOpen());
        else
            problems.error(place, Tr::tr("This file is damaged: %1.").arg(error.message),
                           Tr::tr("Open a backup, or ask for the file to be sent again."));
        return std::nullopt;
    }
}

bool writeProjectFile(const Project& project, const QString& path, Problems& problems) {
    const QFileInfo given(path);
    const QString failure =
        saveSafely(project, given.exists() ? QFileInfo(given.canonicalFilePath()) : given);
    if (!failure.isEmpty())
        problems.error(
            {.file = path}, Tr::tr("The project was not saved: %1.").arg(failure),
            Tr::tr("Any earlier file is unharmed. Check that the disk has room and that you may write "
                   "there, or save somewhere else."));
    return failure.isEmpty();
}

} // namespace tapcast
