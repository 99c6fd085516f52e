#include "core/project/overlay_presets.h"

#include "core/project/catalogue/entries.h"

#include <algorithm>

namespace tapcast {

std::vector<OverlayPreset> overlayPresets(int baseYear) {
    const int end = std::max(2049, baseYear + 10);
    return {{"overlay.covid",
             Tr::tr("COVID-19"),
             southStaffsSource(Tr::tr("section 2.6.4")),
             {{"0.03", 2020}, {"0.03", 2021}, {"0.01", 2025}, {"0.0025", 2029}, {"0", 2034}}},
            {"overlay.sustainable_development",
             Tr::tr("Sustainable development (P10)"),
             assumedSource(),
             {{"0", baseYear}, {"-0.08", end}}},
            {"overlay.market_forces",
             Tr::tr("Market forces (P95)"),
             assumedSource(),
             {{"0", baseYear}, {"0.1", end}}}};
}

} // namespace tapcast
