#pragma once

#include "core/project/schema.h"

namespace tapcast::io {

/// Letters and digits alone, in lower case: what two spellings of a heading have in common.
QString headingKey(const QString& text);

/// The keys of the headings that a field answers to, the surest first.
QStringList headingKeysOf(const TableSchema& schema, const ColumnSchema& field);

/// The unit that a field is converted to; empty for none.
QString unitOf(const TableSchema& schema, const ColumnSchema& field);

/// The one of a field's choices that `text` stands for; empty for none.
QString choiceFor(const ColumnSchema& field, const QString& text);

/// Whether a file or sheet called `name` is meant to hold this table.
bool namesTable(const QString& name, const TableSchema& schema);

} // namespace tapcast::io
