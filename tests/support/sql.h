#pragma once

#include "core/store/database.h"

#include <QFile>
#include <QSqlQuery>

namespace tapcast::test {

/// Alters a project file as somebody with an SQLite tool might.
inline void runSql(const QString& path, const QStringList& statements) {
    try {
        const Database database(path, Database::Mode::Write);
        for (const QString& statement : statements)
            database.run(statement);
    } catch (const DatabaseError& error) {
        throw std::runtime_error(error.message.toStdString());
    }
}

inline QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace tapcast::test
