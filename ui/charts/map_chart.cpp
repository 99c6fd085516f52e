#include "ui/charts/map_chart.h"

#include "core/base/tr.h"
#include "ui/charts/canvas.h"

#include <QPainter>
#include <QPainterPath>
#include <QWidget>
#include <QtMath>

#include <algorithm>

namespace tapcast {
namespace {

struct MapPatch {
    QPainterPath outline;
    int colour = 0;
};

struct MapDrawing {
    std::vector<MapPatch> patches;
    QRectF bounds;

    bool isInDegrees() const { return QRectF(-180, -90, 360, 180).contains(bounds); }
};

QPainterPath outlineOf(const Shape& shape) {
    QPainterPath path;
    for (const Polygon& part : shape.parts) {
        for (const Ring& ring : part)
            path.addPolygon(ring);
    }
    return path;
}

class MapCanvas : public Canvas, private QWidget {
public:
    QWidget* widget() override { return this; }

    void draw(const Chart& chart, const Frame& frame, const Colours& colours) override {
        m_drawing = std::any_cast<MapDrawing>(chart.payload);
        m_frame = {QPointF(frame.x.range.low, frame.y.range.low),
                   QPointF(frame.x.range.high, frame.y.range.high)};
        m_colours = colours;
        update();
    }

    QRectF plotArea() const override { return placing(rect()).mapRect(m_frame); }

    void paint(QPaintDevice& device, const QRect& area,
               const std::function<void(QPainter&)>& finish) override {
        QPainter painter(&device);
        paintMap(painter, area);
        finish(painter);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paintMap(painter, rect());
    }

private:
    /// North is up, and a distance looks the same whichever way it runs.
    QTransform placing(const QRectF& area) const {
        const QRectF world = m_drawing.bounds.united(m_frame);
        const double narrowing =
            m_drawing.isInDegrees() ? std::cos(qDegreesToRadians(world.center().y())) : 1;
        const double scale =
            0.98 * std::min(area.width() / (world.width() * narrowing), area.height() / world.height());
        return QTransform::fromTranslate(area.center().x(), area.center().y())
            .scale(scale * narrowing, -scale)
            .translate(-world.center().x(), -world.center().y());
    }

    void paintMap(QPainter& painter, const QRect& area) const {
        const QTransform transform = placing(area);
        painter.fillRect(area, m_colours.surface);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(m_colours.surface, 0.8));
        for (const MapPatch& patch : m_drawing.patches) {
            painter.setBrush(m_colours.series(patch.colour));
            painter.drawPath(transform.map(patch.outline));
        }
    }

    MapDrawing m_drawing;
    QRectF m_frame;
    Colours m_colours;
};

} // namespace

void drawAsMap(Chart& chart, std::vector<MapArea> areas) {
    MapDrawing drawing;
    std::vector<std::pair<QPointF, MapArea*>> centres;
    for (MapArea& area : areas) {
        drawing.patches.push_back({outlineOf(area.shape), chart.series[area.series].colour});
        const QRectF bounds = drawing.patches.back().outline.boundingRect();
        drawing.bounds |= bounds;
        centres.emplace_back(bounds.center(), &area);
    }
    std::ranges::stable_sort(centres, {}, [](const auto& centre) { return centre.first.x(); });
    for (const auto& [centre, area] : centres) {
        chart.series[area->series].append(centre.x(), centre.y());
        chart.series[area->series].labels << std::move(area->label);
    }
    const bool degrees = drawing.isInDegrees();
    chart.kind = ChartKind::Scatter;
    chart.x = {degrees ? Tr::tr("Longitude") : Tr::tr("Easting"), AxisKind::Number, degrees ? 3 : 0};
    chart.y = {degrees ? Tr::tr("Latitude") : Tr::tr("Northing"), AxisKind::Number, degrees ? 3 : 0};
    chart.canvas = []() -> std::unique_ptr<Canvas> { return std::make_unique<MapCanvas>(); };
    chart.payload = std::move(drawing);
}

} // namespace tapcast
