#pragma once

#include "core/studies/flows/analysis.h"

// The tables about readings and their cleaning.

namespace tapcast::flows {

Table eventsTable(const Summary& summary);
Table seriesTable(const Summary& summary);
Table cleanTable(const Summary& summary);
Table summaryTable(const Summary& summary);
Table rejectedTable(const Summary& summary);

} // namespace tapcast::flows
