#include "core/studies/profiling/geometry.h"
#include "core/studies/profiling/tables.h"
#include "tests/support/flows.h"

#include <QTest>

using namespace tapcast;
using namespace tapcast::test;
using namespace tapcast::profiling;

namespace {

Shape block(const QString& name, double west, double east) {
    return {name, {{{{west, 0}, {east, 0}, {east, 10}, {west, 10}, {west, 0}}}}};
}

// Unit U (x from 0 to 10) holds connections a and b of DMA A and c of B; unit V holds d of B.
const Table smallRegister = tableOfRows("data", {"connection", "dma", "x", "y", "Length (m)"},
                                        {{"a", "A", 1.0, 5.0, 4.0},
                                         {"b", "A", 2.0, 5.0, 8.0},
                                         {"c", "B", 4.0, 5.0, 5.0},
                                         {"d", "B", 15.0, 5.0, 5.0}});

SideTables smallTown() {
    return {.clients = tableOfRows("clients", {"connection", "type", "volume"},
                                   {{"a", "Domestic", 48.0},
                                    {"a", "Large families", 60.0},
                                    {"b", "Household", 192.0},
                                    {"b", "Shop", 100.0},
                                    {"c", "Social", 600.0},
                                    {"d", "Domestic", 100.0},
                                    {"d", "Non-household", 100.0}}),
            .census = tableOfRows("census", {"unit", "AF", "AFV"}, {{"U", 100.0, 20.0}, {"V", 50.0, 0.0}}),
            .units = shapesTable({block("U", 0, 10), block("V", 10, 20)}, "units"),
            .pipes = tableOfRows("pipes", {"dma", "length", "year", "diameter", "material"},
                                 {{"A", 100.0, 1952.0, 110.0, "Cast iron"},
                                  {"A", 300.0, 2004.0, 160.0, "PE100"},
                                  {"A", 100.0, 0.0, 90.0, "wood"}})};
}

double indexValue(const Indexes& indexes, const QString& name, int area) {
    return byAreaTable("indexes", indexes.areas, indexes.list).column(name).number(area);
}

} // namespace

class AreaIndexesTest : public QObject {
    Q_OBJECT

private slots:
    void censusCountsPassByEachWeighting() {
        // A's share of U: 3 of 4 domestic clients, 400 of 1,000 m³, and the land west of x = 3.
        for (const auto& [weighting, share] :
             {std::pair(Weighting::Clients, 0.75), {Weighting::Volume, 0.4}, {Weighting::Area, 0.3}}) {
            Problems problems;
            const Indexes indexes =
                buildIndexes(smallRegister, smallTown(), {.weighting = weighting}, problems);
            QCOMPARE(indexes.weights.at(0).share, share);
            QCOMPARE(indexes.totals.value("af", 0) + indexes.totals.value("af", 1), 150.0);
            QCOMPARE(indexValue(indexes, "vacant_dwellings", 1),
                     100 * 20 * (1 - share) / (100 * (1 - share) + 50));
        }
    }

    void billingAndPipeIndexes() {
        Problems problems;
        const Indexes indexes = buildIndexes(smallRegister, smallTown(), {}, problems);
        const QMap<QString, double> expected = {{"domestic_use_per_client", 100'000.0 / 365},
                                                {"use_at_level_1", 16},
                                                {"use_at_level_2", 20},
                                                {"use_at_level_3", 64},
                                                {"commerce_use", 25},
                                                {"mean_pipe_year", 1991},
                                                {"pipe_year_band_1", 25},
                                                {"diameter_band_1", 40},
                                                {"plastic_pipes", 60},
                                                {"unknown_material_pipes", 20},
                                                {"connections_per_km", 4},
                                                {"mean_connection_length", 6},
                                                {"volume_per_connection", 200}};
        for (const QString& name : expected.keys())
            QCOMPARE(indexValue(indexes, name, 0), expected[name]);
        QVERIFY(isBlank(indexValue(indexes, "plastic_pipes", 1)));
        QVERIFY(indexes.network.connections[1].category() == Category::Domestic);
        QVERIFY(indexes.network.connections[3].category() == Category::Commerce); // Half is not above half.
        QVERIFY(describe(problems).contains("wood"));
    }

    void eligibilityHasItsReasons() {
        Problems problems;
        QCOMPARE(buildIndexes(smallRegister, smallTown(), {}, problems).eligibility[0].obstacle,
                 "2 connections");
        const Indexes indexes = buildIndexes(smallRegister, smallTown(),
                                             {.fewestConnections = 1, .leastDomestic = 0.6}, problems);
        QVERIFY(indexes.eligibility[0].allows("billing") && indexes.eligibility[1].allows("social"));
        QCOMPARE(indexes.eligibility[1].billingObstacle, "731 l/client/day");
    }

    void anotherCensusFitsByItsDefinitions() {
        SideTables tables = smallTown();
        tables.census =
            tableOfRows("census", {"code", "All homes", "Let"}, {{"U", 80.0, 20.0}, {"V", 10.0, 1.0}});
        tables.definitions = tableOfRows(
            "definitions", {"index", "kind", "numerator", "denominator", "scale"},
            {{"owned", "social", "All homes - Let", "all_homes", 100.0}, {"odd", "social", "Lett", "", 1.0}});
        Problems problems;
        QCOMPARE(indexValue(buildIndexes(smallRegister, tables, {}, problems), "owned", 0), 75.0);
        QVERIFY(describe(problems).contains("lett"));
    }

    void anotherUnitIsRefused() {
        SideTables tables = smallTown();
        tables.pipes.setHeading(1, {"Length (km)", ColumnType::Number});
        QVERIFY(describe(analyse(smallRegister, tables, {}).problems).contains("must be in m."));
    }

    void anUnknownClientTypeIsAskedAbout() {
        SideTables tables = smallTown();
        tables.clients.set(0, 1, "Tariff 9");
        QVERIFY(describe(analyse(smallRegister, tables, {}).problems).contains("\"Tariff 9\" is not known"));
        tables.clientTypes = tableOfRows("client-types", {"type", "category"}, {{"tariff 9", "Public"}});
        Problems problems;
        QCOMPARE(indexValue(buildIndexes(smallRegister, tables, {}, problems), "public_use", 0), 12.0);
    }

    void thiessenSharesMatchACountOfNearestPoints() {
        Shape holed = block("U", 0, 10);
        holed.parts[0] << Ring{{2, 2}, {5, 2}, {5, 5}, {2, 5}, {2, 2}};
        const QList<QPointF> points = {{1, 1}, {1, 7}, {7, 1}, {7, 7}, {8.3, 4.1}}; // Four lie on a circle.
        std::vector<double> counted(points.size());
        for (int cell = 0; cell < 40'000; ++cell) {
            const QPointF at(std::fmod(cell, 200) / 20 + 0.025, std::floor(cell / 200.0) / 20 + 0.025);
            const auto distance = [&](QPointF point) { return QPointF::dotProduct(point - at, point - at); };
            if (!(at.x() > 2 && at.x() < 5 && at.y() > 2 && at.y() < 5))
                counted[std::ranges::min_element(points, {}, distance) - points.begin()] += 1.0 / 36'400;
        }
        const std::vector<double> shares = *thiessenShares(holed, points, false);
        for (qsizetype point = 0; point < points.size(); ++point)
            QVERIFY(std::abs(shares[point] - counted[point]) < 0.001);
        QCOMPARE(thiessenShares(block("U", 0, 10), {{1, 5}, {1, 5}, {3, 5}}, false)->at(0), 0.1);
        const Shape bowTie{"X", {{{{0, 0}, {4, 4}, {4, 0}, {0, 4}, {0, 0}}}}};
        QCOMPARE(thiessenShares(bowTie, {{1, 2}, {3, 2}}, false)->at(0), 0.5);
        QCOMPARE(locatePoints({holed}, {{3, 3}, {1, 1}, {blank, 1}}), std::vector({-1, 0, -1}));
    }
};

QTEST_GUILESS_MAIN(AreaIndexesTest)
#include "area_indexes_test.moc"
