#pragma once

#include <QString>

namespace tapcast {

/// Puts an apostrophe before text that a spreadsheet would run as a formula (it starts with = + - or @
/// and is no plain number) or that a reader would change (it has space at an end, or is an error code).
QString guardText(const QString& text);

/// The inverse of guardText(). An apostrophe that guards nothing stays: 't Zandt is a place.
QString unguardText(const QString& text);

} // namespace tapcast
