#pragma once

namespace tapcast::weather {

/// A reporting year's summer is those of its months that lie in the six from `summerStartMonth`.
struct Seasons {
    int yearStartMonth = 4;
    int summerStartMonth = 4;

    bool isSummer(int month) const { return (month - summerStartMonth + 12) % 12 < 6; }
    bool operator==(const Seasons&) const = default;
};

} // namespace tapcast::weather
