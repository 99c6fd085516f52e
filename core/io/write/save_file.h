#pragma once

#include "core/base/problem.h"

#include <functional>

class QIODevice;

namespace tapcast::io {

/// Replaces the file at `path` with what `write` produces, whole or not at all.
bool saveFile(const QString& path, const std::function<bool(QIODevice&)>& write, Problems& problems);

} // namespace tapcast::io
