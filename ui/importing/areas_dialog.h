#pragma once

#include "core/io/local_authorities.h"

class QWidget;

namespace tapcast {

/// Lets the user pick local authorities and say which zone each lies in, and what share of it.
/// Gives the growth table that results, or nothing if they give up. `zones` are the project's own.
std::optional<Table> askForGrowthOfAreas(QWidget* parent, const AreaProjections& projections,
                                         const QStringList& zones);

} // namespace tapcast
