#include "core/stats/gmm/moments.h"

#include "core/base/parallel.h"

#include <Eigen/Core>

#include <algorithm>
#include <numeric>

namespace tapcast::stats::gmm {
namespace {

void addInto(Sums& sums, const Sums& more) {
    std::ranges::transform(sums, more, sums.begin(), std::plus());
}

/// Runs a copy of `empty` over each of a few ranges of units. The ranges follow from the number of units
/// alone, so the sums round alike on any number of threads.
template <class Pass>
std::vector<Pass> passesOver(const Layout& layout, const Pass& empty) {
    const qint64 units = layout.panel.units;
    const auto parts = static_cast<int>(std::clamp<qint64>(units / 256, 1, 8));
    const Progress* progress = layout.options.progress;
    std::vector<Pass> passes(parts, empty);
    parallelFor(parts, layout.options.threads, [&](int part, int) {
        UnitEquations equations(layout);
        const qint64 end = units * (part + 1) / parts;
        for (qint64 unit = units * part / parts; unit < end && !(progress && progress->cancelled()); ++unit) {
            equations.load(static_cast<int>(unit));
            passes[part].add(equations);
        }
    });
    return passes;
}

/// Adds half of vv′: each pair once, on either side of the diagonal.
void addHalfSquare(Sums& sums, int width, const std::vector<Entry>& entries) {
    for (size_t one = 0; one < entries.size(); ++one) {
        double* row = sums.data() + entries[one].column * width;
        const double value = entries[one].value;
        for (size_t other = one; other < entries.size(); ++other)
            row[entries[other].column] += value * entries[other].value;
    }
}

void completeSquare(Sums& sums, int width) {
    for (int row = 0; row < width; ++row) {
        for (int column = 0; column < row; ++column)
            sums[column * width + row] = sums[row * width + column] += sums[column * width + row];
    }
}

void addProduct(Sums& sums, int width, const Equation& equation, double weight) {
    for (const Entry& instrument : equation.instruments) {
        double* row = sums.data() + instrument.column * width;
        const double value = weight * instrument.value;
        for (const Entry& term : equation.terms)
            row[term.column] += value * term.value;
    }
}

void addScaled(double* sums, const std::vector<Entry>& entries, double weight) {
    for (const Entry& entry : entries)
        sums[entry.column] += weight * entry.value;
}

struct DesignPass {
    explicit DesignPass(const Layout& shape)
        : layout(shape), sums{Sums(shape.instruments * shape.instruments),
                              Sums(shape.instruments * shape.terms), Sums(shape.instruments),
                              Sums(shape.terms * shape.terms)},
          places(shape.instruments, -1) {}

    void add(const UnitEquations& equations) {
        const qint64 before = sums.observations;
        for (const Equation& equation : equations.all()) {
            if (!equation.present)
                continue;
            ++sums.observations;
            addProduct(sums.zx, layout.terms, equation, 1);
            addScaled(sums.zy.data(), equation.instruments, equation.y);
            addHalfSquare(sums.xx, layout.terms, equation.terms);
        }
        sums.units += sums.observations > before ? 1 : 0;
        // A period's error enters its level, its difference and, negated, the next difference.
        for (int period = layout.firstPeriod - 1; period < layout.panel.periods; ++period) {
            sums.differences += equations.difference(period).present ? 1 : 0;
            merge(equations.level(period), 1);
            merge(equations.difference(period), 1);
            if (period + 1 < layout.panel.periods)
                merge(equations.difference(period + 1), -1);
            addHalfSquare(sums.zhz, layout.instruments, merged);
            for (const Entry& entry : merged)
                places[entry.column] = -1;
            merged.clear();
        }
    }

    void merge(const Equation& equation, double sign) {
        for (const Entry& entry : equation.instruments) {
            int& place = places[entry.column];
            if (place < 0) {
                place = static_cast<int>(merged.size());
                merged.push_back({entry.column, 0});
            }
            merged[place].value += sign * entry.value;
        }
    }

    const Layout& layout;
    DesignSums sums;
    std::vector<int> places; ///< By instrument, in `merged`.
    std::vector<Entry> merged;
};

void addScore(double* score, const UnitEquations& equations, std::span<const double> estimates) {
    for (const Equation& equation : equations.all())
        addScaled(score, equation.instruments, equation.residual(estimates));
}

/// Scores are squared a batch at a time, which is several times faster.
struct ScorePass {
    void add(const UnitEquations& equations) {
        addScore(batch.col(filled).data(), equations, estimates);
        if (++filled == batch.cols())
            flush();
    }

    void flush() {
        lower.selfadjointView<Eigen::Lower>().rankUpdate(batch);
        batch.setZero();
        filled = 0;
    }

    std::span<const double> estimates;
    Eigen::MatrixXd lower;
    Eigen::MatrixXd batch;
    int filled = 0;
};

struct ResidualPass {
    void add(const UnitEquations& equations) {
        if (!direction.empty())
            addSlopes(equations);
        for (int period = 0; period < layout.panel.periods; ++period)
            residuals[period] = equations.difference(period).residual(estimates);
        addSerial(sums.serial[0], equations, 1);
        addSerial(sums.serial[1], equations, 2);
    }

    void addSlopes(const UnitEquations& equations) {
        std::ranges::fill(score, 0);
        std::ranges::fill(along, 0);
        addScore(score.data(), equations, firstStep);
        const double weight = std::inner_product(score.begin(), score.end(), direction.begin(), 0.0);
        for (const Equation& equation : equations.all()) {
            addProduct(sums.slopes, layout.terms, equation, weight);
            double reach = 0;
            for (const Entry& instrument : equation.instruments)
                reach += instrument.value * direction[instrument.column];
            addScaled(along.data(), equation.terms, reach);
        }
        for (int instrument = 0; instrument < layout.instruments; ++instrument) {
            for (int term = 0; term < layout.terms; ++term)
                sums.slopes[instrument * layout.terms + term] += score[instrument] * along[term];
        }
    }

    void addSerial(SerialSums& serial, const UnitEquations& equations, int order) const {
        double product = 0;
        for (int period = order; period < layout.panel.periods; ++period) {
            const Equation& equation = equations.difference(period);
            product += residuals[period] * residuals[period - order];
            addScaled(serial.wx.data(), equation.terms, residuals[period - order]);
            serial.pairs += equation.present && equations.difference(period - order).present ? 1 : 0;
        }
        serial.dw += product;
        serial.dwSquared += product * product;
        for (int period = 0; period < layout.panel.periods; ++period)
            addScaled(serial.zdw.data(), equations.difference(period).instruments,
                      residuals[period] * product);
    }

    const Layout& layout;
    std::span<const double> firstStep;
    std::span<const double> estimates;
    std::span<const double> direction;
    ResidualSums sums;
    Sums score = Sums(layout.instruments);
    Sums along = Sums(layout.terms);
    Sums residuals = Sums(layout.panel.periods);
};

} // namespace

DesignSums sumDesign(const Layout& layout) {
    const DesignPass empty(layout);
    DesignSums total = empty.sums;
    for (const DesignPass& pass : passesOver(layout, empty)) {
        for (const auto part : {&DesignSums::zhz, &DesignSums::zx, &DesignSums::zy, &DesignSums::xx})
            addInto(total.*part, pass.sums.*part);
        total.units += pass.sums.units;
        total.observations += pass.sums.observations;
        total.differences += pass.sums.differences;
    }
    completeSquare(total.zhz, layout.instruments);
    completeSquare(total.xx, layout.terms);
    return total;
}

Sums sumScores(const Layout& layout, std::span<const double> estimates) {
    const int width = layout.instruments;
    Sums total(width * width);
    const ScorePass empty{estimates, Eigen::MatrixXd::Zero(width, width), Eigen::MatrixXd::Zero(width, 32)};
    for (ScorePass& pass : passesOver(layout, empty)) {
        pass.flush();
        std::transform(total.begin(), total.end(), pass.lower.data(), total.begin(), std::plus());
    }
    completeSquare(total, width);
    return total;
}

ResidualSums sumResiduals(const Layout& layout, std::span<const double> firstStep,
                          std::span<const double> estimates, std::span<const double> direction) {
    const SerialSums none{Sums(layout.terms), Sums(layout.instruments)};
    ResidualSums total{Sums(layout.instruments * layout.terms), {none, none}};
    for (const ResidualPass& pass :
         passesOver(layout, ResidualPass{layout, firstStep, estimates, direction, total})) {
        addInto(total.slopes, pass.sums.slopes);
        for (size_t order = 0; order < total.serial.size(); ++order) {
            SerialSums& serial = total.serial[order];
            const SerialSums& more = pass.sums.serial[order];
            addInto(serial.wx, more.wx);
            addInto(serial.zdw, more.zdw);
            serial.dw += more.dw;
            serial.dwSquared += more.dwSquared;
            serial.pairs += more.pairs;
        }
    }
    return total;
}

} // namespace tapcast::stats::gmm
