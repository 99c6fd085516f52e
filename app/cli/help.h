#pragma once

#include "app/cli/command.h"

namespace tapcast::cli {

QString programHelp();
QString commandHelp(const Command& command);

} // namespace tapcast::cli
