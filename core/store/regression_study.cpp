#include "core/store/regression_study.h"

#include "core/io/geojson.h"

namespace tapcast::regression {

Table readSubzoneMap(const QString& path, const Table& subzones, Problems& problems) {
    const QStringList names = subzones.indexOf("subzone") < 0
                                  ? QStringList()
                                  : groupsOf(subzones, subzones.column("subzone")).names;
    const std::vector<Shape> shapes = readGeoJson(path, {.wanted = names}, problems);
    return shapes.empty() ? Table() : shapesTable(shapes, mapName);
}

} // namespace tapcast::regression
