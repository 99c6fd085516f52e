#pragma once

namespace tapcast {

constexpr double litresPerMegalitre = 1e6;

/// What a column measures. Readers convert to the unit named here, once, at the door.
enum class Quantity {
    None,
    Count,       ///< People or homes, in units.
    Flow,        ///< Ml/d.
    Fraction,    ///< 0.03 is 3%.
    Percent,     ///< 3 is 3%.
    Temperature, ///< °C.
    Depth,       ///< mm.
    Hours,
};

} // namespace tapcast
