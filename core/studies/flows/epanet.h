#pragma once

#include "core/base/table.h"

namespace tapcast::flows {

/// The [TIMES] and [PATTERNS] sections of an EPANET input file, from a table of dma, scenario and multiplier.
/// EPANET has one step for all patterns, so coarser ones are repeated on the step that they all share.
/// Identifiers are DMA_scenario, made unique and cut to 31 bytes; a comment gives each full name.
/// Empty if there is no pattern.
QByteArray epanetPatterns(const Table& patterns, Problems& problems);

} // namespace tapcast::flows
