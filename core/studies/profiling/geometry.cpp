#include "core/studies/profiling/geometry.h"

#include <QtMath>

#include <algorithm>
#include <map>
#include <memory>

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

namespace tapcast::profiling {
namespace {

/// One for each thread, as GEOS asks.
GEOSContextHandle_t geos() {
    thread_local const std::unique_ptr<GEOSContextHandle_HS, decltype(&GEOS_finish_r)> context(GEOS_init_r(),
                                                                                               GEOS_finish_r);
    return context.get();
}

struct GeosDeleter {
    void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(geos(), geometry); }
    void operator()(const GEOSPreparedGeometry* prepared) const {
        GEOSPreparedGeom_destroy_r(geos(), prepared);
    }
    void operator()(GEOSSTRtree* tree) const { GEOSSTRtree_destroy_r(geos(), tree); }
};

/// Null where GEOS has failed.
using Geometry = std::unique_ptr<GEOSGeometry, GeosDeleter>;

GEOSGeometry* newPoint(QPointF point, double xScale) {
    return GEOSGeom_createPointFromXY_r(geos(), point.x() * xScale, point.y());
}

GEOSGeometry* newRing(const Ring& ring, double xScale) {
    std::vector<double> coordinates;
    for (const QPointF point : ring)
        coordinates.insert(coordinates.end(), {point.x() * xScale, point.y()});
    return GEOSGeom_createLinearRing_r(
        geos(), GEOSCoordSeq_copyFromBuffer_r(geos(), coordinates.data(), ring.size(), 0, 0));
}

Geometry collected(int type, std::vector<GEOSGeometry*> members) {
    return Geometry(GEOSGeom_createCollection_r(geos(), type, members.data(), members.size()));
}

Geometry outlineOf(const Shape& shape, double xScale) {
    std::vector<GEOSGeometry*> polygons;
    for (const Polygon& part : shape.parts) {
        std::vector<GEOSGeometry*> rings;
        for (const Ring& ring : part)
            rings.push_back(newRing(ring, xScale));
        std::erase(rings, nullptr);
        if (!rings.empty())
            polygons.push_back(
                GEOSGeom_createPolygon_r(geos(), rings.front(), rings.data() + 1, rings.size() - 1));
    }
    Geometry outline = collected(GEOS_MULTIPOLYGON, polygons);
    if (GEOSisValid_r(geos(), outline.get()) == 1)
        return outline;
    const Geometry repaired(GEOSMakeValid_r(geos(), outline.get()));
    // The buffer drops the stray lines that a repair can leave.
    return Geometry(repaired ? GEOSBuffer_r(geos(), repaired.get(), 0, 1) : nullptr);
}

double areaOf(const GEOSGeometry* geometry) {
    double area = blank;
    if (geometry)
        GEOSArea_r(geos(), geometry, &area);
    return area;
}

/// Finds which of several areas holds a point. The areas must outlive it.
class Locator {
public:
    explicit Locator(const std::vector<const GEOSGeometry*>& areas)
        : m_tree(GEOSSTRtree_create_r(geos(), 10)), m_areas(areas.size()) {
        for (size_t index = 0; index < areas.size(); ++index) {
            if (!areas[index])
                continue;
            m_areas[index].reset(GEOSPrepare_r(geos(), areas[index]));
            GEOSSTRtree_insert_r(geos(), m_tree.get(), areas[index], &m_areas[index]);
        }
    }

    int find(QPointF position, double xScale) const {
        const Geometry point(newPoint(position, xScale));
        std::vector<const Prepared*> near;
        const auto collect = [](void* item, void* list) {
            static_cast<std::vector<const Prepared*>*>(list)->push_back(static_cast<const Prepared*>(item));
        };
        GEOSSTRtree_query_r(geos(), m_tree.get(), point.get(), collect, &near);
        std::ranges::sort(near);
        for (const Prepared* area : near) {
            if (GEOSPreparedIntersects_r(geos(), area->get(), point.get()) == 1)
                return static_cast<int>(area - m_areas.data());
        }
        return -1;
    }

private:
    using Prepared = std::unique_ptr<const GEOSPreparedGeometry, GeosDeleter>;

    std::unique_ptr<GEOSSTRtree, GeosDeleter> m_tree;
    std::vector<Prepared> m_areas;
};

} // namespace

std::vector<int> locatePoints(const std::vector<Shape>& shapes, const QList<QPointF>& points) {
    std::vector<Geometry> outlines;
    std::vector<const GEOSGeometry*> areas;
    areas.reserve(shapes.size());
    for (const Shape& shape : shapes)
        areas.push_back(outlines.emplace_back(outlineOf(shape, 1)).get());
    const Locator locator(areas);
    std::vector<int> found;
    for (const QPointF point : points)
        found.push_back(isBlank(point.x() + point.y()) ? -1 : locator.find(point, 1));
    return found;
}

std::optional<std::vector<double>> thiessenShares(const Shape& shape, const QList<QPointF>& points,
                                                  bool degrees) {
    const double xScale = degrees ? std::cos(qDegreesToRadians(points.value(0).y())) : 1;
    const Geometry outline = outlineOf(shape, xScale);
    const double whole = areaOf(outline.get());
    if (!(whole > 0))
        return std::nullopt;
    std::map<std::pair<double, double>, std::vector<int>> sites;
    for (int index = 0; index < points.size(); ++index)
        sites[{points[index].x(), points[index].y()}].push_back(index);
    std::vector<double> shares(points.size(), 1 / static_cast<double>(points.size()));
    if (sites.size() < 2)
        return shares;

    std::vector<GEOSGeometry*> seeds;
    seeds.reserve(sites.size());
    for (const auto& site : sites)
        seeds.push_back(newPoint(points[site.second.front()], xScale));
    const Geometry diagram(
        GEOSVoronoiDiagram_r(geos(), collected(GEOS_MULTIPOINT, seeds).get(), outline.get(), 0, 0));
    std::vector<const GEOSGeometry*> cells;
    for (int cell = 0; diagram && cell < GEOSGetNumGeometries_r(geos(), diagram.get()); ++cell)
        cells.push_back(GEOSGetGeometryN_r(geos(), diagram.get(), cell));
    const Locator locator(cells); // GEOS gives the cells in an order of its own.
    double total = 0;
    for (const auto& [position, members] : sites) {
        const int cell = locator.find({position.first, position.second}, xScale);
        // Four points on a circle, as on a street grid, can leave a cell's outline crossing itself.
        const Geometry hull(cell < 0 ? nullptr : GEOSConvexHull_r(geos(), cells[cell]));
        const Geometry inside(hull ? GEOSIntersection_r(geos(), hull.get(), outline.get()) : nullptr);
        const double share = areaOf(inside.get()) / whole;
        total += share;
        for (const int member : members)
            shares[member] = share / static_cast<double>(members.size());
    }
    return std::abs(total - 1) < 1e-6 ? std::optional(shares) : std::nullopt;
}

} // namespace tapcast::profiling
