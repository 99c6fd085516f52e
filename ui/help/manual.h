#pragma once

#include <QString>

class QWidget;

// The manual is the docs folder, built into the program. A topic is a link into it: "method.md#rebasing".

namespace tapcast {

inline const QString manualContents = QStringLiteral("README.md");

/// As the table in pages.md gives it; empty for a page that is not there.
QString topicOf(const QString& page);

/// What follows the # in a link to that heading.
QString anchorOf(const QString& heading);

/// In one window beside `parent`, which stays open while the user works.
void showManual(QWidget* parent, const QString& topic);

} // namespace tapcast
