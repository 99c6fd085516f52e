#include "core/studies/panel/fits.h"

#include "core/base/tr.h"
#include "core/stats/least_squares.h"

#include <algorithm>
#include <numeric>

namespace tapcast::panel {
namespace {

QString fewerInstruments() {
    return Tr::tr("Collapse the instruments, or limit their lags, as with 2:4.");
}

void reportDoubts(const SegmentFit& fit, const QStringList& explained,
                  const std::function<void(const QString&, const QString&)>& warn) {
    const stats::GmmFit& gmm = fit.gmm;
    QStringList dropped;
    for (qsizetype term = 0; term < fit.terms.size(); ++term) {
        if (isBlank(gmm.estimates[term]) && !explained.contains(fit.terms[term]))
            dropped << fit.terms[term];
    }
    if (!dropped.isEmpty())
        warn(Tr::tr("Left out, because they never change or other terms explain them: %1.")
                 .arg(someOf(dropped)),
             Tr::tr("The other estimates stand."));
    if (gmm.instruments > gmm.units)
        warn(Tr::tr("There are too many instruments: %1 for %2 units. That biases the estimates and weakens "
                    "Hansen's test.")
                 .arg(gmm.instruments)
                 .arg(gmm.units),
             fewerInstruments());
    if (gmm.weightRank < gmm.instruments)
        warn(Tr::tr("The weight matrix is singular (rank %1 of %2), so a generalised inverse is used.")
                 .arg(gmm.weightRank)
                 .arg(gmm.instruments),
             fewerInstruments());
    if (!fit.settles())
        warn(Tr::tr("Persistence is %1. At 1 or more in size the model never settles, so it has no long run "
                    "and gives no forecast.")
                 .arg(formatRounded(fit.persistence(), 3)),
             Tr::tr("Look for a trend that the model lacks, or try the other estimator."));
}

} // namespace

double SegmentFit::persistence() const {
    return gmm.ok() ? std::accumulate(gmm.estimates.begin(), gmm.estimates.begin() + lags, 0.0) : blank;
}

double SegmentFit::estimate(const QString& term) const {
    return gmm.ok() && terms.contains(term) ? gmm.estimates[terms.indexOf(term)] : blank;
}

SegmentFit fitSegment(const QString& name, const stats::Panel& panel, const PanelNames& names,
                      const stats::GmmOptions& options) {
    SegmentFit fit{name, {}, stats::fitDynamicPanel(panel, options), {}, options.lags};
    if (!fit.gmm.ok())
        return fit;
    for (int lag = 1; lag <= options.lags; ++lag)
        fit.terms << "lag(" + names.y + ',' + QString::number(lag) + ')';
    fit.terms << names.regressors;
    if (fit.gmm.hasConstant)
        fit.terms << stats::interceptTerm;
    for (int period = fit.gmm.firstPeriod; options.timeEffects && period < panel.periods; ++period)
        fit.terms << names.period(period);
    if (names.equal.size() == 2 && fit.terms.contains(names.equal[0]) && fit.terms.contains(names.equal[1]))
        fit.equality = stats::testEquality(fit.gmm, fit.terms.indexOf(names.equal[0]),
                                           fit.terms.indexOf(names.equal[1]));
    return fit;
}

std::pair<QString, QString> failureOf(const SegmentFit& fit) {
    switch (fit.gmm.failure) {
    case stats::GmmFailure::TooFewPeriods:
        return {Tr::tr("There are too few periods: no unit has enough in a row with every value, and the "
                       "model needs %1.")
                    .arg(fit.gmm.firstPeriod + 1),
                Tr::tr("Add periods, fill the gaps, or use fewer lags.")};
    case stats::GmmFailure::TooManyInstruments:
        return {Tr::tr("There are too many instruments: %1, and the limit is %2.")
                    .arg(fit.gmm.instruments)
                    .arg(stats::mostInstruments),
                fewerInstruments()};
    case stats::GmmFailure::NotIdentified:
        return {Tr::tr("The instruments cannot tell the terms apart."),
                Tr::tr("Check that y changes, and add units, periods or instrument lags.")};
    case stats::GmmFailure::SingularWeights:
        return {Tr::tr("The weight matrix is singular: %1 units give it a rank of %2, too low for the terms.")
                    .arg(fit.gmm.units)
                    .arg(fit.gmm.weightRank),
                Tr::tr("Use one step, or join small segments.")};
    default:
        return {};
    }
}

void reportFits(const std::vector<SegmentFit>& fits, const Place& place, const QStringList& explained,
                Problems& problems) {
    const bool any = std::ranges::any_of(fits, [](const SegmentFit& fit) { return fit.gmm.ok(); });
    for (const SegmentFit& fit : fits) {
        const auto say = [&](const QString& message, const QString& remedy) {
            problems.add({any ? Severity::Warning : Severity::Error, place,
                          fit.name.isEmpty() ? message : Tr::tr("Segment %1: %2").arg(fit.name, message),
                          remedy});
        };
        if (fit.gmm.ok())
            reportDoubts(fit, explained, say);
        else
            std::apply(say, failureOf(fit));
    }
}

std::vector<Table> fitTables(const std::vector<SegmentFit>& fits) {
    const ColumnHeading segment = textHeading("segment", Tr::tr("Segment"));
    const ColumnHeading p = numberHeading("p", Tr::tr("p"), 4);
    Table coefficients("coefficients",
                       {textHeading("term", Tr::tr("Term")), numberHeading("estimate", Tr::tr("Estimate"), 5),
                        numberHeading("std_error", Tr::tr("Standard error"), 5),
                        numberHeading("z", Tr::tr("z"), 2), p, segment});
    Table tests("tests",
                {textHeading("test", Tr::tr("Test")), numberHeading("statistic", Tr::tr("Statistic"), 3),
                 numberHeading("df", Tr::tr("Degrees of freedom"), 0), p, textHeading("note", Tr::tr("Note")),
                 segment});
    for (const SegmentFit& fit : fits) {
        const stats::GmmFit& gmm = fit.gmm;
        if (!gmm.ok())
            continue;
        for (qsizetype term = 0; term < fit.terms.size(); ++term) {
            const double z = gmm.estimates[term] / gmm.standardError(term);
            coefficients.appendRow({fit.terms[term], gmm.estimates[term], gmm.standardError(term), z,
                                    stats::twoSidedNormal(z), fit.name});
        }
        const auto add = [&](const QString& name, const stats::TestResult& test) {
            tests.appendRow({name, test.statistic, test.degrees, test.p, test.whyBlank, fit.name});
        };
        add("hansen", gmm.hansen);
        add("ar1", gmm.serial[0]);
        add("ar2", gmm.serial[1]);
        if (fit.equality)
            add("wald", *fit.equality);
        add("instruments", {static_cast<double>(gmm.instruments)});
        add("units", {static_cast<double>(gmm.units)});
        add("observations", {static_cast<double>(gmm.observations)});
    }
    if (fits.size() == 1 && fits.front().name.isEmpty()) {
        for (Table* table : {&coefficients, &tests})
            table->removeColumn(table->columnCount() - 1);
    }
    return {coefficients, tests};
}

} // namespace tapcast::panel
