#pragma once

#include "core/base/problem.h"

namespace tapcast {

/// Sheets of the template that are there to be read by people, and that a project passes over.
inline const QString guideSheet = QStringLiteral("Read me");
inline const QString settingKeysSheet = QStringLiteral("Setting keys");

/// A workbook to fill in: a guide, a sheet for each table with units and notes in its headings, and a
/// list of the settings. Filled in, it opens as a project.
bool writeInputTemplate(const QString& path, Problems& problems);

} // namespace tapcast
