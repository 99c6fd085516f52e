#include "core/studies/regression/selection.h"

#include "core/base/plain_word.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/stats/refits.h"
#include "core/studies/regression/columns.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

/// For each of the formula's terms, whether it is in.
using TermSet = std::vector<bool>;

struct Scored {
    TermSet terms;
    int rank = 0;
    double squares = 0;
    double score = 0;
};

class Stepper {
public:
    Stepper(const Design& design, const SelectionOptions& options, const Progress* progress)
        : path("path", {textHeading("stage", Tr::tr("Stage")), numberHeading("step", Tr::tr("Step"), 0),
                        textHeading("action", Tr::tr("Action")), textHeading("term", Tr::tr("Term")),
                        numberHeading("df", Tr::tr("Residual degrees of freedom"), 0),
                        numberHeading("rss", Tr::tr("Residual sum of squares")),
                        numberHeading("score", options.criterion == Criterion::Aic ? "AIC" : "BIC", 2),
                        textHeading("formula", Tr::tr("Formula"))}),
          m_design(design), m_terms(design.formula.terms), m_direction(options.direction),
          m_progress(progress), m_rows(static_cast<double>(design.rows.size())),
          m_penalty(options.criterion == Criterion::Aic ? 2 : std::log(m_rows)), m_columns(design.columns) {
        m_columns.push_back({{}, design.response});
        m_columns = stats::compressed(m_columns);
    }

    /// The best set from `lower` up to `upper`.
    TermSet search(const QString& stage, const TermSet& lower, const TermSet& upper) {
        Scored current = scored(m_direction == Direction::Forward ? lower : upper);
        record(stage, 0, "start", {}, current);
        for (int step = 1; !(m_progress && m_progress->cancelled()); ++step) {
            const std::optional<Scored> next = bestMove(current, lower, upper);
            if (!next)
                break;
            const auto moved = std::ranges::mismatch(current.terms, next->terms).in1 - current.terms.begin();
            current = *next;
            record(stage, step, current.terms[moved] ? "add" : "drop", m_design.formula.label(m_terms[moved]),
                   current);
        }
        return current.terms;
    }

    std::vector<Term> listed(const TermSet& chosen) const {
        std::vector<Term> terms;
        for (size_t term = 0; term < m_terms.size(); ++term) {
            if (chosen[term])
                terms.push_back(m_terms[term]);
        }
        return terms;
    }

    Table path;

private:
    Scored scored(const TermSet& terms) const {
        std::vector<stats::Regressor> columns;
        for (size_t column = 0; column < m_design.recipes.size(); ++column) {
            const int term = m_design.recipes[column].term;
            if (term < 0 || terms[term])
                columns.push_back(m_columns[column]);
        }
        const stats::LeastSquares fit =
            stats::leastSquares(columns, m_columns.back().values, {false, false}).value();
        const double squares = std::max(fit.residualSquares, std::numeric_limits<double>::min());
        return {terms, fit.rank, fit.residualSquares,
                m_rows * std::log(squares / m_rows) + m_penalty * fit.rank};
    }

    bool mayMove(const TermSet& chosen, size_t term) const {
        if (m_direction == (chosen[term] ? Direction::Forward : Direction::Backward))
            return false;
        for (size_t other = 0; other < m_terms.size(); ++other) {
            if (other != term && chosen[other] == chosen[term] &&
                (chosen[term] ? isWithin(m_terms[term], m_terms[other])
                              : isWithin(m_terms[other], m_terms[term])))
                return false;
        }
        return true;
    }

    /// As in R, a term that the others make up for goes first, the last such term first of all.
    std::optional<Scored> bestMove(const Scored& current, const TermSet& lower, const TermSet& upper) const {
        std::optional<Scored> best;
        std::optional<Scored> redundant;
        for (size_t term = 0; term < m_terms.size(); ++term) {
            if (lower[term] || !upper[term] || !mayMove(current.terms, term))
                continue;
            TermSet changed = current.terms;
            changed[term].flip();
            const Scored next = scored(changed);
            if (next.rank == current.rank && current.terms[term])
                redundant = next;
            else if (next.rank != current.rank && next.rank > 0 &&
                     next.score < (best ? *best : current).score - 1e-9)
                best = next;
        }
        return redundant ? redundant : best;
    }

    void record(const QString& stage, int step, const QString& action, const QString& term,
                const Scored& model) {
        Formula formula = m_design.formula;
        formula.terms = listed(model.terms);
        path.appendRow({stage, countCell(step), action, term, m_rows - model.rank, model.squares, model.score,
                        formula.toText()});
    }

    const Design& m_design;
    const std::vector<Term>& m_terms;
    Direction m_direction;
    const Progress* m_progress;
    double m_rows;
    double m_penalty;
    std::vector<stats::Regressor> m_columns; ///< The response last.
};

/// `start`, the terms named, and the terms within them.
TermSet including(TermSet start, const Formula& formula, const QStringList& names, const QString& option,
                  Problems& problems) {
    for (const QString& name : names) {
        for (const Term& named : termsNamed(formula, name, option, problems)) {
            for (size_t term = 0; term < start.size(); ++term)
                start[term] = start[term] || isWithin(formula.terms[term], named);
        }
    }
    return start;
}

} // namespace

std::vector<Term> termsNamed(const Formula& formula, const QString& name, const QString& option,
                             Problems& problems) {
    std::vector<Term> found;
    QStringList labels;
    for (const Term& term : formula.terms) {
        labels << formula.label(term);
        if (plainWord(labels.back()) == plainWord(name))
            return {term};
        if (formula.involves(term, name))
            found.push_back(term);
    }
    if (found.empty())
        problems.error({.key = option}, Tr::tr("The formula has no term \"%1\".").arg(name),
                       suggest(name, labels), name);
    return found;
}

std::optional<Selection> selectTerms(const Design& design, const SelectionOptions& options,
                                     Problems& problems, const Progress* progress) {
    const int errors = problems.count(Severity::Error);
    const Formula& formula = design.formula;
    const size_t count = formula.terms.size();
    const TermSet forced = including(TermSet(count), formula, options.forced, "keep", problems);
    Stepper stepper(design, options, progress);

    TermSet offered(count);
    TermSet finalists(count);
    for (const Basket& basket : options.baskets) {
        const TermSet members = including(forced, formula, basket.members, "basket", problems);
        const TermSet winners = stepper.search(basket.name, forced, members);
        for (size_t term = 0; term < count; ++term) {
            offered[term] = offered[term] || members[term];
            finalists[term] = finalists[term] || winners[term];
        }
    }
    for (size_t term = 0; term < count; ++term) {
        bool open = !offered[term];
        for (size_t part = 0; part < term; ++part)
            open = open && (finalists[part] || !isWithin(formula.terms[part], formula.terms[term]));
        finalists[term] = finalists[term] || open;
    }
    const TermSet chosen = stepper.search(options.baskets.empty() ? "all" : "winners", forced, finalists);
    if (problems.count(Severity::Error) > errors || (progress && progress->cancelled()))
        return std::nullopt;
    return Selection{stepper.listed(chosen), stepper.path};
}

} // namespace tapcast::regression
