#pragma once

namespace tapcast {

/// Gives the running application its name and version, from which Qt finds its settings folders, and
/// its translation if there is one for the user's language.
void setUpApplication();

} // namespace tapcast
