#pragma once

#include "core/project/schema.h"
#include "core/project/study.h"

#include <QMap>

namespace tapcast {

/// The name of the total of all zones.
inline const QString companyName = QStringLiteral("company");

/// Everything that a user has entered: one table for each schema, and the studies. A plain value that is
/// cheap to copy, so a copy serves as an undo step or as a snapshot for a worker thread.
class Project {
public:
    Project();

    /// Every project table is always present, with all of its schema's columns.
    /// Throws std::out_of_range for any other name.
    const Table& table(const QString& name) const;
    /// Replaces the table of the same name, conformed to its schema.
    void setTable(const Table& table);

    /// Those that the annual return, growth and metering tables name, in order of first appearance.
    QStringList zones() const;

    /// Calendar when the first scenario to say so starts its years in January.
    YearStyle yearStyle() const { return table(tables::settings).yearStyle(); }

    /// In the order in which they were added. Their names differ by more than case.
    const QList<Study>& studies() const { return m_studies; }
    /// The names of the studies of one kind, or of all.
    QStringList studyNames(const QString& kind = {}) const;
    /// Null where there is none of that name. Case does not matter.
    const Study* study(const QString& name) const;
    /// Adds it, or replaces the study called `replacing` (by default its own name). What a file cannot
    /// hold is settled here: times are rounded to the second, and a table without columns is left out.
    void setStudy(Study study, const QString& replacing = {});
    void removeStudy(const QString& name);

    /// What was last published, which review/publication.h describes; none if nothing has been.
    const std::vector<Table>& published() const { return m_published; }
    /// A table without columns where there is none of that name.
    Table published(const QString& name) const;
    void setPublished(std::vector<Table> tables) { m_published = std::move(tables); }

    /// Makes problems name table rows, not lines of the files that the tables came from.
    void forgetOrigins();

    bool operator==(const Project&) const = default;

private:
    QMap<QString, Table> m_tables;
    QList<Study> m_studies;
    std::vector<Table> m_published;
};

} // namespace tapcast
