#pragma once

#include "core/base/problem.h"

namespace tapcast {

/// A widget that can take the user to the cell or setting that a problem is about.
class Revealer {
public:
    virtual ~Revealer() = default;
    /// False if the place is not in this widget.
    virtual bool reveal(const Place& place) = 0;
};

} // namespace tapcast
