#pragma once

#include "core/forecast/run.h"

// Publishing stores these tables in a project:
//   record     item, value: the fields of Publication
//   inputs     inputListing()
//   sampling   scenario, samples, seed, sampling
//   forecast   each scenario's, for unmeasured, measured and all homes
//   fans       of all homes in the dry year
//   balance    of the dry year, for scenarios that cover more than households

namespace tapcast {

/// Raise it whenever a seed stops giving the same draws.
constexpr int samplerVersion = 1;

struct Publication {
    QString fingerprint; ///< Of the inputs.
    QString time;
    QString user;
    QString note;
    QString engineVersion;
    QString samplerVersion;
    QString resultsDigest;
};

/// Nothing for a project that has not been published.
std::optional<Publication> publicationOf(const Project& project);
/// The stored tables from `sampling` on.
std::vector<Table> publishedResults(const Project& project);

/// Those tables as the project's inputs now give them. None after an error, or if cancelled.
std::vector<Table> resultsToPublish(const Project& project, Problems& problems,
                                    const RunOptions& options = {});

/// The project with its studies run afresh and its publication replaced. Nothing after an error, or if
/// cancelled. Linked data is looked for beside `projectPath`.
std::optional<Project> publish(Project project, const QString& projectPath, const QString& note,
                               Problems& problems, const RunOptions& options = {});

} // namespace tapcast
