#include "core/stats/gmm/equations.h"

#include <algorithm>

namespace tapcast::stats::gmm {
namespace {

/// A missing instrument counts as zero.
void addEntry(std::vector<Entry>& entries, int column, double value) {
    if (value != 0 && !isBlank(value))
        entries.push_back({column, value});
}

} // namespace

Layout::Layout(const Panel& source, const GmmOptions& chosen)
    : panel(source), options(chosen),
      firstPeriod(std::max(std::max(chosen.lags, source.deepestLag) + 1, chosen.firstInstrumentLag)),
      hasConstant(chosen.system && (chosen.constant || chosen.timeEffects)),
      constantTerm(chosen.lags + source.regressors), firstTimeTerm(constantTerm + (hasConstant ? 1 : 0)),
      terms(firstTimeTerm + (chosen.timeEffects ? std::max(source.periods - firstPeriod, 0) : 0)),
      laggedLevels(source.periods) {
    for (int period = firstPeriod; period < panel.periods; ++period) {
        laggedLevels[period] = options.collapse ? 0 : laggedChanges;
        laggedChanges = laggedLevels[period] + std::min(options.lastInstrumentLag, period) -
                        options.firstInstrumentLag + 1;
    }
    const int levelPeriods = options.collapse ? 1 : panel.periods;
    regressorChanges = laggedChanges + (options.system ? levelPeriods : 0);
    regressorLevels = regressorChanges + panel.regressors;
    fixedTerms = regressorLevels + (options.system ? panel.regressors : 0);
    instruments = fixedTerms + terms - constantTerm;
}

std::vector<int> Layout::instrumentsOf(int term) const {
    if (term < options.lags)
        return {};
    if (term >= constantTerm)
        return {fixedTerms + term - constantTerm};
    std::vector<int> own = {regressorChanges + term - options.lags};
    if (options.system)
        own.push_back(regressorLevels + term - options.lags);
    return own;
}

UnitEquations::UnitEquations(const Layout& layout)
    : m_layout(layout), m_width(1 + layout.panel.regressors), m_cells(layout.panel.periods * m_width),
      m_equations(2 * layout.panel.periods) {}

void UnitEquations::load(int unit) {
    const int periods = m_layout.panel.periods;
    std::ranges::fill(m_cells, blank);
    m_layout.panel.fill(unit, m_cells.data());
    for (Equation& equation : m_equations) {
        equation.present = false;
        equation.y = 0;
        equation.terms.clear();
        equation.instruments.clear();
    }
    bool before = false;
    for (int period = m_layout.firstPeriod - 1; period < periods; ++period) {
        const bool complete = isComplete(period);
        if (complete && before)
            writeDifference(m_equations[period], period);
        if (complete && m_layout.options.system)
            writeLevel(m_equations[periods + period], period);
        before = complete;
    }
}

bool UnitEquations::isComplete(int period) const {
    for (int lag = 1; lag <= m_layout.options.lags; ++lag) {
        if (isBlank(cell(period - lag, 0)))
            return false;
    }
    return std::ranges::none_of(std::span(m_cells).subspan(period * m_width, m_width), isBlank);
}

void UnitEquations::writeDifference(Equation& equation, int period) const {
    const GmmOptions& options = m_layout.options;
    const auto change = [this](int at, int column) { return cell(at, column) - cell(at - 1, column); };
    equation.present = true;
    equation.y = change(period, 0);
    for (int lag = 1; lag <= options.lags; ++lag)
        addEntry(equation.terms, lag - 1, change(period - lag, 0));
    for (int lag = options.firstInstrumentLag; lag <= std::min(options.lastInstrumentLag, period); ++lag)
        addEntry(equation.instruments, m_layout.laggedLevels[period] + lag - options.firstInstrumentLag,
                 cell(period - lag, 0));
    for (int regressor = 0; regressor + 1 < m_width; ++regressor) {
        addEntry(equation.terms, options.lags + regressor, change(period, regressor + 1));
        addEntry(equation.instruments, m_layout.regressorChanges + regressor, change(period, regressor + 1));
    }
    if (!options.timeEffects)
        return;
    for (int at = std::max(period - 1, m_layout.firstPeriod); at <= period; ++at) {
        const double sign = at == period ? 1 : -1;
        addEntry(equation.terms, m_layout.firstTimeTerm + at - m_layout.firstPeriod, sign);
        if (!options.system)
            addEntry(equation.instruments, m_layout.fixedTerms + at - m_layout.firstPeriod, sign);
    }
}

void UnitEquations::writeLevel(Equation& equation, int period) const {
    const GmmOptions& options = m_layout.options;
    equation.present = true;
    equation.y = cell(period, 0);
    for (int lag = 1; lag <= options.lags; ++lag)
        addEntry(equation.terms, lag - 1, cell(period - lag, 0));
    if (period >= 2)
        addEntry(equation.instruments, m_layout.laggedChanges + (options.collapse ? 0 : period),
                 cell(period - 1, 0) - cell(period - 2, 0));
    for (int regressor = 0; regressor + 1 < m_width; ++regressor) {
        addEntry(equation.terms, options.lags + regressor, cell(period, regressor + 1));
        addEntry(equation.instruments, m_layout.regressorLevels + regressor, cell(period, regressor + 1));
    }
    const auto addFixed = [&](int term) {
        addEntry(equation.terms, term, 1);
        addEntry(equation.instruments, m_layout.fixedTerms + term - m_layout.constantTerm, 1);
    };
    if (m_layout.hasConstant)
        addFixed(m_layout.constantTerm);
    if (options.timeEffects && period >= m_layout.firstPeriod)
        addFixed(m_layout.firstTimeTerm + period - m_layout.firstPeriod);
}

} // namespace tapcast::stats::gmm
