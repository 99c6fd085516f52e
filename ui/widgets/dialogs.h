#pragma once

#include "core/base/problem.h"

#include <QStringList>

#include <functional>
#include <optional>

class QWidget;

namespace tapcast {

// Each shows the user's text as plain text. A cancelled one returns nothing.

/// `filters` read "Name (*.ending)"; a name typed without an ending gets the chosen filter's.
QString askSavePath(QWidget* parent, const QString& title, const QString& name, const QStringList& filters);
QString askOpenPath(QWidget* parent, const QString& title, const QStringList& filters);
QString askFolder(QWidget* parent, const QString& title);

/// OK stays off, and the reason is shown, while `objection` has one.
std::optional<QString> askText(QWidget* parent, const QString& title, const QString& label,
                               const QString& text,
                               const std::function<QString(const QString&)>& objection = {});

/// The index of the button pressed; the first is the default. There is also a Cancel button.
std::optional<int> askChoice(QWidget* parent, const QString& title, const QString& question,
                             const QStringList& buttons);

void showProblems(QWidget* parent, const QString& title, const Problems& problems);

/// Runs `work` on a worker thread and returns when it is done. Meanwhile the window goes on painting
/// but takes no input, so `work` may use what the caller holds.
void waitFor(const std::function<void()>& work);

} // namespace tapcast
