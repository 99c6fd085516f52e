#include "core/store/database.h"

#include <QFileInfo>
#include <QSqlError>

#include <atomic>

namespace tapcast {
namespace {

DatabaseError errorOf(const QSqlError& error) {
    constexpr int primaryCodeMask = 0xff;
    return {error.databaseText().isEmpty() ? error.text() : error.databaseText(),
            error.nativeErrorCode().toInt() & primaryCodeMask};
}

} // namespace

Database::Database(const QString& path, Mode mode) {
    static std::atomic<int> connections = 0;
    m_name = QString("tapcast-%1").arg(++connections);
    m_database = QSqlDatabase::addDatabase("QSQLITE", m_name);
    // An absolute path cannot be mistaken for ":memory:" or a URI.
    m_database.setDatabaseName(QFileInfo(path).absoluteFilePath());
    m_database.setConnectOptions(mode == Mode::Read ? "QSQLITE_OPEN_READONLY" : "");
    if (!m_database.open()) {
        const DatabaseError error = errorOf(m_database.lastError());
        close();
        throw DatabaseError(error);
    }
}

Database::~Database() {
    close();
}

void Database::close() {
    m_database.close();
    m_database = {};
    QSqlDatabase::removeDatabase(m_name);
}

void Database::distrust() const {
    run("PRAGMA trusted_schema = OFF");
    run("PRAGMA cell_size_check = ON");
    run("PRAGMA ignore_check_constraints = ON");
}

QSqlQuery Database::prepare(const QString& sql) const {
    QSqlQuery query(m_database);
    query.setForwardOnly(true);
    if (!query.prepare(sql))
        throw errorOf(query.lastError());
    return query;
}

QSqlQuery Database::run(const QString& sql) const {
    QSqlQuery query = prepare(sql);
    execute(query);
    return query;
}

QVariant Database::value(const QString& sql) const {
    QSqlQuery query = run(sql);
    return next(query) ? query.value(0) : QVariant();
}

void Database::execute(QSqlQuery& query) {
    if (!query.exec())
        throw errorOf(query.lastError());
}

bool Database::next(QSqlQuery& query) {
    if (query.next())
        return true;
    if (query.lastError().isValid())
        throw errorOf(query.lastError());
    return false;
}

QString Database::quoted(QString name) {
    return '"' + name.replace('"', "\"\"") + '"';
}

} // namespace tapcast
