#pragma once

#include <QString>

namespace tapcast {

/// Gives the running application its name and version, from which Qt finds its settings folders.
void nameApplication();

} // namespace tapcast
