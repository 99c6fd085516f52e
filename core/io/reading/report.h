#pragma once

#include "core/io/table_reader.h"

namespace tapcast::io {

/// Thrown within this layer when the owner of a read has cancelled it.
struct Cancellation {};

/// What every stage of one read shares: the options given, and the result that it adds its findings to.
class Report {
public:
    Report(QString file, const ReadOptions& options, const Progress* progress);

    const ReadOptions& options() const { return m_options; }
    /// A field's own options, completed by those for all fields.
    FieldOptions optionsFor(const QString& field) const;

    ReadResult& result() { return m_result; }
    ReadOptions& inferred() { return m_result.inferred; }
    Problems& problems() { return m_result.problems; }

    void setSheet(QString sheet) { m_place.sheet = std::move(sheet); }
    void setTable(QString table) { m_place.table = std::move(table); }
    Place at(int line = 0, const QString& column = {}) const;

    /// Records the question, and an error that names the option which settles it.
    void ask(Place place, Question question, const QString& value = {});

    /// Throws Cancellation if the read has been cancelled.
    void advance(double fraction) const;

    /// Runs the stages of a read, turning a refusal or cancellation into the result.
    ReadResult run(const std::function<void()>& stages);

private:
    ReadOptions m_options;
    const Progress* m_progress;
    Place m_place;
    ReadResult m_result;
};

/// The first few of `items`, for a message.
QString listBriefly(const QStringList& items);

/// Text as a message quotes it: on one line, and cut short if it is long.
QString excerpt(const QString& text);

} // namespace tapcast::io
