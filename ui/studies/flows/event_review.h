#pragma once

#include "ui/studies/dma/study_view.h"

namespace tapcast::flows {

/// The series of the DMA picked under "dma", over its events. Choosing an event zooms to it, and a click on
/// the series chooses the nearest.
QWidget* eventReview(StudyView& view);

} // namespace tapcast::flows
