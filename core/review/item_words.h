#pragma once

#include "core/project/catalogue.h"

namespace tapcast {

/// The history, verify and diff name a cell by its keys, as in "settings: baseline, ovf.toilet.volume, new:
/// value", so that scripts can rely on it. This is the same item as the window's labels have it.
QString itemInWords(const QString& item, const Catalogue& catalogue);
/// `table` with its `item` column in words, and a word where a setting had no value of its own.
Table itemsInWords(Table table, const Project& project);

} // namespace tapcast
