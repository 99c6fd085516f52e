#pragma once

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

namespace tapcast {

/// What SQLite said. Thrown by Database, and turned into a Problem before it leaves the store.
struct DatabaseError {
    QString message;
    int code = 0; ///< SQLite's primary result code.
};

/// One connection to an SQLite file, closed when it goes out of scope. It belongs to one thread.
class Database {
public:
    enum class Mode { Read, Write };

    Database(const QString& path, Mode mode);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    /// For a file from anywhere: nothing written in its schema may be run.
    void distrust() const;

    QSqlQuery prepare(const QString& sql) const;
    QSqlQuery run(const QString& sql) const;
    /// The first value that a statement gives.
    QVariant value(const QString& sql) const;

    static void execute(QSqlQuery& query);
    /// Like QSqlQuery::next(), but a failure is not taken for the end of the rows.
    static bool next(QSqlQuery& query);
    /// A table's or column's name, safe to put in a statement whatever it holds.
    static QString quoted(QString name);

private:
    void close();

    QString m_name;
    QSqlDatabase m_database;
};

} // namespace tapcast
