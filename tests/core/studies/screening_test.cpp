#include "core/base/period.h"
#include "core/stats/random.h"
#include "core/studies/screening/cleaning.h"
#include "core/studies/screening/months.h"
#include "core/studies/screening/synthetic_bills.h"
#include "core/studies/screening/tables.h"

#include <QTest>

#include <numeric>

using namespace tapcast;
using namespace tapcast::screening;

namespace {

constexpr int january2015 = 2015 * monthsInYear;

struct Bills {
    Table table{"data", {{"location"}, {"month", ColumnType::Date}, {"use", ColumnType::Number}}};

    /// `month` counts from January 2015.
    void add(const QString& location, int month, double use, double days = blank) {
        if (!isBlank(days) && table.columnCount() == 3)
            table.addColumn(Column({"days", ColumnType::Number}, table.rowCount()));
        table.appendRow({location, dateOf(january2015 + month), use, days});
    }
    void addRecord(const QString& location, int count, int period, const std::function<double(int)>& use) {
        for (int bill = 0; bill < count; ++bill)
            add(location, bill * period, use(bill));
    }

    Summary screened(const Options& options = {}) const {
        return screen(Ledger(table), options).value_or(Summary());
    }
    Table series(const Options& options = {}) const {
        const Ledger ledger(table);
        return seriesTable(ledger, ledger.locations(), options, screened(options).usualPeriod);
    }
};

double wobbly(int bill) {
    return 500 + bill * bill * 37 % 101;
}

bool isNear(double value, double expected) {
    return std::abs(value - expected) <= 1e-12 * std::abs(expected);
}

std::vector<Table> resultsOf(const Table& bills, const Options& options) {
    const Ledger ledger(bills);
    const Summary summary = screen(ledger, options).value_or(Summary());
    std::vector<Table> tables = resultTables(ledger, summary, options);
    tables.push_back(clean(ledger, options, summary.usualPeriod, {.otherwise = Action::Replace}).table);
    return tables;
}

} // namespace

class ScreeningTest : public QObject {
    Q_OBJECT

private slots:
    // From R 4.2, with f bills a year: the trend by stats::filter(y, c(.5, rep(1, f - 1), .5) / f), held at
    // its ends; seasonal by fitted(lm(y / trend ~ factor(t %% f))); and cooks.distance(lm(residual ~ 1)).
    void matchesR() {
        struct Reference {
            int period;
            int bills;
            int bill;
            double trend;
            double seasonal;
            double cooks;
        };
        const std::vector<Reference> references = {
            {1, 48, 0, 1099.69166666667, 0.657125256950507, 0.0118097503460779},
            {1, 48, 2, 1099.69166666667, 1.66910683016957, 0.0531357864764127},
            {1, 48, 9, 997.391666666667, 1.08762765857418, 0.00501948625523231},
            {1, 48, 38, 1447.64166666667, 1.66910683016957, 0.362018027636841},
            {1, 48, 47, 1466.94166666667, 1.16617349949559, 0.00555915164661283},
            {2, 30, 0, 1241.40833333333, 0.75575725944947, 0.0213529766325899},
            {2, 30, 2, 1241.40833333333, 1.55701655524844, 0.110844006487272},
            {2, 30, 9, 998.425, 0.897008202919216, 0.0143213113218527},
            {2, 30, 20, 1588.91666666667, 1.55701655524844, 0.29376056080776},
            {2, 30, 29, 1094.61666666667, 0.997391020227624, 0.00895707921880802},
            {3, 21, 0, 1411.2, 0.776092653189659, 0.0299521055654576},
            {3, 21, 2, 1411.2, 1.13470424209945, 0.282943459552326},
            {3, 21, 9, 1396.54375, 0.799878592056844, 0.00637548924643155},
            {3, 21, 11, 1809.7875, 1.24925659105827, 0.336842130592072},
            {3, 21, 20, 1062.9, 0.776092653189659, 0.01768891541112},
        };
        for (const Reference& expected : references) {
            const int perYear = monthsInYear / expected.period;
            Bills bills;
            bills.addRecord("A", expected.bills, expected.period, [&](int t) {
                const double factor = t == 2 ? 3 : t == expected.bills - 10 ? 4 : 1;
                return factor * ((900 + 7 * t) * (1 + (t % perYear - perYear / 2.0) / 20) + t * t * 37 % 101);
            });
            const Table series = bills.series();
            QVERIFY(isNear(series.column("trend").number(expected.bill), expected.trend));
            QVERIFY(isNear(series.column("seasonal").number(expected.bill), expected.seasonal));
            QVERIFY(isNear(series.column("cooks_d").number(expected.bill), expected.cooks));
        }
    }

    void theTrendIsRenormalisedOverTheMonthsPresent() {
        Bills bills;
        for (const int month : {0, 1, 2, 3, 6, 12, 13})
            bills.add("A", month, 100 + month);
        const Table series = bills.series();
        // Centred on months 6 and 7, the only ones that have half a year on each side.
        QVERIFY(isNear(series.column("trend").number(0), (50 + 101 + 102 + 103 + 106 + 56) / 5.0));
        QVERIFY(isNear(series.column("trend").number(6), (50.5 + 102 + 103 + 106 + 112 + 56.5) / 5.0));
    }

    void eachRuleFlagsItsOwn() {
        // Every July is over the threshold, month 27 is over it out of season, and month 50 is odd but under
        // it.
        Bills bills;
        bills.addRecord("A", 96, 1, [](int t) {
            return t == 27 ? 2400 : t == 50 ? 1800 : wobbly(t) * (t % 12 == 6 ? 5 : 1);
        });
        bills.addRecord("low", 96, 1, [](int t) { return t == 40 ? 1900 : wobbly(t); });
        const auto flagged = [&bills](const Options& options) {
            QList<int> months;
            for (const Finding& flag : bills.screened(options).flags)
                months << flag.month - january2015;
            return months;
        };
        QCOMPARE(flagged({}), QList<int>{27});
        QCOMPARE(flagged({.rule = Rule::Cook}), (QList<int>{27, 50}));
        QCOMPARE(flagged({.rule = Rule::Threshold}), (QList<int>{6, 18, 27, 30, 42, 54, 66, 78, 90}));
        QCOMPARE(flagged({.rule = Rule::Or}).size(), 10);
        QCOMPARE(flagged({.rule = Rule::Cook, .all = true}), (QList<int>{27, 50, 40}));
    }

    void recordsThatCannotBeTestedGetTheThresholdAlone() {
        Bills bills;
        bills.addRecord("short", 23, 1, [](int t) { return t == 5 ? 3000 : wobbly(t); });
        bills.addRecord("two years", 24, 1, [](int t) { return 3000 + wobbly(t); });
        bills.addRecord("zero", 60, 1, [](int) { return 0; });
        bills.addRecord("constant", 30, 1, [](int) { return 2100.1; });
        bills.addRecord("periodic", 36, 1, [](int t) { return t % 12 == 0 ? 2500 : 100.3; });
        bills.addRecord("one bill in zeros", 60, 1, [](int t) { return t == 30 ? 9e9 : 0; });
        const Summary summary = bills.screened({.rule = Rule::Cook});
        QCOMPARE(summary.counts.byStanding, (std::array<qint64, 4>{3, 1, 1, 1}));
        QCOMPARE(summary.chosen.locations, 5);
        QCOMPARE(summary.chosen.thresholdOnly, 4);
        QCOMPARE(std::ranges::count_if(summary.flags,
                                       [](const Finding& flag) { return isBlank(flag.cooksDistance); }),
                 1 + 30 + 3 + 1);
    }

    void aFlatChargeIsConstantThoughMonthsDifferInLength() {
        Bills bills;
        bills.addRecord("A", 96, 1, [](int) { return 10; });
        const Summary summary = bills.screened({.rule = Rule::Cook, .all = true, .volumes = true});
        QCOMPARE(summary.chosen.thresholdOnly, 1);
        QVERIFY(summary.flags.empty());
    }

    void everyRowIsAccountedFor() {
        Bills bills;
        for (const double use : {100.0, 100.0, 20.0, -5.0, -5.0, blank})
            bills.add("A", 0, use);
        bills.add("A", 1, 7);
        bills.add("", 1, 7);
        bills.add("only a refund", 1, -7);
        bills.table.appendRow({QString("A"), blank, 9.0});
        const Counts counts = bills.screened().counts;
        QCOMPARE((QList{counts.rows, counts.incomplete, counts.repeats, counts.negatives, counts.summed,
                        counts.months}),
                 (QList<qint64>{10, 3, 2, 2, 1, 2}));
        QCOMPARE(bills.series().column("use").numbers(), (QList<double>{120, 7}));
    }

    void eachLocationHasItsOwnPeriod() {
        Bills bills;
        bills.addRecord("monthly", 5, 1, wobbly);
        bills.addRecord("bimonthly", 40, 2, wobbly);
        bills.addRecord("quarterly", 8, 3, wobbly);
        bills.addRecord("too few to tell", 2, 1, wobbly);
        const Summary summary = bills.screened();
        QCOMPARE(summary.counts.byPeriod, (std::array<qint64, 6>{1, 2, 1}));
        QCOMPARE(summary.counts.byStanding[0], 2);
        QCOMPARE(bills.screened({.period = 1}).counts.byPeriod[0], 4);
    }

    void volumesAreDividedByTheirDays() {
        Bills bills;
        bills.add("A", 1, 59);  // January and February 2015.
        bills.add("A", 13, 60); // The same in a leap year.
        bills.add("A", 15, 50, 50);
        bills.add("A", 16, 20, 25); // Two readings in one period.
        bills.add("A", 17, 35, 30);
        bills.add("A", 19, 10, 61); // Two meters.
        bills.add("A", 19, 51, 61);
        QCOMPARE(bills.series({.period = 2, .volumes = true, .scale = 3}).column("use").numbers(),
                 QList<double>(5, 3));
        QCOMPARE(bills.series({.period = 2}).column("use").numbers(), (QList<double>{59, 60, 50, 27.5, 61}));
    }

    void aReplacementOwesNothingToTheOutlier() {
        const auto replacement = [](double outlier) {
            Bills bills;
            bills.addRecord("A", 60, 1, [outlier](int t) { return t == 30 ? outlier : 400; });
            const Summary summary = bills.screened();
            return summary.flags.size() == 1 ? summary.flags.front().replacement : blank;
        };
        QVERIFY(isNear(replacement(3000), 400));
        QVERIFY(isNear(replacement(3e6), 400));
    }

    void cleaningFollowsDecisionsAndKeepsRawValues() {
        Bills bills;
        bills.addRecord("A", 120, 1, [](int t) { return t % 25 == 20 ? 5000 : 400; });
        bills.addRecord("B", 6, 1, [](int t) { return t == 2 ? 5000 : 400; });
        Cleaning cleaning{.otherwise = Action::Replace};
        cleaning.decisions.set("A", january2015 + 20, Action::Keep);
        cleaning.decisions.set("A", january2015 + 45, Action::Drop);
        cleaning.decisions.set("A", january2015 + 46, Action::Drop);
        const Cleaned cleaned = clean(Ledger(bills.table), {}, 1, cleaning);
        QCOMPARE(cleaned.table.column("raw_use").numbers(), bills.table.column("use").numbers());
        const Column& use = cleaned.table.column("use");
        QCOMPARE(use.number(20), 5000);
        QVERIFY(use.isBlank(45));
        QCOMPARE(use.number(46), 400);
        QCOMPARE(use.number(70), 400);
        QVERIFY(use.isBlank(122));
        QCOMPARE(cleaned.table.column("decision").distinct(), (QStringList{"keep", "drop", "replace"}));
        QCOMPARE(cleaned.table.column("season").text(13), "Feb");
        QCOMPARE(cleaned.problems.count(Severity::Warning), 2);
    }

    void badDecisionsAreAllReported() {
        Table table = Decisions().toTable();
        const double month = dateOf(january2015);
        table.appendRow({QString("A"), month, QString("Drop")});
        table.appendRow({QString("A"), month, QString("keep")});
        table.appendRow({QString("B"), month, QString("dorp")});
        table.appendRow({QString("C"), blank, QString("drop")});
        table.appendRow({QString("D"), month});
        Problems problems;
        QCOMPARE(Decisions(table, problems).count(), 1);
        QCOMPARE(problems.count(Severity::Error), 3);
    }

    void neitherRowOrderNorThreadsMatter() {
        const Table bills = syntheticBills({.locations = 600, .months = 48, .untidy = true}).table;
        QList<qsizetype> rows(bills.rowCount());
        std::iota(rows.begin(), rows.end(), 0);
        stats::Random(7).shuffle(std::span(rows.data(), rows.size()));
        Table shuffled("data", {});
        shuffled.appendRows(bills.selected(rows));
        const std::vector<Table> expected = resultsOf(bills, {.threads = 1});
        QVERIFY(expected.front().rowCount() > 30);
        QVERIFY(resultsOf(shuffled, {.threads = 1}) == expected);
        QVERIFY(resultsOf(shuffled, {.threads = 5}) == expected);
    }

    void theSummaryAgreesWithRunningEachChoice() {
        const Ledger ledger(
            syntheticBills({.locations = 100, .months = 48, .faultRate = 0.02, .untidy = true}).table);
        const Summary summary = screen(ledger, {.threshold = 900, .cook = 6}).value_or(Summary());
        QCOMPARE(summary.outcomes.size(), 6 * 3 * 4);
        for (const Outcome& outcome : summary.outcomes) {
            const Summary own =
                screen(ledger, {outcome.threshold, outcome.cook, outcome.rule}).value_or(Summary());
            QCOMPARE(std::ssize(own.flags), outcome.flaggedMonths);
            QCOMPARE(std::ssize(own.locations), outcome.flaggedLocations);
        }
    }

    void plantedOutliersAreFound() {
        const SyntheticBills bills = syntheticBills({.locations = 400});
        const Summary summary =
            screen(Ledger(bills.table), {.cook = 8, .rule = Rule::Cook, .all = true}).value_or(Summary());
        const auto found = std::ranges::count_if(summary.flags, [&bills](const Finding& flag) {
            return bills.planted[(flag.location - 1) * 120 + flag.month - january2015];
        });
        QVERIFY(found > 0.9 * std::ranges::count(bills.planted, true));
        // D > 8 / n is 2.8 standard deviations, which one sound bill in 200 would pass if residuals were
        // normal.
        QVERIFY(std::ssize(summary.flags) - found < bills.table.rowCount() / 200);
    }

    void itReportsProgressAndCanBeCancelled() {
        const Ledger ledger(syntheticBills({.locations = 2000, .months = 12}).table);
        QList<double> reported;
        Progress* own = nullptr;
        Progress progress([&](double fraction) {
            reported << fraction;
            if (fraction > 0.3)
                own->cancel();
        });
        own = &progress;
        QVERIFY(!screen(ledger, {.threads = 1}, &progress));
        QVERIFY(reported.size() > 1 && reported.back() < 0.5);
    }

    void monthsAgreeWithTheCalendar() {
        for (QDate day(1899, 12, 1); day.year() < 2102; day = day.addDays(13)) {
            const int month = monthOf(Period{day}.toNumber());
            QCOMPARE(month, day.year() * 12 + day.month() - 1);
            QCOMPARE(dateOf(month), (Period{day.addDays(1 - day.day()), true}.toNumber()));
        }
    }
};

QTEST_GUILESS_MAIN(ScreeningTest)
#include "screening_test.moc"
