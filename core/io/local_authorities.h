#pragma once

#include "core/io/table_reader.h"

#include <map>

namespace tapcast {

/// A local authority, or a county, region or country that holds others.
struct Area {
    QString code;
    QString name;
    int parent = -1; ///< The index of the smallest area that holds it.
    /// By the year that starts in the April before each mid-year figure.
    std::map<int, double> population;
    std::map<int, double> households;
};

struct AreaProjections {
    std::vector<Area> areas; ///< In the publisher's order: each after the area that holds it.

    /// code, name, within, first_year, last_year, and population and properties in the last year.
    Table toTable() const;
};

/// Whether a workbook's sheets (ReadResult::sheets) are those of the ONS household projections.
bool areOnsProjections(const QStringList& sheets);

/// Reads the ONS household projections as downloaded (table 406 for households and 426 for the people in
/// them), or any table of area, year, population and properties, with years down or across.
std::optional<AreaProjections> readAreaProjections(const QString& path, Problems& problems,
                                                   const ReadOptions& options = {});

/// A growth table called `forecast`, in which a zone has the sum of share × area for each year that all
/// its areas have. `shares` is of kinds::shares; an area is named by code or name, and a blank share is 1.
/// Nothing if an area is unknown, or if more than the whole of one is given out, itself or within its county.
std::optional<Table> growthFromShares(const AreaProjections& projections, const Table& shares,
                                      const QString& forecast, Problems& problems);

} // namespace tapcast
