#pragma once

#include <QString>

namespace tapcast {

/// Gives the running application its name and version, from which Qt finds its settings folders, and
/// its translation if there is one for the user's language.
void setUpApplication(const QString& language = {});

/// Where QSettings keeps the language that the user has chosen; blank for the system's.
constexpr const char* languageSetting = "language";

} // namespace tapcast
