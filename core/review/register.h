#pragma once

#include "core/forecast/forecast.h"
#include "core/project/project.h"

namespace tapcast {

/// Every value that those scenarios or their ancestors set, with its default and its note; then the defaults
/// that the project keeps, and the assumed ones that `forecasts` use. The column `mark` is no_note, old_note,
/// kept_default, assumed_default or blank, and `remark` says the same in words.
Table assumptionsRegister(const Project& project, const QStringList& scenarios,
                          const std::vector<std::shared_ptr<const Forecast>>& forecasts);

/// The register as people read it: without keys or marks, and with zone and cohort beside the setting.
Table readableRegister(const Table& rows);

QString registerSummary(const Table& rows);

} // namespace tapcast
