#include "core/project/edit_names.h"
#include "core/project/edit_scenarios.h"
#include "core/project/review_tables.h"
#include "core/project/synthetic/company.h"
#include "core/review/diff.h"
#include "core/review/explain/explain.h"
#include "core/review/figures.h"
#include "core/review/planning_tables.h"
#include "core/review/register.h"
#include "core/store/examples.h"
#include "tests/support/forecasts.h"

#include <random>

using namespace tapcast;
using namespace tapcast::test;

namespace {

/// Works a step's printed formula out, as a reader with a calculator would.
class Calculator {
public:
    explicit Calculator(const Step& step) : m_text(step.working(formatNumber).remove(' ')) {}

    double sum() {
        double value = product();
        while (next() == u'+' || next() == u'−')
            value += m_text[m_at++] == u'+' ? product() : -product();
        return value;
    }

private:
    QChar next() const { return m_at < m_text.size() ? m_text[m_at] : QChar(); }

    bool take(const QString& word) {
        const bool found = m_text.mid(m_at).startsWith(word);
        m_at += found ? word.size() : 0;
        return found;
    }

    double product() {
        double value = power();
        while (next() == u'×' || next() == u'÷')
            value *= m_text[m_at++] == u'×' ? power() : 1 / power();
        return value;
    }

    double power() {
        const double base = term();
        return take("^") ? std::pow(base, term()) : base;
    }

    double term() {
        if (take("ln"))
            return std::log(term());
        if (const bool least = take("min("); least || take("max(") || take("(")) {
            double value = sum();
            if (take(","))
                value = least ? std::min(value, sum()) : std::max(value, sum());
            return take(")") ? value : blank;
        }
        static const QRegularExpression number(R"(^-?[\d.]+(e[-+]?\d+)?)");
        const QString digits = number.match(m_text.mid(m_at)).captured();
        m_at += digits.size();
        return parseNumber(digits).value_or(blank);
    }

    QString m_text;
    qsizetype m_at = 0;
};

/// Empty if every formula gives its step's value.
QString firstWrongStep(const Step& step) {
    if (!step.pattern.isEmpty() &&
        !(std::abs(Calculator(step).sum() - step.value) <= 1e-9 * std::max(1.0, std::abs(step.value))))
        return step.label + " = " + step.working(formatNumber) + " = " + formatNumber(step.value);
    for (const Step& part : step.parts) {
        if (QString wrong = firstWrongStep(part); !wrong.isEmpty())
            return wrong;
    }
    return {};
}

Project awkwardCompany() {
    Project project = syntheticCompany(3);
    const QStringList zones = project.zones();
    Table metering = project.table(tables::metering);
    for (qsizetype row = 0; row < metering.rowCount(); ++row)
        metering.set(row, metering.indexOf("demolitions"), 40.0);
    project.setTable(metering);
    set(project, "rebase", "full", {zones[0]});
    set(project, "rebase", "none", {zones[1]});
    set(project, "optant_calibration", "unmeasured");
    set(project, "base_share", "0.2", {{}, "optant"});
    set(project, "error.population", "1.5");
    set(project, "error.base.properties", "0.02");
    set(project, "error.base.measured_ml_d", "-0.03");
    set(project, "trend.shower.rate", "0.004");
    set(project, "peak.measure", "absolute", {zones[2]});
    set(project, "overlay.{0}", "0.05", {}, 2020);
    set(project, "price.change", "-0.1", {}, 2040);
    set(project, "target_pcc", "120", {}, 2045);
    return project;
}

Diff diffOf(const Version& from, const Version& to) {
    Problems problems;
    if (const std::optional<Diff> found = diff(from, to, {}, problems))
        return *found;
    throw std::runtime_error(describe(problems).toStdString());
}

} // namespace

class ReviewTest : public QObject {
    Q_OBJECT

private slots:
    void everyWorkingComesToTheForecastsCell() {
        Project regression = findExample("monitor")->load();
        set(regression, "meter_coefficient", "static", {regression.zones()[0]});
        set(regression, "meter_coefficient", "dynamic", {regression.zones()[1]});
        std::mt19937 random(10);
        int explained = 0;
        for (const Project& project : {findExample("south-staffs")->load(), awkwardCompany(), regression,
                                       findExample("whole-system")->load()}) {
            for (const QString& scenario : scenarioNames(project)) {
                const Run run(project, scenario);
                const Forecast& forecast = *run.forecast;
                const Inputs& inputs = forecast.inputs();
                for (const QString& figure : figureNames()) {
                    const Slice slice{static_cast<int>(random() % forecast.zones().size()),
                                      static_cast<int>(random() % forecast.cohorts().size()),
                                      plannings.at(random() % 3)};
                    const int year =
                        inputs.baseYear +
                        static_cast<int>(
                            random() % 5 == 0 ? 0 : random() % (inputs.finalYear - inputs.baseYear + 1));
                    const double cell = findFigure(figure)->of(forecast, slice, year);
                    if (!forecast.has(slice.zone, slice.planning) || isBlank(cell))
                        continue;
                    Problems problems;
                    const Step root =
                        explain(project, forecast, slice, year, figure, problems).value_or(Step());
                    QVERIFY2(problems.empty(),
                             qPrintable(scenario + ' ' + figure + ' ' + describe(problems)));
                    QCOMPARE(firstWrongStep(root), QString());
                    QCOMPARE(stepsTable(root, 1).column("value").numbers().back(), cell);
                    ++explained;
                }
            }
        }
        QVERIFY(explained > 350);
    }

    void aNewNameChangesNoResult() {
        const auto input = [](const Project& project) {
            const Run run(project);
            return findFigure("distribution_input")
                ->of(*run.forecast, {run.forecast->company(), run.forecast->all()}, 2040);
        };
        Project project = findExample("whole-system")->load();
        set(project, "non_household.study", "Businesses");
        const double before = input(project);
        renameZone(project, "Harbour", "Port");
        renameStudy(project, "Businesses", "Firms");
        COMPARE_CLOSE(input(project), before);
        removeZone(project, "Port");
        const double without = input(project);
        renameZone(project, "Plains", "Port");
        COMPARE_CLOSE(input(project), without);
    }

    void aWorkingReachesTheAnnualReturn() {
        const Run run(stillTown());
        Problems problems;
        const Table steps = stepsTable(
            explain(stillTown(), *run.forecast, {0, unmeasuredCohort, Planning::Dyaa}, 2025, "pcc", problems)
                .value_or(Step()),
            99);
        QCOMPARE(steps.column("working").text(steps.rowCount() - 1), "0.297 × 1000000 ÷ 1800");
        QVERIFY(steps.column("formula").distinct().contains("annual return, 2020-21"));
    }

    void twoChangesShareTheirInteraction() {
        Project project = stillTown();
        addScenario(project, {"drier", defaultScenario});
        setValue(project, {"drier", "factor.dry"}, "1.3");
        setValue(project, {"drier", "overlay.more"}, "0.5", 2030);
        setValue(project, {"drier", "factor.peak"}, "1.3");
        const Table effects = effectsTable(diffOf({project, defaultScenario}, {project, "drier"}));
        QCOMPARE(effects.column("item").distinct(), (QStringList{"factor.dry", "overlay.more", "total"}));
        QCOMPARE(effects.column("old_value").text(0) + effects.column("new_value").text(1),
                 "1.10.5 in 2030-31");
        COMPARE_CLOSE(effects.column("ml_d").number(0), 0.37 * 0.2 * 1.25);
        COMPARE_CLOSE(effects.column("ml_d").number(1), 0.37 * 1.2 * 0.5);
    }

    void aChangeThatNeedsAnotherIsTakenWithIt() {
        Project larger = stillTown();
        addRows(larger, tables::annualReturn, {"Moor,2020-21,measured,200,100,0.03"});
        addRows(larger, tables::growth, {"flat,Moor,2020-21,200,100", "flat,Moor,2030-31,200,100"});
        const Diff found = diffOf({stillTown(), defaultScenario}, {larger, defaultScenario});
        QCOMPARE(found.effects.size(), 1);
        QCOMPARE(found.effects[0].departures.size(), 2);
        COMPARE_CLOSE(found.effects[0].size[0], 0.033);
    }

    void takingEveryDepartureGivesTheOtherScenario() {
        Project project = awkwardCompany();
        addScenario(project, {"kept", "smart-metering"});
        setValue(project, {"kept", "target_solve"}, "parent");
        setValue(project, {"kept", "rebase"}, "full-offset");
        setValue(project, {"kept", "smart_saving"}, "0");
        for (const QString& first : scenarioNames(project)) {
            const Version from{project, first};
            const Version to{project, first == "kept" ? defaultScenario : "kept"};
            const std::vector<Departure> departures = departuresBetween(from, to);
            std::vector<const Departure*> all(departures.size());
            std::ranges::transform(departures, all.begin(), [](const Departure& each) { return &each; });
            const Version blended = blend(from, to, all);
            const Diff found = diffOf(from, to);
            if (first == "smart-metering" || first == "kept")
                COMPARE_CLOSE(Run(blended.project, blended.scenario)("all", 2099, Planning::Dyaa).mlD,
                              found.after[0]);
            double sum = 0;
            for (const Effect& effect : found.effects)
                sum += effect.size[2];
            COMPARE_CLOSE(sum, found.after[2] - found.before[2]);
        }
    }

    void theRegisterMarksWhatNeedsAskingAbout() {
        Project project = stillTown();
        addRows(project, tables::settings,
                {"baseline,rebase,,,,base-year", "baseline,meter_saving,,compulsory,,0.2,,Trial"});
        const Table rows = assumptionsRegister(project, {defaultScenario}, {Run(project).forecast});
        const auto marksOf = [&rows](const QString& key) {
            QStringList marks;
            for (qsizetype row = 0; row < rows.rowCount(); ++row) {
                if (rows.column("key").text(row) == key)
                    marks << rows.column("mark").text(row);
            }
            return marks;
        };
        QCOMPARE(marksOf("factor.dry"), QStringList{"no_note"});
        QCOMPARE(marksOf("rebase"), QStringList{""});
        QCOMPARE(marksOf("meter_saving"), (QStringList{"", "assumed_default"}));
        QCOMPARE(marksOf("ovf.toilet.volume"), QStringList());
    }

    void planningTablesFollowTheirMapping() {
        Project project = stillTown();
        const Run run(project);
        Problems problems;
        const auto row = [&](const QString& reference) {
            const Table table = planningTable(project, *run.forecast, {{"Town"}, {}, {"dyaa"}}, problems);
            return table
                .filtered([&](qsizetype each) { return table.column("reference").text(each) == reference; })
                .column("2030-31")
                .numbers()
                .value(0, -1);
        };
        COMPARE_CLOSE(row("26BL"), 0.297);
        COMPARE_CLOSE(row("29BL"), 137.5);
        COMPARE_CLOSE(row("53BL"), 2.6);
        COMPARE_CLOSE(row("57BL"), 40);
        QCOMPARE(row("11BL"), -1);
        addRows(project, tables::planningRows, {"A1,,ml_d,measured,m3/d,1000", "A2,,pccc"});
        COMPARE_CLOSE(row("A1"), 110);
        VERIFY_MENTIONS(problems, Error, "row 2", "\"pcc\"");
    }
};

QTEST_GUILESS_MAIN(ReviewTest)
#include "review_test.moc"
