#include "core/io/geojson.h"
#include "tests/support/paths.h"

#include <QTemporaryFile>
#include <QTest>

using namespace tapcast;

namespace {

std::vector<Shape> readMap(const QByteArray& text, Problems& problems, const GeoJsonOptions& options = {}) {
    QTemporaryFile file;
    file.open();
    file.write(text);
    file.close();
    return readGeoJson(file.fileName(), options, problems);
}

const QByteArray smallMap = R"({"type": "FeatureCollection", "features": [
  {"properties": {"code": 7, "name": "Ring"}, "geometry": {"type": "Polygon", "coordinates":
    [[[0,0],[4,0],[4,4],[0,4],[0,0]], [[1,1],[2,1],[2,2]]]}},
  {"properties": {"code": 8, "name": "Isles"}, "geometry": {"type": "MultiPolygon", "coordinates":
    [[[[5,0],[6,0],[6,1],[5,0]]], [[[7,0],[8,0],[8,1],[7,0]]]]}},
  {"properties": {"code": 9, "name": "Well"}, "geometry": {"type": "Point", "coordinates": [1,1]}}]})";

} // namespace

class GeoJsonTest : public QObject {
    Q_OBJECT

private slots:
    void holesAndPartsSurviveATable() {
        Problems problems;
        const std::vector<Shape> shapes = readMap(smallMap, problems);
        QCOMPARE(shapes.size(), 2U);
        QCOMPARE(shapes[0].name, "Ring");
        QCOMPARE(shapes[0].parts[0][1], Ring({{1, 1}, {2, 1}, {2, 2}, {1, 1}}));
        QCOMPARE(shapes[1].parts.size(), 2);
        QCOMPARE(problems.count(Severity::Warning), 1);
        QVERIFY(shapesOf(shapesTable(shapes, "map")) == shapes);
    }

    void theNameIsThePropertyThatMatches() {
        Problems problems;
        QCOMPARE(readMap(smallMap, problems, {.wanted = {"8"}})[0].name, "7");
        QCOMPARE(readMap(smallMap, problems, {.nameProperty = "CODE"})[1].name, "8");
        QVERIFY(readMap(smallMap, problems, {.nameProperty = "cod"}).empty());
        QVERIFY(describe(problems).contains("code"));
    }

    void badFilesAreRefused() {
        for (const char* text :
             {"", "a,b\n1,2", "[]", R"({"features": [{"geometry": null}]})",
              R"({"features": [{"geometry": {"type": "Polygon", "coordinates": [[1]]}}]})"}) {
            Problems problems;
            QVERIFY(readMap(text, problems).empty());
            QVERIFY2(problems.hasErrors(), text);
        }
    }

    void londonHasItsBoroughs() {
        SKIP_WITHOUT_REAL_DATA();
        Problems problems;
        const auto shapes = readGeoJson(test::realDataPath("geo/london-boroughs.geojson"), {}, problems);
        QCOMPARE(shapes.size(), 33U);
        QCOMPARE(shapes[0].name, "Kingston upon Thames");
        QVERIFY(problems.empty());
    }
};

QTEST_GUILESS_MAIN(GeoJsonTest)
#include "geojson_test.moc"
