#pragma once

#include <memory>

namespace tapcast {

class Canvas;

/// For lines, bands and points by the ten thousand. Where they outnumber the pixels, each column of pixels
/// shows the range of its values, which keeps every peak and is many times quicker than a smooth outline.
std::unique_ptr<Canvas> makeLongSeriesCanvas();

} // namespace tapcast
