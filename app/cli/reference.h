#pragma once

#include "core/project/catalogue.h"

// What the program knows of itself, for the manual and the package.

namespace tapcast::cli {

Table catalogueTable(const Catalogue& catalogue);

// reference_markdown.cpp
QString commandsMarkdown();
QString settingsMarkdown();
QString schemaMarkdown();

// reference_shell.cpp
QString manPage();
QString bashCompletion();

} // namespace tapcast::cli
