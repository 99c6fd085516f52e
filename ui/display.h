#pragma once

#include "core/base/table.h"

namespace tapcast {

// On screen numbers follow the user's locale. Files and commands never do.

/// For `decimals`: five significant digits, or the whole part if that has more.
constexpr int fiveDigits = -5;

/// With thousands marks; nothing for a blank. With `decimals` of −1: up to ten significant digits.
QString displayNumber(double number, int decimals = -1);
/// With its sign, for a change.
QString displayChange(double change, int decimals);
QString displayCell(const Table& table, qsizetype row, int column);

/// Every digit and no thousands marks, for an editor or the clipboard.
QString editableNumber(double number);
QString editableCell(const Table& table, qsizetype row, int column);

/// Reads a typed number. A thousands mark counts only between proper groups, so 0,435 is never 435.
/// With `percentIsFraction`, 3% is 0.03.
std::optional<double> typedNumber(QString text, bool percentIsFraction = false);

/// Tooltips guess at HTML, so the user's text must be escaped.
QString plainTip(const QString& text);
/// Menus and buttons take & for a shortcut.
QString plainMenuText(QString text);

} // namespace tapcast
