#pragma once

#include "core/io/cells/cell_styles.h"
#include "core/io/cells/grid.h"
#include "core/io/reading/report.h"
#include "core/io/values/date_text.h"

#include <QXmlStreamReader>

namespace tapcast::io {

/// What the sheets of an .xlsx share.
struct XlsxShared {
    std::vector<std::string> strings;
    CellStyles styles;
    double epoch = serialOf1970;
    bool awaitsCalculation = false; ///< Its writer asked Excel to calculate it on opening.
};

/// The cells of a worksheet part. `shared` must outlast the grid.
Grid readXlsxSheet(const QByteArray& part, const XlsxShared& shared, const Report& report);

/// Calls `visit` at the start of each element. Refuses XML that is malformed or declares entities.
void forEachElement(const QByteArray& part, const std::function<void(QXmlStreamReader&)>& visit);

/// From the start of an <si> or <is>: its runs joined, without phonetic guides.
QString readRichText(QXmlStreamReader& xml);

} // namespace tapcast::io
