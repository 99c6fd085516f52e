#include "core/io/cells/xlsx_sheet.h"

using namespace tapcast::io;

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    XlsxShared shared{.strings = {"name"}, .awaitsCalculation = true};
    for (const int format : {0, 14, 9})
        shared.styles.addStyle(format);
    Report report("sheet", {}, nullptr);
    report.run([&] {
        const Grid grid = readXlsxSheet(QByteArray(data, static_cast<qsizetype>(size)), shared, report);
        for (const RawRow& row : grid.rows()) {
            for (const RawCell& cell : row.cells)
                cell.toText();
        }
    });
    return 0;
}
