#include "core/base/tr.h"
#include "core/io/cells/biff_records.h"
#include "core/io/cells/cell_styles.h"
#include "core/io/cells/document.h"

#include <bit>

// FreeXL is not used because it gives every formula as an empty cell, which would be a silent misread.

namespace tapcast::io {
namespace {

enum RecordType {
    Formula = 0x06,
    End = 0x0A,
    DateSystem = 0x22,
    Password = 0x2F,
    SheetEntry = 0x85,
    PackedNumbers = 0xBD,
    Style = 0xE0,
    MergedCells = 0xE5,
    SharedStrings = 0xFC,
    SharedLabel = 0xFD,
    CalculationEngine = 0x1C1,
    Number = 0x203,
    Label = 0x204,
    TruthOrError = 0x205,
    FormulaText = 0x207,
    PackedNumber = 0x27E,
    NumberFormat = 0x41E,
    Begin = 0x809,
};

[[noreturn]] void refuseUnreadable() {
    throw Refusal{Tr::tr("The file has a password, is older than Excel 97, or is no workbook."),
                  Tr::tr("Open it in Excel and save it as .xlsx without a password.")};
}

/// Thirty bits of an integer or of a double, and a flag for hundredths.
double unpack(quint32 packed) {
    const double number = (packed & 2) != 0 ? static_cast<qint32>(packed) >> 2
                                            : std::bit_cast<double>(quint64{packed & ~3U} << 32);
    return (packed & 1) != 0 ? number / 100 : number;
}

RawCell errorCell(int code) {
    static const QHash<int, const char*> names = {{0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x17, "#REF!"},
                                                  {0x1D, "#NAME?"}, {0x24, "#NUM!"},   {0x2A, "#N/A"}};
    return {names.value(code, "#VALUE!")};
}

class XlsDocument : public GridDocument {
public:
    explicit XlsDocument(QByteArray stream) : m_stream(std::move(stream)) {
        constexpr int excel97 = 0x600;
        BiffRecords records(m_stream, 0);
        if (m_stream.isEmpty() || records.next() != Begin || records.read<quint16>() != excel97)
            refuseUnreadable();
        for (int type = records.next(); type != End; type = records.next())
            readGlobal(type, records);
        if (m_sheets.isEmpty())
            refuseDamagedWorkbook();
    }

private:
    struct Position {
        int line = 0;
        int column = 0;
    };

    void readGlobal(int type, BiffRecords& records) {
        if (type == Password) {
            refuseUnreadable();
        } else if (type == CalculationEngine) {
            m_calculated = true;
        } else if (type == DateSystem) {
            m_dialect.epoch = records.read<quint16>() == 1 ? serialOf1970From1904 : serialOf1970;
        } else if (type == NumberFormat) {
            const int id = records.read<quint16>();
            m_styles.addFormat(id, records.readText(records.read<quint16>()));
        } else if (type == Style) {
            records.skip(2);
            m_styles.addStyle(records.read<quint16>());
        } else if (type == SheetEntry) {
            const auto offset = records.read<quint32>();
            const bool worksheet = records.read<quint16>() >> 8 == 0;
            if (worksheet) {
                m_sheets << records.readText(records.read<quint8>());
                m_offsets << offset;
            }
        } else if (type == SharedStrings) {
            records.skip(4);
            for (auto left = records.read<quint32>(); left > 0; --left)
                m_strings.push_back(records.readText(records.read<quint16>()).toStdString());
        }
    }

    Grid load(int sheet) override {
        Grid grid;
        BiffRecords records(m_stream, m_offsets.at(sheet));
        if (records.next() != Begin)
            refuseDamagedWorkbook();
        // A chart on the sheet has its own Begin and End, and cells of its own between them.
        for (int depth = 1; depth > 0;) {
            const int type = records.next();
            depth += (type == Begin ? 1 : 0) - (type == End ? 1 : 0);
            if (depth == 1)
                readSheetRecord(type, records, grid);
        }
        return grid;
    }

    void readSheetRecord(int type, BiffRecords& records, Grid& grid) {
        if (type == FormulaText) {
            grid.set(m_last.line, m_last.column, grid.keep(records.readText(records.read<quint16>())));
        } else if (type == MergedCells) {
            for (int left = records.read<quint16>(); left > 0; --left)
                grid.fillMerged({records.read<quint16>() + 1, records.read<quint16>() + 1,
                                 records.read<quint16>(), records.read<quint16>()});
        } else if (type == PackedNumbers) {
            Position at{records.read<quint16>() + 1, records.read<quint16>()};
            for (; records.remaining() > 2; ++at.column)
                grid.set(at.line, at.column, readCell(PackedNumber, records, grid));
        } else if (type == Formula || type == SharedLabel || type == Number || type == Label ||
                   type == TruthOrError || type == PackedNumber) {
            m_last = {records.read<quint16>() + 1, records.read<quint16>()};
            grid.set(m_last.line, m_last.column, readCell(type, records, grid));
        }
    }

    RawCell readCell(int type, BiffRecords& records, Grid& grid) const {
        const int style = records.read<quint16>();
        if (type == Label)
            return grid.keep(records.readText(records.read<quint16>()));
        if (type == SharedLabel) {
            const auto index = records.read<quint32>();
            if (index >= m_strings.size())
                refuseDamagedWorkbook();
            return {trimCell(m_strings[index])};
        }
        if (type == TruthOrError) {
            const int value = records.read<quint8>();
            return records.read<quint8>() != 0 ? errorCell(value) : m_styles.cell(value, -1, 0);
        }
        if (type == PackedNumber)
            return m_styles.cell(unpack(records.read<quint32>()), style, m_dialect.epoch);
        const auto bits = records.read<quint64>();
        if (type == Formula && bits >> 48 == 0xFFFF)
            return otherResult(static_cast<int>(bits & 0xFF), static_cast<int>(bits >> 16 & 0xFF));
        return m_styles.cell(std::bit_cast<double>(bits), style, m_dialect.epoch);
    }

    /// A formula's text follows in a record of its own.
    RawCell otherResult(int kind, int value) const {
        enum { Truth = 1, Error = 2, EmptyText = 3 };
        if (kind == Truth)
            return m_styles.cell(value, -1, 0);
        if (kind == EmptyText && !m_calculated)
            return {.kind = CellKind::Uncalculated};
        return kind == Error ? errorCell(value) : RawCell();
    }

    QByteArray m_stream;
    QList<quint32> m_offsets;
    std::vector<std::string> m_strings;
    CellStyles m_styles;
    Position m_last;
    /// Libraries that cannot calculate store empty text for every formula, and name no calculation engine.
    bool m_calculated = false;
};

} // namespace

std::unique_ptr<Document> openXls(const QByteArray& bytes) {
    return std::make_unique<XlsDocument>(compoundFileStream(bytes, "Workbook"));
}

} // namespace tapcast::io
