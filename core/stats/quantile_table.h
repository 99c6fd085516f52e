#pragma once

#include "core/stats/distribution.h"

#include <array>
#include <span>
#include <vector>

namespace tapcast::stats {

/// Shape::atScore() for many scores. Gamma and beta quantiles need a search each, but are smooth in the
/// normal score, so they are read off cubic pieces. A piece that misses the true quantile at its middle by
/// over 10⁻⁷ of the distribution's width is not used, nor is any beyond a score of ±4.
class QuantileTable {
public:
    explicit QuantileTable(const Shape& shape);

    std::vector<double> atScores(std::span<const double> scores) const;

private:
    struct Piece {
        std::array<double, 4> terms{};
        bool exactEnough = false;

        double at(double part) const {
            return terms[0] + part * (terms[1] + part * (terms[2] + part * terms[3]));
        }
    };

    Shape m_shape;
    std::vector<Piece> m_pieces;
};

} // namespace tapcast::stats
