#pragma once

#include <QString>

#include <functional>

class QLabel;
class QPushButton;
class QToolButton;
class QWidget;

namespace tapcast {

// Every label made here shows plain text and wraps, so the user's text is never read as HTML.

enum class LabelRole { Normal, Muted, Own, Error };

QLabel* plainLabel(const QString& text, LabelRole role = LabelRole::Normal);
/// Small and grey: help, sources and origins.
QLabel* captionLabel(const QString& text);
QLabel* headingLabel(const QString& text, double scale = 1);
/// A short label that names `field`, on screen and to a screen reader.
QLabel* fieldLabel(const QString& text, QWidget* field);
void setRole(QLabel* label, LabelRole role);

/// Enters whatever is still being typed in the widget's window, so that what follows acts on what the user
/// sees.
void finishTyping(const QWidget& widget);

QPushButton* pushButton(const QString& text, std::function<void()> onClick);
/// `purpose` is its tooltip and its accessible name.
QToolButton* flatButton(const QString& text, const QString& purpose, std::function<void()> onClick);

} // namespace tapcast
