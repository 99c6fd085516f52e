#pragma once

#include "core/base/table.h"

#include <QMap>

namespace tapcast {

/// The name of the table that a study is about.
inline const QString studyDataName = QStringLiteral("data");

/// A file that one of a study's tables was read from. Several for one table are stacked in order.
struct StudySource {
    QString table;
    QString kind; ///< What the file is read as: billing, flows, data…
    QString path;
    QString sha256;
    QString readOptions; ///< ReadOptions::toText(), with all that was worked out at the first reading.

    bool operator==(const StudySource&) const = default;
};

/// An analysis that is saved in a project. A plain value, cheap to copy.
struct Study {
    QString name;
    QString kind;                   ///< The command that runs it: regress, panel, screen, flows or profile.
    QMap<QString, QString> options; ///< As that command spells them, without the dashes. A switch is "1".
    std::vector<Table> tables;      ///< Its embedded data and the user's decisions.
    QList<StudySource> sources;     ///< A table that has sources but is not in `tables` is linked.
    std::vector<Table> results;     ///< What the rest gave; empty until it has been run.

    /// A table without columns where there is none of that name.
    Table table(const QString& tableName) const;
    Table result(const QString& tableName) const;
    /// Adds `replacement`, or replaces the table of its name.
    void setTable(const Table& replacement);
    /// Removes its sources too.
    void removeTable(const QString& tableName);

    QList<StudySource> sourcesOf(const QString& tableName) const;
    bool isLinked(const QString& tableName = studyDataName) const;
    /// Embedded or linked.
    bool has(const QString& tableName = studyDataName) const;

    bool operator==(const Study&) const = default;
};

} // namespace tapcast
