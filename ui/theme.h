#pragma once

#include "core/base/problem.h"

#include <QColor>

namespace tapcast {

enum class Theme { Light, Dark };

/// The colours that widgets and charts draw with.
struct Colours {
    QColor window;
    QColor surface; ///< Of charts, tables and fields.
    QColor text;
    QColor muted;
    QColor line;
    QColor accent;
    QColor warning;
    QColor error;

    /// One colour-blind-safe palette (Okabe and Ito's) for every chart; past its end, tints of it.
    /// A negative index is the muted grey.
    QColor series(int index) const;
    QColor of(Severity severity) const;
    /// `colour` faded most of the way into the surface, as a background for text.
    QColor wash(const QColor& colour) const;
};

const Colours& coloursOf(Theme theme);
/// Those of the theme in use.
const Colours& colours();
Theme currentTheme();

void applyTheme(Theme theme);
/// The user's last choice, or else whatever the desktop is nearer to.
Theme preferredTheme();
void rememberTheme(Theme theme);

} // namespace tapcast
