#pragma once

class QMenu;

namespace tapcast {

/// A list of the built-in languages. The choice holds from the next start.
void addLanguageMenu(QMenu& menu);

} // namespace tapcast
