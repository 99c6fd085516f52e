#include "ui/charts/chart_export.h"

#include "core/base/tr.h"
#include "core/io/table_writer.h"
#include "ui/charts/canvas.h"
#include "ui/charts/legend.h"

#include <QApplication>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSaveFile>
#include <QScreen>
#include <QSvgGenerator>

namespace tapcast {
namespace {

constexpr QSize pageSize(900, 540);
constexpr int margin = 14;

void paintChart(const Chart& chart, QPaintDevice& device) {
    const Colours& paper = coloursOf(Theme::Light);
    QFont titleFont = QApplication::font();
    titleFont.setBold(true);
    const QRect inside = QRect({}, pageSize).adjusted(margin, margin, -margin, -margin);
    const int titleHeight =
        QFontMetrics(titleFont).boundingRect(inside, Qt::TextWordWrap, chart.title).height() + 6;
    const Legend legend(chart, QApplication::font(), inside.width());
    const QRect area = inside.adjusted(0, titleHeight + legend.height(), 0, 0);

    const std::unique_ptr<Canvas> canvas = makeCanvas(chart);
    canvas->draw(chart, frameOf(chart, area.size()), paper);
    canvas->paint(device, area, [&](QPainter& painter) {
        for (const QRect& edge : QRegion(QRect({}, pageSize)).subtracted(area.adjusted(1, 1, -1, -1)))
            painter.fillRect(edge, paper.surface);
        painter.setFont(titleFont);
        painter.setPen(paper.text);
        painter.drawText(inside, Qt::TextWordWrap, chart.title);
        legend.paint(painter, inside.topLeft() + QPoint(0, titleHeight), paper);
    });
}

/// The layout is in screen pixels, so a vector page takes the screen's resolution.
int resolution() {
    return qRound(QGuiApplication::primaryScreen()->logicalDotsPerInch());
}

void writeSvg(const Chart& chart, QIODevice& file) {
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setResolution(resolution());
    svg.setSize(pageSize);
    svg.setViewBox(QRect({}, pageSize));
    svg.setTitle(chart.title.toHtmlEscaped());
    svg.setDescription({});
    paintChart(chart, svg);
}

void writePdf(const Chart& chart, QIODevice& file) {
    QPdfWriter pdf(&file);
    pdf.setResolution(resolution());
    pdf.setPageSize(QPageSize(QSizeF(pageSize) / resolution(), QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    pdf.setTitle(chart.title);
    paintChart(chart, pdf);
}

} // namespace

QImage chartImage(const Chart& chart) {
    constexpr int sharpness = 2;
    QImage image(pageSize * sharpness, QImage::Format_RGB32);
    image.setDevicePixelRatio(sharpness);
    image.fill(Qt::white);
    paintChart(chart, image);
    return image;
}

QPicture chartPicture(const Chart& chart) {
    QPicture picture;
    paintChart(chart, picture);
    picture.setBoundingRect({{}, pageSize});
    return picture;
}

bool exportChart(const Chart& chart, const QString& path, Problems& problems) {
    const QString format = QFileInfo(path).suffix().toLower();
    if (format == "csv" || format == "xlsx")
        return writeTables({tableOf(chart)}, path, problems);
    if (format != "png" && format != "svg" && format != "pdf") {
        problems.error({.file = path}, Tr::tr("A chart cannot be saved as this kind of file."),
                       Tr::tr("End the name with .png, .svg, .pdf, .csv or .xlsx."));
        return false;
    }
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        if (format == "svg")
            writeSvg(chart, file);
        else if (format == "pdf")
            writePdf(chart, file);
        else if (!chartImage(chart).save(&file, "PNG"))
            file.cancelWriting();
        if (file.commit())
            return true;
    }
    problems.error({.file = path}, Tr::tr("The chart was not saved: %1.").arg(file.errorString()),
                   Tr::tr("Check that the disk has room and that you may write there."));
    return false;
}

} // namespace tapcast
