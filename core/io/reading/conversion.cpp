#include "core/io/reading/conversion.h"

#include "core/base/tr.h"
#include "core/io/reading/bad_cells.h"
#include "core/io/reading/series_forms.h"
#include "core/io/reading/spelling_choice.h"

namespace tapcast::io {
namespace {

constexpr qsizetype rowsPerReport = 1 << 15;
/// Past this, four bytes a row is too dear; problems found later then name the row of the table.
constexpr qsizetype mostLinesKept = 5'000'000;
constexpr int mostPasses = 8;

/// One reading of the rows.
struct Pass {
    std::vector<ColumnBuilder> builders;
    RowFilter filter;
    BatchedList<int> lines;

    /// Room for as many rows as the part read so far suggests. What is never filled costs no memory.
    void reserve(double fractionRead) {
        const auto rows =
            static_cast<qsizetype>(1.1 * static_cast<double>(lines.size()) / std::max(fractionRead, 1e-5));
        for (ColumnBuilder& builder : builders)
            builder.reserve(rows);
        lines.reserve(std::min(rows, mostLinesKept));
    }
};

class Converter {
public:
    Converter(const RowSource& source, const std::vector<Binding>& bindings, const TableSchema& schema,
              Report& report)
        : m_source(source), m_bindings(bindings), m_schema(schema), m_report(report) {
        for (const Binding& binding : bindings) {
            m_told.push_back(report.optionsFor(binding.name()));
            m_fills.push_back(m_told.back().fill.toStdString());
            m_spellings.push_back(firstGuess(binding, m_told.back()));
        }
    }

    Table convert() {
        settle([this] { return m_source.head.reader(); });
        const std::unique_ptr<Pass> pass = settle(m_source.open);
        pass->filter.tell(m_report);
        const Evidence all = pooled(*pass);
        Table table(m_schema.name, {});
        for (size_t index = 0; index < m_bindings.size(); ++index) {
            tell(index, pass->builders[index], all);
            addColumns(m_bindings[index], pass->builders[index], table);
        }
        const Place place = m_report.at();
        table.setOrigin({place.file, place.sheet,
                         pass->lines.size() == table.rowCount() ? pass->lines.list() : QList<int>()});
        return table;
    }

private:
    Spelling firstGuess(const Binding& binding, const FieldOptions& told) const {
        Spelling spelling{
            .type = binding.openType ? told.type.value_or(ColumnType::Number) : binding.field.heading.type,
            .yearIs = m_report.options().yearIs,
            .epoch = m_source.dialect.epoch,
            // With its days, a bill's date says which of them it shares with another bill.
            .monthsOnly = m_schema.name == kinds::billing &&
                          std::ranges::find(m_bindings, "days", &Binding::name) == m_bindings.end(),
            .open = binding.openType};
        const std::optional<Unit> unit =
            binding.fileUnit ? binding.fileUnit : parseUnit(standardUnit(binding.field.quantity));
        if (unit)
            spelling.percentSize = unit->dimension == Dimension::Ratio ? 0.01 / unit->size : blank;
        return spelling;
    }

    std::unique_ptr<Pass> settle(const std::function<std::unique_ptr<RowReader>()>& open) {
        for (int count = 1;; ++count) {
            std::unique_ptr<Pass> pass = read(*open());
            const Evidence all = pooled(*pass);
            std::vector<Spelling> better;
            for (size_t index = 0; index < m_bindings.size(); ++index)
                better.push_back(judged(index, pass->builders[index].evidence(), all));
            if (count == mostPasses || !needsRereading(better, *pass))
                return pass;
            m_spellings = better;
        }
    }

    bool needsRereading(const std::vector<Spelling>& better, const Pass& pass) const {
        for (size_t index = 0; index < better.size(); ++index) {
            const Evidence& seen = pass.builders[index].evidence();
            const Spelling& used = m_spellings[index];

            if (better[index].type != used.type ||
                (seen.showsDecimalMark() && better[index].decimal != used.decimal) ||
                (seen.showsDateOrder() && better[index].dateOrder != used.dateOrder))
                return true;
        }
        return false;
    }

    std::unique_ptr<Pass> read(RowReader& rows) {
        auto pass = std::make_unique<Pass>(Pass{{}, RowFilter(m_source.layout, m_schema)});
        for (size_t index = 0; index < m_bindings.size(); ++index) {
            const Binding& binding = m_bindings[index];
            pass->builders.emplace_back(binding.field, m_spellings[index]);
            if (binding.sources.size() == 1 && !m_schema.columns.empty())
                pass->filter.watchForTotals(binding.name(), binding.sources.front().column, m_source.head);
        }
        for (qsizetype count = 0; const RawRow* row = rows.next(); ++count) {
            if (count % rowsPerReport == 0)
                m_report.advance(count == 0 ? 0 : rows.fractionRead());
            // Early, since growing a column costs more than filling it; and again on better evidence.
            if (count == rowsPerReport / 8 || count == 4 * rowsPerReport)
                pass->reserve(rows.fractionRead());
            if (m_source.everyRow ? row->line <= m_source.layout.lastSkipped : !pass->filter.isRecord(*row))
                continue;
            for (size_t index = 0; index < m_bindings.size(); ++index) {
                const std::vector<Heading>& sources = m_bindings[index].sources;
                if (sources.size() == 1)
                    pass->builders[index].add(row->at(sources.front().column), row->line);
                else
                    pass->builders[index].add(sources.empty() ? RawCell{trimCell(m_fills[index])}
                                                              : joined(*row, sources),
                                              row->line);
            }
            if (pass->lines.size() < mostLinesKept)
                pass->lines.append(row->line);
        }
        return pass;
    }

    RawCell joined(const RawRow& row, const std::vector<Heading>& sources) {
        m_joined.clear();
        for (const Heading& source : sources) {
            const RawCell& cell = row.at(source.column);
            m_joined += cell.kind == CellKind::Text ? std::string(cell.text) : cell.toText().toStdString();
            m_joined += ' ';
        }
        return {trimCell(m_joined)};
    }

    /// What the columns say between them, leaving out any that is proving to be of another type.
    Evidence pooled(const Pass& pass) const {
        Evidence all;
        for (const ColumnBuilder& builder : pass.builders) {
            const Evidence& each = builder.evidence();
            if (each.unreadable.count > each.readable)
                continue;
            (each.comma.count > each.point.count ? all.comma : all.point).count +=
                std::max(each.comma.count, each.point.count);
            all.dayFirst.count += each.dayFirst.count;
            all.monthFirst.count += each.monthFirst.count;
        }
        return all;
    }

    Verdict<DecimalMark> decimalOf(size_t index, const Evidence& own, const Evidence& all) const {
        const Binding& binding = m_bindings[index];
        const bool whole = binding.field.quantity == Quantity::Count &&
                           binding.fileUnit.value_or(Unit()).size == 1 && m_source.dialect.separator != ';';
        return chooseDecimalMark(own, all, m_told[index].decimal, m_source.dialect.pointIsDecimal, whole);
    }

    Verdict<DateOrder> orderOf(size_t index, const Evidence& own, const Evidence& all) const {
        const std::vector<Heading>& sources = m_bindings[index].sources;
        return chooseDateOrder(own, all, m_told[index].dateOrder,
                               sources.empty() ? QString() : sources.front().own + sources.front().unitRow);
    }

    Spelling judged(size_t index, const Evidence& own, const Evidence& all) const {
        Spelling spelling = m_spellings[index];
        spelling.decimal = decimalOf(index, own, all).value;
        spelling.dateOrder = orderOf(index, own, all).value;
        if (m_bindings[index].openType && !m_told[index].type)
            spelling.type = chooseType(spelling.type, own);
        return spelling;
    }

    void tell(size_t index, const ColumnBuilder& builder, const Evidence& all) {
        const Binding& binding = m_bindings[index];
        const Evidence& own = builder.evidence();
        FieldOptions inferred = m_report.inferred().fields.value(binding.name());
        if (const Verdict mark = decimalOf(index, own, all); mark.doubtful)
            askForDecimalMark(own, binding.name(), binding.label(), m_report);
        else if (own.showsDecimalMark())
            inferred.decimal = mark.value;
        if (const Verdict order = orderOf(index, own, all); order.doubtful)
            askForDateOrder(own, binding.name(), binding.label(), m_report);
        else if (own.showsDateOrder())
            inferred.dateOrder = order.value;
        if (binding.openType)
            inferred.type = m_spellings[index].type;
        if (inferred != FieldOptions())
            m_report.inferred().fields[binding.name()] = inferred;
        noteYearReading(own, binding.label(), m_report);
        reportBadCells(builder, binding, m_spellings[index], m_report);
    }

    /// Where a run of years that has wrapped round the century really starts.
    static double afterWidestGap(QList<double> years) {
        years.removeIf([](double year) { return isBlank(year); });
        std::ranges::sort(years);
        qsizetype widest = 1;
        for (qsizetype index = 2; index < years.size(); ++index) {
            if (years[index] - years[index - 1] >= years[widest] - years[widest - 1])
                widest = index;
        }
        return years[widest];
    }

    /// Returns are of the past, and so is a run of years that passes from 00/01 to 01/02.
    void settleCentury(QList<double>& years, const Sighting& seen, const Binding& binding) const {
        if (m_schema.name != tables::annualReturn && !(years.contains(2100) && years.contains(2001)))
            return;
        const double firstPast =
            m_schema.name == tables::annualReturn ? firstDoubtfulYear - 1 : afterWidestGap(years);
        for (double& year : years)
            year -= year >= firstPast ? 100 : 0;
        m_report.problems().note(m_report.at(seen.line, binding.label()),
                                 Tr::tr("\"%1\" and years like it were read as past years.").arg(seen.text),
                                 Tr::tr("Write all four digits if they are not."));
    }

    void addColumns(const Binding& binding, ColumnBuilder& builder, Table& table) const {
        if (binding.fileUnit && binding.standardUnit && binding.fileUnit != binding.standardUnit) {
            for (double& number : builder.numbers())
                number = convertUnit(number, *binding.fileUnit, *binding.standardUnit);
        }
        if (builder.evidence().lateShortYear)
            settleCentury(builder.numbers(), builder.evidence().lateShortYear, binding);
        QList<double> offsets = builder.takeOffsets();
        QList<double> clock = builder.takeClock();
        table.addColumn(builder.takeColumn());
        if (!clock.isEmpty() &&
            (m_schema.name == tables::weather || m_schema.name == tables::distributionInput))
            table.addColumn({{clockColumn, ColumnType::Number}, std::move(clock)});
        if (!offsets.isEmpty() && m_schema.name == kinds::flows)
            table.addColumn(
                {{"utc_offset", ColumnType::Number, Tr::tr("UTC offset (hours)")}, std::move(offsets)});
    }

    const RowSource& m_source;
    const std::vector<Binding>& m_bindings;
    const TableSchema& m_schema;
    Report& m_report;
    std::vector<FieldOptions> m_told;
    std::vector<std::string> m_fills;
    std::vector<Spelling> m_spellings;
    std::string m_joined;
};

} // namespace

Table convertRows(const RowSource& source, const std::vector<Binding>& bindings, const TableSchema& schema,
                  Report& report) {
    return Converter(source, bindings, schema, report).convert();
}

} // namespace tapcast::io
