#include "core/studies/fields.h"

#include "core/base/period.h"
#include "core/base/tr.h"
#include "core/base/unit_conversion.h"

#include <QRegularExpression>

namespace tapcast {
namespace {

const QRegularExpression& bracketedUnit() {
    static const QRegularExpression unit(R"([(\[](.*)[)\]])");
    return unit;
}

} // namespace

Field::Field(const Table& table, const QStringList& names) : m_table(table), m_name(names.front()) {
    QStringList keys;
    for (const Column& column : table.columns())
        keys << fieldKey(column.name());
    // A title is a name without the unit that it ends in.
    for (const Column& column : table.columns())
        keys << (column.heading().title.endsWith(')') ? fieldKey(column.heading().title) : QString());
    for (auto name = names.begin(); name != names.end() && !exists(); ++name) {
        const qsizetype found = keys.indexOf(fieldKey(*name));
        m_index = found < 0 ? -1 : static_cast<int>(found % table.columnCount());
    }
}

bool Field::require(Problems& problems) const {
    if (exists() || m_table.columnCount() == 0)
        return true;
    problems.error(m_table.place(), Tr::tr("The %1 table has no column \"%2\".").arg(m_table.name(), m_name),
                   Tr::tr("Give one of its columns that heading."));
    return false;
}

bool Field::requireNumbers(Problems& problems) const {
    for (qsizetype row = 0; exists() && row < m_table.rowCount(); ++row) {
        if (!m_table.column(m_index).isBlank(row) && !(number(row) >= 0)) {
            problems.error(place(row), Tr::tr("This is not a number of 0 or more."),
                           Tr::tr("Correct it, or leave the cell blank."), text(row));
            return false;
        }
    }
    return true;
}

bool Field::requireAmounts(const QStringList& units, Problems& problems) const {
    if (!exists())
        return true;
    const QString heading = m_table.column(m_index).heading().label();
    const QString unit = unitOf(m_table.column(m_index)).remove(' ').replace(u'³', '3');
    if (unit.isEmpty() || units.contains(unit, Qt::CaseInsensitive))
        return requireNumbers(problems);
    problems.error(m_table.place(), Tr::tr("The column \"%1\" must be in %2.").arg(heading, units.front()),
                   Tr::tr("Convert it if it is not, and take the brackets out of its heading."));
    return false;
}

double Field::number(qsizetype row) const {
    const ColumnType type = exists() ? m_table.column(m_index).type() : ColumnType::Text;
    if (type == ColumnType::Number || type == ColumnType::Year)
        return m_table.column(m_index).number(row);
    return parseNumber(text(row)).value_or(blank);
}

double Field::time(qsizetype row) const {
    constexpr int withoutOffset = 19;
    return parseTime(text(row).left(withoutOffset)).value_or(blank);
}

Place Field::place(qsizetype row) const {
    return m_table.place(row, exists() ? m_table.column(m_index).name() : m_name);
}

QString unitOf(const Column& column) {
    return bracketedUnit().match(column.heading().label()).captured(1).trimmed();
}

std::optional<QList<double>> inUnit(const QString& standard, std::optional<QList<double>> numbers,
                                    const Table& table, const Column& column, Problems& problems) {
    const Unit wanted = parseUnit(standard).value_or(Unit());
    static const QRegularExpression perHome(
        R"(^per day$|(/| per )(prop|property|home|house|household|hh|dwelling)(?=/| per ))",
        QRegularExpression::CaseInsensitiveOption);
    const QString text = unitOf(column).remove(perHome);
    const std::optional<Unit> given =
        parseUnit(wanted.dimension == Dimension::Temperature && text == u"K" ? "kelvin" : text);
    if (!numbers || text.isEmpty() || (!given && wanted.dimension == Dimension::Count))
        return numbers;
    const auto kindOf = [](const Unit& unit) {
        return unit.dimension == Dimension::Volume ? Dimension::Flow : unit.dimension;
    };
    if (!given || given->eitherGallon || kindOf(*given) != kindOf(wanted)) {
        problems.error(table.place(), Tr::tr("The unit of \"%1\" is not clear.").arg(column.name()),
                       Tr::tr("Put one of these in its heading's brackets: %1.")
                           .arg(usualUnits(wanted.dimension).join(", ")));
        return std::nullopt;
    }
    if (given->size == wanted.size && given->shift == wanted.shift)
        return numbers;
    for (double& number : *numbers)
        number = convertUnit(number, *given, wanted);
    problems.note(table.place(), Tr::tr("Values in %1 were converted to %2.").arg(text, standard));
    return numbers;
}

Field dmaField(const Table& table) {
    return {table, {"dma", "dma_name", "dma_id", "dma_code", "dma_no", "area", "district", "zone"}};
}

QString fieldKey(const QString& heading) {
    return heading.toLower().remove(bracketedUnit()).replace('-', ' ').simplified().replace(' ', '_');
}

ColumnHeading dmaHeading() {
    return textHeading("dma", Tr::tr("DMA"));
}

QString someOf(const QStringList& names) {
    constexpr qsizetype shown = 5;
    const QString first = names.mid(0, shown).join(", ");
    return names.size() <= shown ? first
                                 : Tr::tr("%1 and %2 more").arg(first, QString::number(names.size() - shown));
}

} // namespace tapcast
