#include "core/io/cells/delimited_reader.h"
#include "core/io/values/number_text.h"

#include <QBuffer>

#include <map>

namespace tapcast::io {
namespace {

constexpr int rowsSampled = 200;

/// How a separator splits the sample.
struct Shape {
    int rows = 0;    ///< That have the commonest number of cells, other than one.
    int numbers = 0; ///< Cells that come out as numbers.
    int lines = 0;
};

Shape shapeWith(const QByteArray& utf8, char separator) {
    QBuffer buffer;
    buffer.setData(utf8);
    buffer.open(QIODevice::ReadOnly);
    DelimitedReader reader(buffer, "UTF-8", separator);
    Shape shape;
    std::map<size_t, int> rowsOfWidth;
    try {
        for (const RawRow* row = reader.next(); row && shape.lines < rowsSampled; row = reader.next()) {
            if (row->filledCount() == 0)
                continue;
            ++shape.lines;
            const size_t width = separator == ' ' ? row->filledCount() : row->cells.size();
            if (width > 1)
                shape.rows = std::max(shape.rows, ++rowsOfWidth[width]);
            for (const RawCell& cell : row->cells)
                shape.numbers += readNumber(cell.text).isNumber() ? 1 : 0;
        }
    } catch (const Refusal&) {
        // The sample may end inside quotes. A real fault is met again when the file is read.
    }
    return shape;
}

/// True of a single column of numbers such as 0,435, which must not be split.
bool commasAreAllInNumbers(const QByteArray& utf8) {
    const QList<QByteArray> lines = utf8.left(4096).replace('\r', '\n').split('\n');
    return std::all_of(lines.begin(), lines.end() - 1, [](const QByteArray& line) {
        return !line.contains(',') || readNumber(trimCell(line.toStdString())).isNumber();
    });
}

} // namespace

char detectSeparator(const QByteArray& utf8) {
    if (utf8.startsWith("sep=") && utf8.size() > 4 && QByteArray(",;\t|").contains(utf8[4]))
        return utf8[4];
    // A tie goes to the earlier: commas and spaces turn up inside cells far more often than tabs do.
    char best = ',';
    Shape bestShape;
    for (const char separator : {'\t', ';', '|', ','}) {
        const Shape shape = shapeWith(utf8, separator);
        if (shape.rows > bestShape.rows) {
            best = separator;
            bestShape = shape;
        }
    }
    if (best == ',' && bestShape.rows > 0 && bestShape.rows < bestShape.lines && commasAreAllInNumbers(utf8))
        return '\t';
    const Shape spaced = shapeWith(utf8, ' ');
    const bool aligned = spaced.rows == spaced.lines && spaced.rows > 1 && spaced.numbers >= spaced.rows - 1;
    return bestShape.rows * 2 < spaced.rows && aligned ? ' ' : best;
}

} // namespace tapcast::io
