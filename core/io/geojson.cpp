#include "core/io/geojson.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>

namespace tapcast {
namespace {

constexpr qint64 largestMapMegabytes = 200;

struct Feature {
    QMap<QString, QString> properties;
    QList<Polygon> parts;
};

std::optional<Ring> ringFromJson(const QJsonArray& positions) {
    Ring ring;
    for (const QJsonValue position : positions) {
        if (!position[0].isDouble() || !position[1].isDouble())
            return std::nullopt;
        ring << QPointF(position[0].toDouble(), position[1].toDouble());
    }
    // QPointF's own comparison is fuzzy, and a ring must close exactly.
    if (!ring.empty() && (ring.front().x() != ring.back().x() || ring.front().y() != ring.back().y()))
        ring << QPointF(ring.front());
    return ring.size() >= 4 ? std::optional(ring) : std::nullopt;
}

/// False if a ring is malformed.
bool addPolygons(const QJsonValue& geometry, QList<Polygon>& parts) {
    for (const QJsonValue member : geometry["geometries"].toArray()) {
        if (!addPolygons(member, parts))
            return false;
    }
    QJsonArray polygons;
    if (geometry["type"] == "Polygon")
        polygons.append(geometry["coordinates"]);
    else if (geometry["type"] == "MultiPolygon")
        polygons = geometry["coordinates"].toArray();
    for (const QJsonValue rings : std::as_const(polygons)) {
        Polygon polygon;
        for (const QJsonValue positions : rings.toArray()) {
            const std::optional<Ring> ring = ringFromJson(positions.toArray());
            if (!ring)
                return false;
            polygon << *ring;
        }
        if (!polygon.empty())
            parts << polygon;
    }
    return true;
}

QMap<QString, QString> featureProperties(const QJsonValue& feature) {
    QJsonObject given = feature["properties"].toObject();
    if (!given.contains("id"))
        given["id"] = feature["id"];
    QMap<QString, QString> properties;
    for (auto entry = given.constBegin(); entry != given.constEnd(); ++entry) {
        const QJsonValue value = entry.value();
        const QString text = value.isDouble() ? formatNumber(value.toDouble()) : value.toString().trimmed();
        if (!text.isEmpty())
            properties[entry.key()] = text;
    }
    return properties;
}

QJsonArray loadFeatures(const QString& path, Problems& problems) {
    const Place place{.file = path};
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        problems.error(place, Tr::tr("The file cannot be opened: %1.").arg(file.errorString()),
                       Tr::tr("Check its name and that you may read it."));
        return {};
    }
    if (file.size() > largestMapMegabytes * 1'000'000) {
        problems.error(place, Tr::tr("The map is larger than %1 MB.").arg(largestMapMegabytes),
                       Tr::tr("Clip it to your area, or simplify its outlines."));
        return {};
    }
    QJsonParseError error;
    const QByteArray bytes = file.readAll();
    const QJsonObject root = QJsonDocument::fromJson(bytes, &error).object();
    const QJsonArray features = root["type"] == "Feature" ? QJsonArray{root} : root["features"].toArray();
    const QString remedy = Tr::tr("Export the layer from your GIS as GeoJSON.");
    if (error.error != QJsonParseError::NoError)
        problems.error({.file = path, .row = static_cast<int>(bytes.left(error.offset).count('\n')) + 1},
                       Tr::tr("This is not GeoJSON: %1.").arg(error.errorString()), remedy);
    else if (features.empty())
        problems.error(place, Tr::tr("The file holds no GeoJSON features."), remedy);
    return features;
}

/// Empty, with an error, when no property will do.
QString namingProperty(const std::vector<Feature>& features, const GeoJsonOptions& options,
                       const Place& place, Problems& problems) {
    QMap<QString, QSet<QString>> values;
    for (const Feature& feature : features) {
        for (auto entry = feature.properties.begin(); entry != feature.properties.end(); ++entry)
            values[entry.key()] << entry.value();
    }
    const QSet<QString> wanted(options.wanted.begin(), options.wanted.end());
    QString best;
    std::tuple<qsizetype, bool, bool> bestMerit;
    for (auto entry = values.cbegin(); entry != values.cend(); ++entry) {
        if (entry.key().compare(options.nameProperty, Qt::CaseInsensitive) == 0)
            return entry.key();
        const std::tuple merit((entry.value() & wanted).size(), entry.value().size() == std::ssize(features),
                               entry.key().contains("name", Qt::CaseInsensitive));
        if (merit > bestMerit)
            std::tie(best, bestMerit) = std::tie(entry.key(), merit);
    }
    if (!options.nameProperty.isEmpty()) {
        problems.error(place, Tr::tr("No feature has a property \"%1\".").arg(options.nameProperty),
                       suggest(options.nameProperty, values.keys()));
        return {};
    }
    if (best.isEmpty())
        problems.error(place, Tr::tr("No property names the areas."),
                       Tr::tr("Give each feature a property with its name or code."));
    return best;
}

} // namespace

std::vector<Shape> readGeoJson(const QString& path, const GeoJsonOptions& options, Problems& problems) {
    const Place place{.file = path};
    const QJsonArray given = loadFeatures(path, problems);
    std::vector<Feature> features;
    for (qsizetype index = 0; index < given.size(); ++index) {
        Feature feature{featureProperties(given[index]), {}};
        if (!addPolygons(given[index]["geometry"], feature.parts))
            problems.error(place,
                           Tr::tr("Feature %1 has an outline that is not a ring of points.").arg(index + 1),
                           Tr::tr("Repair its geometry in your GIS."));
        else if (!feature.parts.empty())
            features.push_back(std::move(feature));
    }
    if (features.empty()) {
        if (!given.empty())
            problems.error(place, Tr::tr("The file holds no polygons."), Tr::tr("Export a layer of areas."));
        return {};
    }
    const QString property = namingProperty(features, options, place, problems);
    if (property.isEmpty())
        return {};
    std::vector<Shape> shapes;
    QHash<QString, size_t> positions;
    qsizetype leftOut = given.size();
    for (const Feature& feature : features) {
        const QString name = feature.properties.value(property);
        if (name.isEmpty())
            continue;
        if (!positions.contains(name)) {
            positions[name] = shapes.size();
            shapes.push_back({name, {}});
        }
        shapes[positions[name]].parts << feature.parts;
        --leftOut;
    }
    if (leftOut > 0)
        problems.warn(place,
                      Tr::tr("Features left out for want of a polygon or of \"%1\": %2.")
                          .arg(property, QString::number(leftOut)),
                      Tr::tr("Check that none of them is an area that you need."));
    return shapes;
}

} // namespace tapcast
