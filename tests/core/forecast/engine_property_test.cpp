#include "core/forecast/breakdown.h"
#include "core/forecast/tables/forecast_tables.h"
#include "core/project/synthetic/company.h"
#include "tests/support/forecasts.h"

#include <numeric>
#include <random>

using namespace tapcast;
using namespace tapcast::test;

class EnginePropertyTest : public QObject {
    Q_OBJECT

    std::mt19937 m_random;

    double uniform(double low, double high) { return low + (high - low) * (m_random() % 10000) / 10000; }
    QString drawn(double low, double high) { return formatNumber(uniform(low, high)); }
    QString oneOf(const QStringList& words) { return words[m_random() % words.size()]; }

    void addRandomZone(Project& project, const QString& zone) {
        double homes = 0;
        double people = 0;
        for (const QString status : {"measured", "unmeasured"}) {
            const double ownHomes = uniform(1000, 90000);
            const double ownPeople = ownHomes * uniform(1.9, 3);
            addRows(project, tables::annualReturn,
                    {QStringList{zone, "2020", status, formatNumber(ownPeople), formatNumber(ownHomes),
                                 formatNumber(ownPeople * uniform(110, 170) / 1e6)}
                         .join(',')});
            homes += ownHomes;
            people += ownPeople;
        }
        for (int year = 2020; year <= 2050; year += 5) {
            addRows(project, tables::growth,
                    {QStringList{"g", zone, formatYear(year), drawn(0.9 * people, 1.2 * people),
                                 drawn(0.9 * homes, 1.2 * homes)}
                         .join(',')});
            addRows(project, tables::metering,
                    {QStringList{"m", zone, formatYear(year + 1), drawn(0, homes / 15), drawn(0, homes / 15),
                                 drawn(0, homes / 15), drawn(0, homes / 50)}
                         .join(',')});
        }
        set(project, "rebase", oneOf({"none", "full", "full-offset", "base-year"}), {zone});
        set(project, "metering_ceiling", oneOf({"1", drawn(0.5, 1)}), {zone});
        set(project, "optant_occupancy_ratio", drawn(0.3, 1), {zone});
        set(project, "optant_calibration", oneOf({"measured", "unmeasured"}), {zone});
        set(project, "base_share", drawn(0, 0.1), {zone});
        set(project, "factor.normal.measured", drawn(0.9, 1.1), {zone});
        set(project, "trend.tap.rate", drawn(-0.01, 0.01), {zone, "new"});
        setSeries(project, {defaultScenario, "overlay.x", {zone}},
                  {{drawn(0, 0.1), 2018}, {drawn(0, 0.1), 2030}});
    }

    /// One to four zones whose growth wanders up and down, with plans that often empty the pool.
    Project randomProject(int seed) {
        m_random.seed(seed);
        Project project;
        for (int zone = 0; zone <= seed % 4; ++zone)
            addRandomZone(project, QString("Z%1").arg(zone));
        set(project, "final_year", "2050-51");
        set(project, "factor.dry", drawn(1, 1.1));
        set(project, "factor.peak", drawn(1.1, 1.4));
        set(project, "target_planning", oneOf(planningNames()));
        setSeries(project, {defaultScenario, "target_pcc"},
                  {{drawn(110, 140), 2027}, {drawn(90, 130), 2044}});
        return project;
    }

    static void seeds() {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < 25; ++seed)
            QTest::addRow("%d", seed) << seed;
    }

private slots:
    void cohortsSumToTheRebasedTotals_data() { seeds(); }
    void cohortsSumToTheRebasedTotals() {
        QFETCH(int, seed);
        Project project = randomProject(seed);
        for (const QString& zone : project.zones())
            set(project, "rebase", "none", {zone});
        const Run run(project);
        const Table& growth = project.table(tables::growth);
        for (qsizetype row = 0; row < growth.rowCount(); ++row) {
            const auto year = static_cast<int>(growth.column("year").number(row));
            const Totals all = run("all", year, Planning::Nyaa, growth.column("zone").text(row));
            if (year > 2020) {
                COMPARE_CLOSE(all.homes, growth.column("properties").number(row));
                COMPARE_CLOSE(all.people, growth.column("population").number(row));
            }
        }
        const Table table = forecastTable(*run.forecast);
        for (const QString column : {"properties", "population", "ml_d"})
            QVERIFY(
                std::ranges::all_of(table.column(column).numbers(), [](double value) { return value >= 0; }));
    }

    void theBaseYearReproducesTheReturn_data() { seeds(); }
    void theBaseYearReproducesTheReturn() {
        QFETCH(int, seed);
        Project project = randomProject(seed);
        for (const QString& zone : project.zones())
            set(project, "factor.normal.measured", "1", {zone});
        const Run run(project);
        const Table& returns = project.table(tables::annualReturn);
        for (qsizetype row = 0; row < returns.rowCount(); ++row) {
            const Totals totals = run(returns.column("status").text(row), 2020, Planning::Nyaa,
                                      returns.column("zone").text(row));
            COMPARE_CLOSE(totals.homes, returns.column("properties").number(row));
            COMPARE_CLOSE(totals.people, returns.column("population").number(row));
            COMPARE_CLOSE(totals.mlD, returns.column("ml_d").number(row));
        }
    }

    void targetsAreHitAndPartsSumToTheWhole_data() { seeds(); }
    void targetsAreHitAndPartsSumToTheWhole() {
        QFETCH(int, seed);
        const Run run(randomProject(seed));
        const Forecast& forecast = *run.forecast;
        const Planning planning = forecast.inputs().target.planning;
        for (const DatedPoint& point : forecast.inputs().target.pcc)
            COMPARE_CLOSE(run("all", point.year, planning).pcc(), forecast.values()[point.value]);

        const Slice slice{forecast.company(), seed % 2 ? forecast.all() : forecast.measured(), planning};
        for (const Breakdown& parts : {componentsOf(forecast, slice), categoriesOf(forecast, slice)}) {
            for (int year = 2020; year <= 2050; ++year) {
                const std::vector<double>& values = parts[year - 2020];
                COMPARE_CLOSE(std::accumulate(values.begin(), values.end(), 0.0),
                              forecast.at(slice, year).mlD);
            }
        }
        COMPARE_CLOSE(stagesOf(forecast, slice).back().back(), forecast.at(slice, 2050).mlD);
    }

    void shorteningTheForecastChangesNoEarlierYear_data() { seeds(); }
    void shorteningTheForecastChangesNoEarlierYear() {
        QFETCH(int, seed);
        Project project = randomProject(seed);
        const Table whole = forecastTable(*Run(project).forecast);
        const int last = 2020 + seed;
        set(project, "final_year", formatYear(last));
        QVERIFY(forecastTable(*Run(project).forecast) ==
                whole.filtered([&](qsizetype row) { return whole.column("year").number(row) <= last; }));
    }

    void threadsChangeNothingAndARunCanBeCancelled() {
        const Project project = syntheticCompany(40);
        Problems problems;
        const auto table = [&](int threads) {
            return forecastTable(*runScenario(project, "pcc-target", problems, {threads}),
                                 {.cohorts = {"all"}});
        };
        QVERIFY(table(1) == table(4));
        Progress progress;
        progress.cancel();
        QVERIFY(!runEngine(resolveScenario(project, defaultScenario, problems), {.progress = &progress}));
        QVERIFY(!problems.hasErrors());
    }
};

QTEST_GUILESS_MAIN(EnginePropertyTest)
#include "engine_property_test.moc"
