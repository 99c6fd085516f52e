#include "core/stats/gmm/dynamic_panel.h"

#include "core/base/tr.h"
#include "core/stats/gmm/moments.h"
#include "core/stats/tails.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <numeric>

namespace tapcast::stats {
namespace gmm {
namespace {

using Matrix = Eigen::MatrixXd;
using Indexes = std::vector<int>;

/// Of a squared length, so about six digits of the length itself.
constexpr double leastShare = 1e-12;

Matrix partOf(const Sums& sums, int width, const Indexes& rows, const Indexes& columns) {
    Matrix part(rows.size(), columns.size());
    for (int row = 0; row < part.rows(); ++row) {
        for (int column = 0; column < part.cols(); ++column)
            part(row, column) = sums[rows[row] * width + columns[column]];
    }
    return part;
}

Sums spreadOut(const Matrix& values, const Indexes& places, int count, double others) {
    Sums all(count, others);
    for (int index = 0; index < values.rows(); ++index)
        all[places[index]] = values(index, 0);
    return all;
}

struct Inverse {
    Matrix matrix;
    int rank = 0;
};

/// Of a symmetric matrix with no negative eigenvalue. The rank is judged on a unit diagonal, so that no
/// variable's unit matters. Short of full rank it is Moore and Penrose's, as in plm.
Inverse inverseOf(const Matrix& square) {
    const auto size = static_cast<int>(square.rows());
    Matrix scales = Matrix::Zero(size, 1);
    for (int index = 0; index < size; ++index)
        scales(index) = square(index, index) > 0 ? 1 / std::sqrt(square(index, index)) : 0;
    const Matrix scaling = scales * Matrix(scales.transpose());
    Eigen::SelfAdjointEigenSolver<Matrix> solver(Matrix(square.cwiseProduct(scaling)));
    int rank = 0;
    while (rank < size && solver.eigenvalues()(size - 1 - rank) > leastShare * solver.eigenvalues()(size - 1))
        ++rank;
    if (rank < size)
        solver.compute(square);
    Matrix roots = solver.eigenvectors();
    for (int index = 0; index < size; ++index) {
        const double value = solver.eigenvalues()(index);
        roots.col(index) *= index >= size - rank && value > 0 ? 1 / std::sqrt(value) : 0;
    }
    const Matrix inverse = roots * Matrix(roots.transpose());
    return {rank < size ? inverse : Matrix(inverse.cwiseProduct(scaling)), rank};
}

/// Sweeps out the constant and time effects, then the rest in order, and keeps those with something left.
Indexes independentTerms(const Layout& layout, const Sums& xx) {
    const int count = layout.terms;
    Indexes order(count);
    std::iota(order.begin(), order.end(), 0);
    std::rotate(order.begin(), order.begin() + layout.constantTerm, order.end());
    Matrix left = partOf(xx, count, order, order);
    Indexes kept;
    for (int pivot = 0; pivot < count; ++pivot) {
        if (!(left(pivot, pivot) > 100 * leastShare * xx[order[pivot] * (count + 1)]))
            continue;
        kept.push_back(order[pivot]);
        for (int row = pivot + 1; row < count; ++row) {
            for (int column = pivot + 1; column < count; ++column)
                left(row, column) -= left(row, pivot) * left(pivot, column) / left(pivot, pivot);
        }
    }
    std::ranges::sort(kept);
    return kept;
}

Indexes instrumentsInUse(const Layout& layout, const Sums& zhz, const Indexes& terms) {
    Indexes used;
    for (int instrument = 0; instrument < layout.instruments; ++instrument) {
        if (zhz[instrument * (layout.instruments + 1)] > 0)
            used.push_back(instrument);
    }
    for (int term = 0; term < layout.terms; ++term) {
        for (const int instrument :
             std::ranges::binary_search(terms, term) ? Indexes() : layout.instrumentsOf(term))
            std::erase(used, instrument);
    }
    return used;
}

/// The estimates under one weight matrix A.
struct Step {
    Step(const Matrix& zx, const Matrix& zy, const Matrix& weights) {
        const Matrix xza = Matrix(zx.transpose()) * weights;
        const Inverse inverse = inverseOf(xza * zx);
        identified = inverse.rank == zx.cols();
        bread = inverse.matrix;
        solver = bread * xza;
        estimates = solver * zy;
        // One refinement wins back the digits that the normal equations lose.
        estimates += Matrix(solver * Matrix(zy - Matrix(zx * estimates)));
    }

    bool identified = false;
    Matrix bread;  ///< (X′ZAZ′X)⁻¹.
    Matrix solver; ///< From Z′y to the estimates.
    Matrix estimates;
};

double formOf(const Matrix& left, const Matrix& middle, const Matrix& right) {
    return Matrix(Matrix(left.transpose()) * Matrix(middle * right))(0, 0);
}

Matrix sandwichOf(const Matrix& outer, const Matrix& middle) {
    return Matrix(outer * middle) * Matrix(outer.transpose());
}

TestResult hansenTest(const Matrix& moments, const Inverse& weights, int terms) {
    const int degrees = weights.rank - terms;
    if (degrees <= 0)
        return {.whyBlank = Tr::tr("There are no more independent instruments than terms.")};
    const double statistic = std::max(formOf(moments, weights.matrix, moments), 0.0);
    return {statistic, static_cast<double>(degrees), upperChiSquare(statistic, degrees)};
}

TestResult serialTest(const SerialSums& sums, const Matrix& wx, const Matrix& zdw, const Step& step,
                      const Matrix& covariance) {
    if (sums.pairs == 0)
        return {.whyBlank = Tr::tr("No unit has two differences that far apart.")};
    const double variance = sums.dwSquared - 2 * formOf(wx, step.solver, zdw) + formOf(wx, covariance, wx);
    if (!(variance > 0))
        return {.whyBlank = Tr::tr("Its estimated variance is not positive, as can happen with few units.")};
    const double z = sums.dw / std::sqrt(variance);
    return {z, blank, twoSidedNormal(z)};
}

GmmFailure estimate(GmmFit& fit, const Layout& layout, const DesignSums& design) {
    const Indexes terms = independentTerms(layout, design.xx);
    const Indexes used = instrumentsInUse(layout, design.zhz, terms);
    const int lags = layout.options.lags;
    fit.instruments = static_cast<int>(used.size());
    if (std::ssize(terms) < lags || terms[lags - 1] != lags - 1 || used.size() < terms.size())
        return GmmFailure::NotIdentified;
    const Matrix zx = partOf(design.zx, layout.terms, used, terms);
    const Matrix zy = partOf(design.zy, 1, used, {0});
    const Step first(zx, zy, inverseOf(partOf(design.zhz, layout.instruments, used, used)).matrix);
    if (!first.identified)
        return GmmFailure::NotIdentified;

    const Sums firstEstimates = spreadOut(first.estimates, terms, layout.terms, 0);
    const Matrix scores = partOf(sumScores(layout, firstEstimates), layout.instruments, used, used);
    const Inverse weights = inverseOf(scores);
    fit.weightRank = weights.rank;
    const bool twoSteps = layout.options.steps == 2;
    const Step last = twoSteps ? Step(zx, zy, weights.matrix) : first;
    if (!last.identified)
        return GmmFailure::SingularWeights;

    const Matrix moments = zy - Matrix(zx * last.estimates);
    const ResidualSums sums =
        sumResiduals(layout, firstEstimates, spreadOut(last.estimates, terms, layout.terms, 0),
                     twoSteps ? spreadOut(weights.matrix * moments, used, layout.instruments, 0) : Sums());
    Matrix covariance = sandwichOf(first.solver, scores);
    if (twoSteps) {
        const Matrix drift = last.solver * partOf(sums.slopes, layout.terms, used, terms);
        const Matrix cross = drift * last.bread;
        covariance = last.bread + cross + Matrix(cross.transpose()) + sandwichOf(drift, covariance);
    }

    fit.estimates = spreadOut(last.estimates, terms, layout.terms, blank);
    fit.covariance.assign(layout.terms * layout.terms, blank);
    for (int row = 0; row < covariance.rows(); ++row) {
        for (int column = 0; column < covariance.cols(); ++column)
            fit.covariance[terms[row] * layout.terms + terms[column]] = covariance(row, column);
    }
    fit.hansen = hansenTest(moments, weights, static_cast<int>(terms.size()));
    for (size_t order = 0; order < fit.serial.size(); ++order) {
        const SerialSums& serial = sums.serial[order];
        fit.serial[order] = serialTest(serial, partOf(serial.wx, 1, terms, {0}),
                                       partOf(serial.zdw, 1, used, {0}), last, covariance);
    }
    return GmmFailure::None;
}

} // namespace
} // namespace gmm

GmmFit fitDynamicPanel(const Panel& panel, const GmmOptions& options) {
    const gmm::Layout layout(panel, options);
    GmmFit fit{.hasConstant = layout.hasConstant, .firstPeriod = layout.firstPeriod};
    if (layout.instruments > mostInstruments) {
        fit.instruments = layout.instruments;
        fit.failure = GmmFailure::TooManyInstruments;
        return fit;
    }
    const gmm::DesignSums design = gmm::sumDesign(layout);
    fit.units = design.units;
    fit.observations = design.observations;
    fit.failure = design.differences == 0 ? GmmFailure::TooFewPeriods : gmm::estimate(fit, layout, design);
    if (options.progress && options.progress->cancelled())
        fit.failure = GmmFailure::Cancelled;
    return fit;
}

TestResult testEquality(const GmmFit& fit, size_t one, size_t other) {
    const double gap = fit.estimates[one] - fit.estimates[other];
    const double variance =
        fit.covarianceOf(one, one) + fit.covarianceOf(other, other) - 2 * fit.covarianceOf(one, other);
    if (isBlank(gap) || !(variance > 0))
        return {.whyBlank = Tr::tr("One of the two terms could not be estimated.")};
    return {gap * gap / variance, 1, upperChiSquare(gap * gap / variance, 1)};
}

} // namespace tapcast::stats
