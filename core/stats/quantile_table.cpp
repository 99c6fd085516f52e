#include "core/stats/quantile_table.h"

#include <cmath>

namespace tapcast::stats {
namespace {

constexpr double widestScore = 4;
constexpr int piecesPerScore = 16;
constexpr int pieceCount = 2 * static_cast<int>(widestScore) * piecesPerScore;

double scoreAt(double position) {
    return position / piecesPerScore - widestScore;
}

} // namespace

QuantileTable::QuantileTable(const Shape& shape) : m_shape(shape) {
    if (shape.kind != Shape::Gamma && shape.kind != Shape::Beta)
        return;
    const auto knotAt = [&shape](int position) {
        const double value = shape.atScore(scoreAt(position));
        return std::pair(value, Shape().density(scoreAt(position)) / shape.density(value) / piecesPerScore);
    };
    const double tolerance = 1e-7 * (shape.atScore(1) - shape.atScore(-1));
    auto [from, fromSlope] = knotAt(0);
    m_pieces.resize(pieceCount);
    for (int index = 0; index < pieceCount; ++index) {
        const auto [to, toSlope] = knotAt(index + 1);
        Piece& piece = m_pieces[index];
        piece.terms = {from, fromSlope, 3 * (to - from) - 2 * fromSlope - toSlope,
                       2 * (from - to) + fromSlope + toSlope};
        piece.exactEnough = std::abs(piece.at(0.5) - shape.atScore(scoreAt(index + 0.5))) <= tolerance;
        from = to;
        fromSlope = toSlope;
    }
}

std::vector<double> QuantileTable::atScores(std::span<const double> scores) const {
    std::vector<double> values(scores.begin(), scores.end());
    if (m_shape.kind == Shape::Normal)
        return values;
    const auto pieces = static_cast<double>(m_pieces.size());
    for (double& value : values) {
        const double position = (value + widestScore) * piecesPerScore;
        const int index = position >= 0 && position < pieces ? static_cast<int>(position) : -1;
        value = index >= 0 && m_pieces[index].exactEnough ? m_pieces[index].at(position - index)
                                                          : m_shape.atScore(value);
    }
    return values;
}

} // namespace tapcast::stats
