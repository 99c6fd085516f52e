#pragma once

#include "core/stats/gmm/dynamic_panel.h"

#include <span>

namespace tapcast::stats::gmm {

/// Which column each term and each instrument has.
struct Layout {
    Layout(const Panel& source, const GmmOptions& chosen);

    /// The instruments that a term brings with it.
    std::vector<int> instrumentsOf(int term) const;

    const Panel& panel;
    const GmmOptions& options;
    int firstPeriod = 0; ///< Of the differences. The levels start one period earlier.
    bool hasConstant = false;
    int constantTerm = 0;
    int firstTimeTerm = 0;
    int terms = 0;

    std::vector<int> laggedLevels; ///< By period: where the instruments of its difference start.
    int laggedChanges = 0;         ///< Each of these is where a block of instruments starts.
    int regressorChanges = 0;
    int regressorLevels = 0;
    int fixedTerms = 0; ///< The constant and time effects, in the order of the terms.
    int instruments = 0;
};

struct Entry {
    int column = 0;
    double value = 0;
};

/// One row of a unit's equations. Most of its instruments are zero, and only the others are listed.
struct Equation {
    bool present = false;
    double y = 0;
    std::vector<Entry> terms;
    std::vector<Entry> instruments;

    double residual(std::span<const double> estimates) const {
        double left = y;
        for (const Entry& term : terms)
            left -= term.value * estimates[term.column];
        return left;
    }
};

/// The equations of one unit at a time, by period.
class UnitEquations {
public:
    explicit UnitEquations(const Layout& layout);

    void load(int unit);
    /// The differences, then as many levels. Those that lack a value are not present.
    std::span<const Equation> all() const { return m_equations; }
    const Equation& difference(int period) const { return m_equations[period]; }
    const Equation& level(int period) const { return m_equations[m_layout.panel.periods + period]; }

private:
    double cell(int period, int column) const { return m_cells[period * m_width + column]; }
    bool isComplete(int period) const;
    void writeDifference(Equation& equation, int period) const;
    void writeLevel(Equation& equation, int period) const;

    const Layout& m_layout;
    int m_width;
    std::vector<double> m_cells;
    std::vector<Equation> m_equations;
};

} // namespace tapcast::stats::gmm
