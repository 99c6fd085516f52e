#pragma once

#include "ui/document/workspace.h"
#include "ui/importing/reading_dialog.h"

namespace tapcast {

// Each is one undo step, or changes nothing.

/// Previews `source` as the project table `table`, or as whichever it looks like if that is empty, and
/// merges it. The ONS projections go to importAreas() instead.
void importTable(QWidget* parent, Workspace& workspace, const ReadingSource& source,
                 const QString& table = {});
/// Asks for the file first.
void askToImport(QWidget* parent, Workspace& workspace, const QString& table = {});

/// Growth from local authority projections. With no `path` it asks for one.
void importAreas(QWidget* parent, Workspace& workspace, QString path = {});

/// Asks where, and writes the blank input workbook.
void askToWriteTemplate(QWidget* parent);

} // namespace tapcast
