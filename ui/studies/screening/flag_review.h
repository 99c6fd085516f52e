#pragma once

#include "ui/studies/study_host.h"

namespace tapcast::screening {

/// The list of flags, to search, sort and decide on, beside the plot of the location that is picked.
QWidget* flagReview(StudyHost& host);

} // namespace tapcast::screening
