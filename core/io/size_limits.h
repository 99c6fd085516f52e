#pragma once

#include <QtGlobal>

namespace tapcast {

// A file past any of these is refused as soon as that is known.
constexpr qint64 megabyte = 1'000'000;
constexpr qint64 largestTextFile = 8000 * megabyte;
constexpr qint64 longestTextRow = 4 * megabyte;
constexpr qint64 largestWorkbook = 200 * megabyte;
constexpr qint64 largestUnzippedWorkbook = 1000 * megabyte;
constexpr qint64 mostSheetCells = 20'000'000;
constexpr int mostColumns = 16'384;

} // namespace tapcast
