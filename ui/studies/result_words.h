#pragma once

#include "core/base/table.h"

namespace tapcast {

/// A study's result for the screen: the keys that scripts rely on become words. Names that the user gave
/// stay.
Table resultInWords(Table result);

} // namespace tapcast
