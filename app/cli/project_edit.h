#pragma once

#include "app/cli/command.h"
#include "core/io/read_options.h"
#include "core/project/project.h"

#include <functional>

namespace tapcast::cli {

/// Opens the first argument, lets `edit` change it, records `action` in its history and saves it.
/// Nothing is saved if `edit` reports an error. Commands that edit one project take turns.
/// The command must offer --force, without which a workbook is not rewritten.
ExitStatus editProject(Invocation& invocation, const QString& action,
                       const std::function<void(Project&)>& edit, const ReadOptions& options = {});
/// The same for the project at `path`.
ExitStatus editProject(Invocation& invocation, const QString& path, const QString& action,
                       const std::function<void(Project&)>& edit, const ReadOptions& options = {});

/// An error unless `path` is free, is a folder without project tables, or --force is given.
bool mayReplace(Invocation& invocation, const QString& path);

} // namespace tapcast::cli
