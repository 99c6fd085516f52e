#pragma once

#include "core/base/units.h"

#include <QStringList>

#include <optional>

namespace tapcast {

enum class Dimension { Count, Volume, Flow, Ratio, Temperature, Depth, Duration };

/// A value v in this unit is (v + shift) × size of its dimension's base: one, a litre, a litre a day,
/// a whole, °C, a millimetre or an hour.
struct Unit {
    Dimension dimension = Dimension::Count;
    double size = 1;
    double shift = 0;
    bool eitherGallon = false; ///< Gallons, with nothing to say whether US or imperial.

    bool perDay = false; ///< A depth of each day, whatever the period of its row.

    bool operator==(const Unit&) const = default;
};

/// Reads the usual spellings: Ml/d, MLD, m³/day, litres per second, ccf, US gal/d, 000s, %, °F, inches.
std::optional<Unit> parseUnit(const QString& text);

/// The unit that Tapcast holds a quantity in; empty for Quantity::None.
QString standardUnit(Quantity quantity);

/// Units to offer for a dimension, the commonest first.
QStringList usualUnits(Dimension dimension);

/// Rounded to 15 significant digits, so that 544.628 thousand is 544628 and not a hair more.
double convertUnit(double value, const Unit& from, const Unit& to);

} // namespace tapcast
