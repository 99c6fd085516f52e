#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/choice_box.h"

namespace tapcast {

enum ViewPart {
    ReadingPart = 1,
    ZonePart = 2,
    CohortPart = 4,
    PlanningPart = 8,
    AllParts = 15,
    OnlyWater = 16, ///< The measures are just demand, PHC and PCC.
    WaterParts = AllParts | OnlyWater,
};

/// Drop-down lists for what a chart shows. They all share the workspace's view, unless `reading` gives
/// the page a measure of its own to start from; then `onReading` hears the user's choice.
QWidget* viewBar(Workspace& workspace, int parts = AllParts, std::optional<Reading> reading = {},
                 const std::function<void(Reading)>& onReading = {});

/// "Applies to": the zone that a page's editors change. Hidden in a project with one zone.
QWidget* editedZoneBar(Workspace& workspace);

/// "All cohorts" (an empty word), then each of the project's.
ChoiceBox* cohortBox(Workspace& workspace, const std::function<void(const QString&)>& onPick);

} // namespace tapcast
