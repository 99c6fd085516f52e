#pragma once

#include "core/project/history.h"

namespace tapcast {

/// A scenario of a project: one side of a comparison.
struct Version {
    Project project;
    QString scenario;
};

/// One table, study or setting in which two versions differ.
struct Departure {
    enum Kind { OfTable, OfStudy, OfSetting };
    Kind kind = OfTable;
    QString name;
    QString label;
    Change change;
};

/// Tables and studies, then settings as each scenario sees them, however they are inherited.
std::vector<Departure> departuresBetween(const Version& from, const Version& to);

/// `from`, with those departures taken from `to`.
Version blend(const Version& from, const Version& to, const std::vector<const Departure*>& taken);

} // namespace tapcast
