#pragma once

#include "core/studies/panel/drivers.h"
#include "core/studies/panel/reads.h"

namespace tapcast::panel {

/// What a study of meter reads may have beside them. Any may have no columns.
struct SideTables {
    Table properties;
    Table rules;
    Table weather;
    Table prices;
    Table climate;
};

/// The reads, with what is known of each property.
struct Homes {
    Reads reads;
    econometric::Weather weather;
    econometric::Prices prices;
    econometric::Groups zones; ///< These are by property.
    econometric::Groups groups;
    econometric::Groups segments; ///< −1 for a property that is left out.
    std::vector<int> stations;    ///< −1 without weather.
    Table unmatched;
    int endOfFit = 0; ///< The first quarter that is held out.

    std::vector<std::vector<int>> propertiesBySegment() const;
};

/// Without a properties table, a property's attributes are those of its first read. Nothing after an error.
std::optional<Homes> homesOf(const Table& data, const SideTables& tables, const Options& options,
                             Problems& problems);

} // namespace tapcast::panel
