#pragma once

#include "core/io/table_reader.h"
#include "ui/document/job_runner.h"

namespace tapcast {

/// Reads `path` as `kind` in the background and shows the file beside what was made of it. The user can
/// change each guess and answer what is unclear; the file is read again at each change. Nothing if they
/// give up, and never a result that has errors.
std::optional<ReadResult> askToRead(QWidget* parent, JobMonitor& jobs, const QString& kind,
                                    const QString& path);

} // namespace tapcast
