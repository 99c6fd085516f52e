#pragma once

#include <QString>

#include <vector>

class QWidget;

namespace tapcast {

/// Titled tabs without a frame, open at `first`.
QWidget* tabbed(const std::vector<std::pair<QString, QWidget*>>& tabs, int first = 0);

} // namespace tapcast
