#pragma once

#include <QString>

#include <vector>

namespace tapcast {

enum class Severity { Note, Warning, Error };

/// Where a problem lies. Only the parts that apply are filled.
struct Place {
    QString file;
    QString sheet;
    QString table;
    int row = 0; ///< From 1: the line of `file` where there is one, else the row of `table`.
    QString column;
    QString scenario;
    QString key;
    QString zone;

    bool operator==(const Place&) const = default;
};

struct Problem {
    Severity severity = Severity::Error;
    Place place;
    QString message;
    QString remedy;
    QString value; ///< The offending value as the user gave it, if there is one.

    bool operator==(const Problem&) const = default;
};

/// Collects every problem of a pass, so that the user can mend them all at once.
class Problems {
public:
    void add(Problem problem);
    void add(const Problems& others);
    void error(Place place, QString message, QString remedy, QString value = {});
    void warn(Place place, QString message, QString remedy, QString value = {});
    void note(Place place, QString message, QString remedy = {});

    int count(Severity severity) const;
    bool hasErrors() const { return m_errors > 0; }
    bool empty() const { return m_problems.empty(); }
    const std::vector<Problem>& list() const { return m_problems; }
    auto begin() const { return m_problems.begin(); }
    auto end() const { return m_problems.end(); }

    /// Errors first, each problem once, and one error for each cell.
    Problems tidied() const;

private:
    std::vector<Problem> m_problems;
    int m_errors = 0;
};

QString describe(Severity severity);
QString describe(const Place& place);
/// One line: severity, place, message and remedy.
QString describe(const Problem& problem);
QString describe(const Problems& problems);

} // namespace tapcast
