#pragma once

#include "ui/studies/dma/study_view.h"

// What the panel and non-residential pages share.

namespace tapcast {

/// A `hindcast` table's actual and modelled use in one zone, with that zone's errors in words.
Chart hindcastChart(const Study& study, const QString& zone);

/// The chart above its errors, for a zone that the user picks.
QWidget* hindcastTab(StudyView& view);
/// What each past year's weather, and each climate projection, does to a zone's use.
QWidget* otherWeatherTab(StudyView& view);

/// The rules in force, to edit. `preset` gives those of the option preset; with neither, there is a blank
/// column for each attribute that could be tested.
QWidget* rulesEditor(StudyView& view, const std::function<Table()>& preset);

} // namespace tapcast
