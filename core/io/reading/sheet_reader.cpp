#include "core/io/reading/sheet_reader.h"

#include "core/base/period.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/io/reading/conversion.h"
#include "core/io/reading/kinds.h"
#include "core/io/reading/series_forms.h"
#include "core/io/reading/setting_values.h"
#include "core/io/reading/unit_choice.h"
#include "core/io/reading/years_across.h"
#include "core/io/values/number_text.h"
#include "core/project/review_tables.h"

#include <span>

namespace tapcast::io {
namespace {

bool couldHold(const Grid& head, const TableSchema& schema) {
    const Layout layout = findLayout(head, schema, {});
    return std::ranges::all_of(schema.columns, [&](const ColumnSchema& field) {
        return field.need == Need::Optional || !bestHeadings(layout.headings, schema, field).empty();
    });
}

bool isOfWater(const std::optional<Unit>& unit) {
    return unit && (unit->dimension == Dimension::Volume || unit->dimension == Dimension::Flow);
}

bool namesWater(const QString& heading) {
    static const QStringList ofWater = {"volume", "use", "usage", "consumption", "flow"};
    return ofWater.contains(headingKey(heading));
}

/// A column of units beside the numbers serves as a title would, if it names one unit throughout.
void adoptUnitColumn(Layout& layout, const RowSource& source, const TableSchema& schema,
                     const ReadOptions& options) {
    const bool plain = schema.columns.empty();
    const auto isUnits = [&](const Heading& each) {
        return each.rankFor({"unit", "units"}) && each.content == Content::Text &&
               !options.ignored.contains(each.text, Qt::CaseInsensitive) &&
               !options.fields.value(each.text).type;
    };
    const auto found = std::ranges::find_if(layout.headings, isUnits);
    const auto isOwn = [](const ColumnSchema& field) { return field.heading.name == u"unit"; };
    if (found == layout.headings.end() || std::ranges::any_of(schema.columns, isOwn))
        return;
    std::string spelt;
    QString unit;
    int firstOther = 0;
    const std::unique_ptr<RowReader> rows = source.open();
    while (const RawRow* row = rows->next()) {
        const std::string_view text = row->line > layout.lastSkipped ? row->at(found->column).text : "";
        if (text.empty() || text == spelt)
            continue;
        spelt = text;
        const QString next = row->at(found->column).toText();
        // In plain data a unit may be a flat's number, or each row a different quantity.
        if (plain && !isOfWater(parseUnit(next)))
            return;
        if (!unit.isEmpty() && firstOther == 0 && (!parseUnit(next) || parseUnit(next) != parseUnit(unit)))
            firstOther = row->line;
        unit = next;
    }
    if (firstOther > 0) {
        throw Refusal{Tr::tr("The rows are in different units."),
                      Tr::tr("Put each column in one unit, and name that in its heading."), firstOther};
    }
    if (!parseUnit(unit))
        return;
    layout.titles.prepend(unit);
    if (!plain)
        layout.unitColumn = found->column;
}

/// No company supplies this many Ml/d, so numbers this large with no unit stated are in some other.
void doubtLargeFlows(const Table& table, const std::vector<Binding>& bindings, Report& report) {
    constexpr double largestSupply = 20'000;
    for (const Binding& binding : bindings) {
        if (binding.field.quantity != Quantity::Flow || binding.fileUnit)
            continue;
        const QList<double>& flows = table.column(binding.name()).numbers();
        const auto isLarge = [](double flow) { return flow > largestSupply; };
        const auto isOrdinary = [](double flow) { return flow <= largestSupply; };
        if (std::ranges::count_if(flows, isLarge) > std::ranges::count_if(flows, isOrdinary)) {
            askForUnit(binding.name(), Dimension::Flow, Tr::tr("The numbers are too large to be Ml/d."),
                       report.at(0, binding.label()), report);
        }
    }
}

/// A volume was taken to be a day's, which holds only if the rows are days.
void doubtVolumes(const Table& table, const std::vector<Binding>& bindings, bool withinDays, Report& report) {
    const QList<double>& dates = table.column("date").numbers();
    const auto neighbours = [](double a, double b) { return std::abs(a - b) == 1; };
    if (!withinDays && (dates.size() < 2 || std::ranges::adjacent_find(dates, neighbours) != dates.end()))
        return;
    for (const Binding& binding : bindings) {
        const std::optional<Unit> unit = parseUnit(report.inferred().fields.value(binding.name()).unit);
        if (unit && unit->dimension == Dimension::Volume) {
            askForUnit(binding.name(), Dimension::Flow,
                       Tr::tr("The rows are not days, so a volume needs its period."),
                       report.at(0, binding.label()), report);
        }
    }
}

Table finishFlows(Table table, const std::vector<Binding>& bindings, Report& report) {
    const bool stacked = table.indexOf("dma") >= 0;
    for (const Binding& binding : bindings) {
        if (binding.field.quantity == Quantity::Flow && !binding.fileUnit)
            report.problems().note(report.at(), Tr::tr("No unit is stated, so flows were taken as m3/h."),
                                   Tr::tr("If not, give --unit."));
        // A lone column of flows is a DMA like any other, named by its heading.
        if (!stacked && binding.name() == "flow") {
            const QString stem = splitLabel(binding.label()).stem;
            table.setHeading(table.indexOf("flow"),
                             {stem.isEmpty() ? binding.label() : stem, ColumnType::Number});
        }
    }
    return stacked ? table : stackFlows(table);
}

/// Wherever the file or the user states it.
Label labelOfData(const Binding& binding, const Layout& layout, const Report& report) {
    const Heading& heading = binding.sources.front();
    const Label own = splitLabel(heading.own);
    const bool renamed = binding.name() != heading.text;
    QStringList units = {report.options().fields.value(binding.name()).unit,
                         meansMissing(heading.unitRow.toStdString()) ? QString() : heading.unitRow,
                         renamed || !own.stem.isEmpty() ? own.unit : QString()};
    for (const QString& stated : unitsInTitles(layout.titles)) {
        if (isOfWater(parseUnit(stated)) && namesWater(binding.name()))
            units << stated;
    }
    units.removeAll({});
    const QString stem = renamed || own.stem.isEmpty() ? binding.name() : splitLabel(heading.text).stem;
    return {stem, units.value(0).remove('(').remove(')')};
}

/// Data is not converted. Each column's title says what unit it is in, for the study that takes it.
Table withUnitsInTitles(Table table, const std::vector<Binding>& bindings, const Layout& layout,
                        const Report& report) {
    for (int index = 0; index < std::ssize(bindings); ++index) {
        ColumnHeading heading = table.column(index).heading();
        if (heading.type != ColumnType::Number || bindings[index].sources.empty())
            continue;
        const Label label = labelOfData(bindings[index], layout, report);
        heading.title = label.unit.isEmpty() ? QString() : label.stem + " (" + label.unit + ')';
        table.setHeading(index, heading);
    }
    return table;
}

/// Rain in mm/day on a month's row is that much on each of its days.
void totalDailyRates(Table& table, const std::vector<Binding>& bindings) {
    for (const Binding& binding : bindings) {
        for (qsizetype row = 0; binding.fileUnit && binding.fileUnit->perDay && row < table.rowCount(); ++row)
            table.set(row, table.indexOf(binding.name()),
                      withoutNoise(table.column(binding.name()).number(row) *
                                   daysIn(table.column("date").number(row))));
    }
}

/// The schema's columns first, in its order.
Table inOrder(const Table& table, const TableSchema& schema) {
    Table ordered(schema.name, {});
    for (const ColumnSchema& field : schema.columns) {
        if (table.indexOf(field.heading.name) >= 0)
            ordered.addColumn(table.column(field.heading.name));
    }
    for (const Column& column : table.columns()) {
        if (ordered.indexOf(column.name()) < 0)
            ordered.addColumn(column);
    }
    ordered.setOrigin(table.origin());
    return ordered;
}

Table finish(Table table, const RowSource& source, const std::vector<Binding>& bindings,
             const TableSchema& schema, Report& report) {
    if (schema.name == kinds::flows)
        return inOrder(finishFlows(std::move(table), bindings, report), schema);
    if (!findSchema(schema.name))
        return schema.columns.empty() ? withUnitsInTitles(std::move(table), bindings, source.layout, report)
                                      : inOrder(table, schema);
    doubtLargeFlows(table, bindings, report);
    if (schema.name == tables::settings)
        cleanSettingValues(table, source.dialect, report);
    if (schema.name == tables::labs)
        cleanLabValues(table, source.dialect, report);
    const bool withinDays = table.indexOf(clockColumn) >= 0;
    if (schema.name == tables::distributionInput)
        doubtVolumes(table, bindings, withinDays, report);
    if (withinDays)
        table = dailyFromReadings(table, schema, report);
    if (withinDays && table.indexOf(clockColumn) >= 0)
        table.removeColumn(table.indexOf(clockColumn));
    if (schema.name == tables::weather) {
        recogniseMonths(table, report);
        totalDailyRates(table, bindings);
    }
    TableOrigin origin = table.origin();
    for (const Binding& binding : bindings)
        origin.columns << (binding.sources.empty() ? QString() : binding.name());
    table.setOrigin(origin);
    return schema.conform(table);
}

void readRows(Layout& layout, const RowSource& source, const TableSchema& schema, Report& report) {
    for (const Heading& heading : layout.headings)
        report.result().headings << heading.text;
    adoptUnitColumn(layout, source, schema, report.options());
    std::optional<std::vector<Binding>> bindings = mapColumns(layout, schema, report);
    if (!bindings)
        return;
    chooseUnits(*bindings, layout, schema, report);
    report.result().table =
        finish(convertRows(source, *bindings, schema, report), source, *bindings, schema, report);
    report.advance(1);
}

} // namespace

std::optional<int> chooseSheet(Document& document, const TableSchema& schema, Report& report) {
    const QStringList& sheets = report.result().sheets = document.sheets();
    const QString& told = report.options().sheet;
    for (const Qt::CaseSensitivity care : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (int sheet = 0; sheet < sheets.size(); ++sheet) {
            if (told.isEmpty() ? namesTable(sheets[sheet], schema)
                               : sheets[sheet].trimmed().compare(told.trimmed(), care) == 0)
                return sheet;
        }
    }
    if (!told.isEmpty() && sheets != QStringList{QString()})
        throw Refusal{Tr::tr("There is no sheet \"%1\".").arg(told), suggest(told, sheets)};
    if (sheets.size() == 1)
        return 0;
    if (const int usual = document.usualSheet(); usual >= 0) {
        report.problems().note(report.at(), Tr::tr("%1 was read.").arg(sheets[usual]),
                               Tr::tr("--sheet picks from: %1.").arg(listBriefly(sheets)));
        return usual;
    }
    Question question{"sheet", {}, Tr::tr("More than one sheet could be meant.")};
    QList<int> likely;
    for (int sheet = 0; sheet < sheets.size(); ++sheet) {
        const Grid head = readHead(*document.rows(sheet));
        if (head.rows().empty())
            continue;
        question.choices.push_back({sheets[sheet], sheets[sheet]});
        if (couldHold(head, schema))
            likely << sheet;
    }
    if (likely.size() == 1)
        return likely.front();
    if (question.choices.size() <= 1)
        return question.choices.empty() ? 0
                                        : static_cast<int>(sheets.indexOf(question.choices.front().value));
    report.ask(report.at(), question);
    return std::nullopt;
}

void showPreview(const Grid& head, Report& report) {
    constexpr size_t rowsShown = 100;
    for (const RawRow& row : std::span(head.rows()).first(std::min(head.rows().size(), rowsShown))) {
        PreviewRow& shown = report.result().preview.emplace_back(PreviewRow{row.line});
        for (const RawCell& cell : row.cells)
            shown.cells << cell.toText();
    }
}

void readSheet(Document& document, int sheet, const TableSchema& schema, Report& report) {
    report.setTable(schema.name);
    report.setSheet(document.sheets().at(sheet));
    report.inferred().sheet = document.sheets().at(sheet);
    const Grid head = readHead(*document.rows(sheet));
    if (head.rows().empty())
        throw Refusal{Tr::tr("There is nothing in it."),
                      Tr::tr("Give it a row of headings, and rows of data under that.")};
    showPreview(head, report);
    Layout layout = findLayout(head, schema, report.options().headerRow);
    layout.fixedColumns = document.dialect().fixedColumns;
    layout.delimited = document.dialect().separator != 0 && document.dialect().separator != ' ';
    report.inferred().headerRow = layout.headerLine;
    if (layout.headerLine == 0 && !report.options().headerRow && schema.columns.empty())
        report.problems().warn(report.at(), Tr::tr("No row of headings was found."),
                               Tr::tr("If there is one, give --header-row."));

    const size_t asked = report.result().questions.size();
    if (std::optional<Unpivoted> turned = unpivot(layout, head, *document.rows(sheet), schema, report)) {
        const Grid turnedHead = readHead(*turned->rows.reader());
        const auto open = [&turned] { return turned->rows.reader(); };
        readRows(turned->layout, {turned->layout, turnedHead, open, document.dialect(), true}, schema,
                 report);
    } else if (report.result().questions.size() == asked) {
        readRows(layout, {layout, head, [&] { return document.rows(sheet); }, document.dialect()}, schema,
                 report);
    }
}

} // namespace tapcast::io
