#include "core/stats/random.h"
#include "core/studies/econometric/rules.h"
#include "core/studies/panel/analysis.h"
#include "core/studies/panel/response.h"
#include "core/studies/panel/synthetic.h"
#include "tests/support/econometric.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

using namespace tapcast;
using namespace tapcast::econometric;
using namespace tapcast::panel;
using namespace tapcast::test;

namespace {

struct Fit {
    Fit(const Table& data, const QString& texts, const SideTables& side = {}, int threads = 0) {
        Options options = optionsOf(optionTexts(texts), problems);
        options.gmm.threads = threads;
        if (!problems.hasErrors())
            tables = analyse(data, side, options, problems, {});
    }

    Table operator[](const QString& name) const { return tableNamed(tables, name); }

    Problems problems;
    std::vector<Table> tables;
};

Table referenceData(const QString& name) {
    const Table table = tableOfLines(
        "data", linesOfFile(sourcePath("tests/data/panel-" + (name == "few" ? "gaps" : name) + ".csv")));
    return table.filtered(
        [&](qsizetype row) { return name != "few" || table.column("id").number(row) <= 25; });
}

/// y follows its lag and x, for `units` more units of `segment`.
void addUnits(Table& table, const QString& segment, int units, int periods, double persistence) {
    if (table.columnCount() == 0)
        table = Table("data", {{"segment"},
                               {"id"},
                               {"t", ColumnType::Number},
                               {"y", ColumnType::Number},
                               {"x", ColumnType::Number}});
    stats::Random random(table.rowCount());
    for (int unit = 0; unit < units; ++unit) {
        double y = 5 * random.uniform();
        for (int period = 0; period < periods; ++period) {
            const double x = random.uniform();
            y = persistence * y + x + 0.2 * random.uniform();
            table.appendRow({segment, segment + QString::number(unit), 1.0 * period, y, x});
        }
    }
}

Reads readsIn(const QStringList& rows, Problems& problems) {
    return readsOf(tableOfLines("data", QStringList{"property,start,end,volume (m3)"} + rows), {}, problems)
        .value_or(Reads());
}

} // namespace

class PanelTest : public QObject {
    Q_OBJECT

private slots:
    // From plm 2.6-2, by tests/data/panel-reference.R.
    void matchesPlm() {
        const QStringList cases = linesOfFile(sourcePath("tests/data/panel-plm.csv")).mid(1);
        QCOMPARE(cases.size(), 35);
        QMap<QString, Table> data;
        for (const char* name : {"empluk", "gaps", "few"})
            data[name] = referenceData(name);
        double worst = 0;
        for (const QString& line : cases) {
            const QStringList parts = line.split(';');
            const Fit fit(data[parts[0]], parts[1]);
            QList<double> found = fit["tests"].column("statistic").numbers().first(3);
            const Table terms = fit["coefficients"];
            for (qsizetype row = 0; row < terms.rowCount(); ++row)
                found << terms.column("estimate").number(row) << terms.column("std_error").number(row);
            const QStringList expected = parts[2].split(' ');
            QCOMPARE(found.size(), expected.size());
            for (qsizetype index = 0; index < found.size(); ++index) {
                const double error = std::abs(found[index] / expected[index].toDouble() - 1);
                worst = std::max(worst, error);
                QVERIFY2(
                    error < 1e-5,
                    qPrintable(
                        QString("%1: number %2 is %3").arg(line).arg(index).arg(found[index], 0, 'g', 10)));
            }
        }
        qInfo("The largest relative difference from plm is %.1e", worst);
    }

    void countsDegreesOfFreedomFromRanks() {
        // Seven periods of 1 to 7 lags, and wage; two terms.
        const Fit full(referenceData("empluk"), "id=firm time=year y=log(emp) x=log(wage)");
        QCOMPARE(numberWhere(full["tests"], "statistic", {"instruments"}), 29.0);
        QCOMPARE(numberWhere(full["tests"], "df", {"hansen"}), 27.0);
        // Only 24 of these units have an equation, and that is the rank that R finds.
        const Fit few(referenceData("few"), "id=id time=t y=y x=x");
        QCOMPARE(numberWhere(few["tests"], "df", {"hansen"}), 22.0);
        VERIFY_MENTIONS(few.problems, Warning, "too many instruments", "24 units");
        VERIFY_MENTIONS(few.problems, Warning, "singular", "generalised inverse");
    }

    void noResultDependsOnRowOrderThreadsOrUnits() {
        Table data;
        addUnits(data, "a", 600, 5, 0.5);
        const QString options = "id=id time=t y=y x=x system=1 constant=1";
        const Fit first(data, options, {}, 1);
        QList<qsizetype> rows = regression::allRows(data);
        stats::Random(3).shuffle(std::span(rows.data(), rows.size()));
        QVERIFY(Fit(data.selected(rows), options, {}, 3).tables == first.tables);
        for (qsizetype row = 0; row < data.rowCount(); ++row)
            data.set(row, 4, data.column(4).number(row) * 1e7);
        COMPARE_WITHIN(Fit(data, options)["coefficients"].column("z").number(1),
                       first["coefficients"].column("z").number(1), 1e-8);
    }

    void aBadSegmentIsExplainedAndTheOthersRun() {
        Table data;
        addUnits(data, "good", 80, 6, 0.5);
        addUnits(data, "short", 80, 2, 0.5);
        addUnits(data, "explosive", 80, 6, 1.3);
        addUnits(data, "lonely", 1, 6, 0.5);
        addUnits(data, "brief", 80, 3, 0.5);
        const Fit fit(data, "id=id time=t y=y x=x by=segment equal=x,lag(y,1)");
        QVERIFY(!fit.problems.hasErrors());
        VERIFY_MENTIONS(fit.problems, Warning, "Segment short", "too few periods");
        VERIFY_MENTIONS(fit.problems, Warning, "Segment explosive", "never settles");
        VERIFY_MENTIONS(fit.problems, Warning, "Segment lonely", "singular");
        COMPARE_WITHIN(numberWhere(fit["coefficients"], "estimate", {"good", "lag(y,1)"}), 0.5, 0.02);
        QVERIFY(numberWhere(fit["tests"], "p", {"good", "wald"}) < 1e-6);
        QVERIFY(isBlank(numberWhere(fit["tests"], "statistic",
                                    {"brief", "ar2", "No unit has two differences that far apart."})));
        QVERIFY(isBlank(numberWhere(fit["tests"], "statistic", {"brief", "hansen"})));
    }

    void badPanelsAreRefusedByName() {
        Table data;
        addUnits(data, "a", 3, 80, 0.5);
        VERIFY_MENTIONS(Fit(data, "id=id time=t y=y").problems, Error, "too many instruments", "Collapse");
        VERIFY_MENTIONS(Fit(data, "id=segment time=t y=y").problems, Error, "row 81", "already has a row");
        VERIFY_MENTIONS(Fit(data, "id=id time=x y=y").problems, Error, "not a period");
        VERIFY_MENTIONS(Fit(data, "id=id time=t y=y x=segment").problems, Error, "\"a\" is not a number");
        VERIFY_MENTIONS(Fit(data, "id=id time=t y=y x=lag(y,1)").problems, Error, "its own instrument");
        VERIFY_MENTIONS(Fit(data, "").problems, Error, "not meter reads");
    }

    void apportioningConservesVolume() {
        stats::Random random(5);
        for (int trial = 0; trial < 200; ++trial) {
            std::vector<Read> reads;
            double litres = 0;
            for (int day = 15000 + static_cast<int>(random.below(400)); reads.size() < 12;
                 day = reads.back().end + (random.uniform() < 0.2 ? 30 : 0)) {
                reads.push_back({day, day + 1 + static_cast<int>(random.below(250)), 1e5 * random.uniform()});
                litres += reads.back().litres;
            }
            for (const auto& quarters : {apportioned(reads), byQuarter(reads)}) {
                double sum = 0;
                for (size_t index = 0; index < quarters.size(); ++index) {
                    sum += quarters[index].use.litres;
                    QVERIFY(index == 0 || quarters[index].quarter > quarters[index - 1].quarter);
                }
                COMPARE_CLOSE(sum, litres);
            }
        }
    }

    void readsAreSharedByDaysAndBadOnesCounted() {
        Problems problems;
        const Reads reads =
            readsIn({"a,2023-03-02,2023-05-31,9", "a,2023-05-31,2023-08-29,18", "a,2023-08-01,2023-09-01,5",
                     "b,2023-01-01,2023-04-01,0", "b,2023-04-01,2023-04-01,3"},
                    problems);
        VERIFY_MENTIONS(problems, Warning, "row 3", "overlap");
        VERIFY_MENTIONS(problems, Note, "row 4", "zero");
        VERIFY_MENTIONS(problems, Warning, "row 5", "no length");
        const Table quarters = quartersTable(reads);
        QCOMPARE(quarters.column("days").numbers(), (QList<double>{30, 91, 59}));
        QCOMPARE(quarters.column("whole").numbers(), (QList<double>{0, 1, 0}));
        COMPARE_CLOSE(quarters.column("volume").number(1), 6 + 31 * 0.2);

        QCOMPARE(
            readsIn({"a,2023-01-01,2023-03-31,9", "a,2023-04-01,2023-06-30,9"}, problems).all.at(0).days(),
            90);
        // The middles of these fall on 31 March, 2 July and 29 September.
        const std::vector<QuarterUse> slipping = byQuarter(
            readsIn({"a,2023-02-13,2023-05-17,9", "a,2023-05-17,2023-08-17,9", "a,2023-08-17,2023-11-12,9"},
                    problems)
                .all);
        QCOMPARE(slipping.size(), 3);
        QCOMPARE(slipping.back().quarter - slipping.front().quarter, 2);
    }

    void weatherIsOverTheReadsOwnDates() {
        // Two years of 20 °C and 3 mm a day, but for ten days of one January.
        const int first = dayOf({2021, 1, 1});
        Table days("weather",
                   {{"date", ColumnType::Date}, {"tmax", ColumnType::Number}, {"rain", ColumnType::Number}});
        const std::array highs = {30.0, 31.0, 41.0, 40.0, 20.0, 20.0, 20.0, 20.0, 20.0, 20.0};
        const std::array rains = {0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 2.0, 2.5, 0.5, 0.0};
        for (int day = 0; day < 730; ++day)
            days.appendRow({1.0 * first + day, day < 10 ? highs.at(day) : 20, day < 10 ? rains.at(day) : 3});
        Problems problems;
        const Weather weather = weatherOf(days, {}, true, problems);
        QCOMPARE(weather.terms.size(), 7);
        const SpanDrivers drivers = spanDrivers(first, first + 10, weather, 0);
        COMPARE_CLOSE(drivers[seasonCount + Warmth], 26.2 - 21);
        COMPARE_CLOSE(drivers[seasonCount + Rain], 0.6 - (52 * 3 + 6) / 62.0);
        QCOMPARE(std::vector(drivers.begin() + seasonCount + Over30, drivers.end()),
                 (std::vector<double>{3, 1, 1, 3, 6}));
        QVERIFY(isBlank(weather.stations[0].over(first - 2, first + 10)[Warmth]));
        const SpanDrivers seasons = spanDrivers(dayOf({2021, 5, 22}), dayOf({2021, 7, 1}), weather, 0);
        QCOMPARE(std::vector(seasons.begin(), seasons.begin() + seasonCount),
                 (std::vector<double>{0.25, 0.75, 0}));
        days.appendRow({1.0 * first, 1.0, 1.0});
        weatherOf(days, {}, true, problems);
        VERIFY_MENTIONS(problems, Error, "row 731", "given twice");
    }

    void thePresetPutsEachPropertyInOneOf34Segments() {
        QStringList lines = {"dwelling_type,standard,recycled,tenure,lot_size,units"};
        for (const char* type :
             {"Single", "vertical_strata", "Townhouse strata", "flats", "dual-occupancy"}) {
            for (int mix = 0; mix < 16; ++mix) {
                for (const double lot : {332.0, 332.5, 509.0, 870.0, 1262.0, 1262.1})
                    lines << QStringList{type,
                                         mix & 1 ? "pre" : "POST",
                                         mix & 2 ? "yes" : "no",
                                         mix & 4 ? "owner" : "tenant",
                                         formatNumber(lot),
                                         mix & 8 ? "2" : "3"}
                                 .join(',');
            }
        }
        Problems problems;
        const std::vector<int> found =
            segmentsOf(tableOfLines("properties", lines), residentialPreset(), problems)
                .value_or(Segmentation())
                .segments.ofRow;
        QCOMPARE(QSet<int>(found.begin(), found.end()).size(), 34);
        QCOMPARE(std::ranges::min(found), 0);
    }

    void propertiesThatMatchNoneOrSeveralAreListed() {
        SyntheticReads made = syntheticReads({.properties = 240, .quarters = 10, .members = 0});
        made.tables.rules = tableOfLines("rules", {"segment,dwelling_type,lot_size",
                                                   "small,not flats,200-500", "large,single|castle,>=480"});
        made.tables.prices = tableOfLines("prices", {"date,price", "2000-01-01,2"});
        made.tables.weather = {};
        const Fit fit(made.reads, "collapse=1", made.tables);
        VERIFY_MENTIONS(fit.problems, Warning, "match no segment", "P000001");
        VERIFY_MENTIONS(fit.problems, Warning, "match several");
        VERIFY_MENTIONS(fit.problems, Warning, "price never changed");
        QCOMPARE(fit["unmatched"].column("matches").numbers().count(0.0), 80);
        QCOMPARE(numberWhere(fit["unmatched"], "matches", {"small, large"}), 2.0);
        QVERIFY(isBlank(numberWhere(fit["elasticities"], "rise", {"small"})));
        QVERIFY(numberWhere(fit["levels"], "litres", {"large"}) > 250);
        made.tables.rules.set(0, 2, QString(">big"));
        VERIFY_MENTIONS(Fit(made.reads, "", made.tables).problems, Error, "row 1", "lot_size", "not a rule");
    }

    void plantedResponsesAreRecovered() {
        const PlantedResponse planted{0.45, -0.3, -0.18, 0.015, 300};
        SyntheticReads made =
            syntheticReads({.properties = 5000, .members = 2, .houses = planted, .flats = planted});
        made.tables.rules = {};
        for (const char* estimator : {"", "system=1"}) {
            const Fit fit(made.reads, QString("instrument-lags=2:4 holdout=4 ") + estimator, made.tables);
            const auto found = [&fit](const QString& column) {
                return fit["elasticities"].column(column).number(0);
            };
            const auto term = [&fit](const QString& name, const QString& column) {
                return numberWhere(fit["coefficients"], column, {name});
            };
            qInfo("%s: persistence %.3f (%.3f), rise %.3f (%.3f), fall %.3f (%.3f)", estimator,
                  found("persistence"), term("lag(log_use,1)", "std_error"), found("rise"),
                  found("rise_error"), found("fall"), found("fall_error"));
            QVERIFY(term("lag(log_use,1)", "std_error") < 0.02);
            COMPARE_WITHIN(found("persistence"), planted.persistence,
                           3 * term("lag(log_use,1)", "std_error"));
            for (const auto& [name, value] :
                 {std::pair<QString, double>("rise", planted.rise), {"fall", planted.fall}}) {
                QVERIFY(found(name + "_error") < 0.025);
                COMPARE_WITHIN(found(name), value, 3 * found(name + "_error"));
            }
            QVERIFY(found("p_equal") < 1e-6);
            COMPARE_WITHIN(term("tmax_anomaly", "estimate"), planted.warmth,
                           3 * term("tmax_anomaly", "std_error"));
            QCOMPARE(numberWhere(fit["accuracy"], "held_out", {"company"}), 1.0);
            QVERIFY(numberWhere(fit["accuracy"], "mape", {"company"}) < 2);
            // Both projections are warmer than the past, whose years average out.
            QVERIFY(std::ranges::min(fit["climate"].column("ratio").numbers()) > 1);
            const QList<double> years = fit["weather_years"].column("ratio").numbers();
            QCOMPARE(years.size(), 3 * 29);
            COMPARE_WITHIN(std::accumulate(years.begin(), years.end(), 0.0) / years.size(), 1, 0.003);
        }
    }

    void settledLevelsAreUseAtTheLastPrice() {
        // No weather or seasons, and the price steps from 2 to 3 after 12 quarters: use ends at e^(−0.1 ÷
        // 0.5) of its start.
        Table reads("data", {{"property"},
                             {"start", ColumnType::Date},
                             {"end", ColumnType::Date},
                             {"volume (l)", ColumnType::Number}});
        stats::Random random(11);
        double start = 0;
        for (int property = 0; property < 1500; ++property) {
            const double litres = 150 + 300 * random.uniform();
            start += litres / 1500;
            double above = 0;
            for (int quarter = -8; quarter < 16; ++quarter) {
                above = 0.5 * above - (quarter > 12 ? 0.1 : 0) + 0.6 * (random.uniform() - 0.5);
                const int from = firstDayOfQuarter(4 * 2020 + quarter);
                const int to = firstDayOfQuarter(4 * 2020 + quarter + 1);
                if (quarter >= 0)
                    reads.appendRow({QString::number(property), 1.0 * from, 1.0 * to,
                                     litres * std::exp(above) * (to - from)});
            }
        }
        const Fit fit(reads, "system=1 collapse=1",
                      {.prices = tableOfLines("prices", {"date,price", "2010-01-01,2", "2023-01-01,3"})});
        VERIFY_MENTIONS(fit.problems, Warning, "price never fell");
        // The noise settles at a variance of 0.03 ÷ 0.75, which lifts the mean by 2%.
        COMPARE_WITHIN(fit["levels"].column("litres").number(0), start * std::exp(-0.2 + 0.02), 0.012);
        QVERIFY(fit["segments"].column("smearing").number(0) > 1.01);
    }

    void theSettledCycleIsWhereARunForwardEnds() {
        const Quarterly pushes = {0.3, -0.1, 0.5, 0.2};
        const Quarterly cycle = settledCycle(pushes, -0.7);
        double value = 9;
        for (int quarter = 0; quarter < 204; ++quarter) {
            value = -0.7 * value + pushes.at(quarter % 4);
            if (quarter >= 200)
                COMPARE_CLOSE(value, cycle.at(quarter % 4));
        }
    }
};

QTEST_GUILESS_MAIN(PanelTest)
#include "panel_test.moc"
