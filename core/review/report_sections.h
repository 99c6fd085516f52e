#pragma once

#include "core/review/report.h"

namespace tapcast {

/// How a project stands to what was published.
struct Standing {
    QString fingerprint; ///< Of the inputs as they are now.
    QString sentence;
};

Standing standingOf(const Project& project);

// report_inputs.cpp
ReportSection methodSection(const Project& project, const Forecast& forecast);
ReportSection checksSection(const Project& project, const Problems& problems);
ReportSection assumptionsSection(const Project& project, const std::shared_ptr<const Forecast>& forecast);
ReportSection factorsSection(const Project& project, const Forecast& forecast);
ReportSection fingerprintSection(const Project& project, const Forecast& forecast, const Standing& standing);

// report_results.cpp
ReportSection summarySection(const Project& project, const Forecast& forecast,
                             const std::vector<std::shared_ptr<const Forecast>>& all,
                             const Standing& standing);
ReportSection resultsSection(const Forecast& forecast);
/// The company's fan is the last.
ReportSection uncertaintySection(const Forecast& forecast, const std::vector<Fan>& fans);
ReportSection planningSection(const Project& project, const Forecast& forecast);

} // namespace tapcast
