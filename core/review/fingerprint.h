#pragma once

#include "core/project/project.h"

namespace tapcast {

/// Everything that results follow from, defaults and studies included, as rows of item and value. A small
/// table is listed cell by cell, so that a change can be named, and every table has a checksum. It is the
/// same in every language, and gains no row when a later release adds a table or a column that the project
/// leaves blank.
Table inputListing(const Project& project);

/// The SHA-256 of a listing's rows, each as item, tab, value and line feed, in UTF-8.
QString fingerprintOf(const Table& listing);

/// The SHA-256 of the cells of these tables.
QString digestOf(const std::vector<Table>& tables);

} // namespace tapcast
