#pragma once

#include "core/io/cells/document.h"

namespace tapcast::io {

/// The settings table's value column is text that holds numbers, years and words. This rewrites each by
/// its key's kind, as the project spells it: 0,03 and 3% as 0.03, and Dec-11 as 2011-12.
void cleanSettingValues(Table& settings, const Dialect& dialect, Report& report);
/// The same for a labs table's value and reference.
void cleanLabValues(Table& labs, const Dialect& dialect, Report& report);

} // namespace tapcast::io
