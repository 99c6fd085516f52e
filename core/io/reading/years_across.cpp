#include "core/io/reading/years_across.h"

#include "core/base/tr.h"
#include "core/io/reading/kinds.h"
#include "core/io/reading/mapping.h"
#include "core/io/reading/row_filter.h"
#include "core/io/reading/row_shapes.h"
#include "core/io/size_limits.h"

namespace tapcast::io {
namespace {

/// A column of numbers for one year or status.
struct Spread {
    Heading heading;
    QString key;     ///< The year or status, as written.
    QString measure; ///< The rest of its heading.
};

std::optional<Spread> asSpread(const Heading& heading, const ColumnSchema& across) {
    const auto spread = [&](const QString& key, const QString& rest, const QString& other) {
        return Spread{heading, key, rest.isEmpty() ? other : rest};
    };
    for (const auto& [text, other] : {std::pair(heading.own, heading.group), {heading.group, heading.own}}) {
        if (across.choices.isEmpty()) {
            if (const std::optional<YearHeading> year = splitYear(text))
                return spread(year->year, year->rest, other);
            continue;
        }
        const QStringList words = QString(text).replace('_', ' ').split(' ');
        for (qsizetype at = 0; at < words.size(); ++at) {
            // Two words first, since "Non metered" ends in its opposite.
            for (const qsizetype count : {2, 1}) {
                const QString phrase = words.mid(at, count).join(' ');
                const QString choice = phrase.size() > 2 ? choiceFor(across, phrase) : QString();
                if (!choice.isEmpty())
                    return spread(choice, (words.first(at) + words.mid(at + count)).join(' '), other);
            }
        }
    }
    return std::nullopt;
}

class Unpivoter {
public:
    Unpivoter(const Layout& layout, const TableSchema& schema, Report& report)
        : m_layout(layout), m_schema(schema), m_report(report) {}

    /// False unless the table has no column of `across`, and headings that name its values instead.
    bool findSpread(const ColumnSchema& across, bool forced) {
        m_across = across.heading.name;
        m_spreads.clear();
        m_labels.clear();
        for (const Heading& heading : m_layout.headings) {
            const std::optional<Spread> spread = asSpread(heading, across);
            if (m_report.options().ignored.contains(heading.text) || !spread)
                m_labels.push_back(heading);
            else
                m_spreads.push_back(*spread);
        }
        const FieldOptions told = m_report.options().fields.value(m_across);
        const bool down = (told.heading && *told.heading != m_across) || !told.fill.isEmpty() ||
                          !bestHeadings(m_labels, m_schema, across).empty();
        return !m_spreads.empty() && (forced || !down);
    }

    std::optional<Unpivoted> turn(const Grid& head, RowReader& rows) {
        m_measureColumn = takeMeasureColumn(head);
        m_unitColumn = takeLabel([](const Heading& each) {
            return each.rankFor({"unit", "units"}).has_value();
        });
        if (!settleMeasures())
            return std::nullopt;
        RowFilter filter(m_layout, m_schema);
        findKeyColumns(filter, head);
        while (const RawRow* row = rows.next()) {
            if (filter.isRecord(*row))
                add(*row);
        }
        filter.tell(m_report);
        return finish();
    }

private:
    std::vector<ColumnSchema> measurableFields() const {
        std::vector<ColumnSchema> fields;
        std::ranges::copy_if(m_schema.columns, std::back_inserter(fields), [](const ColumnSchema& field) {
            return field.heading.type == ColumnType::Number || field.heading.name == "value";
        });
        return fields;
    }

    bool namesField(const QString& text) const {
        return std::ranges::any_of(measurableFields(), [&](const ColumnSchema& field) {
            return Heading{.own = text}.rankFor(headingKeysOf(m_schema, field)).has_value();
        });
    }

    std::optional<int> takeLabel(const std::function<bool(const Heading&)>& wanted) {
        const auto found = std::ranges::find_if(m_labels, wanted);
        if (found == m_labels.end() || m_schema.columns.empty())
            return std::nullopt;
        const int column = found->column;
        m_labels.erase(found);
        return column;
    }

    std::optional<int> takeMeasureColumn(const Grid& head) {
        const auto named = [this](const Spread& each) { return namesField(each.measure); };
        if (!m_report.options().values.isEmpty() || std::ranges::any_of(m_spreads, named))
            return std::nullopt;
        return takeLabel([&](const Heading& heading) {
            const auto isOwnField = [&](const ColumnSchema& field) {
                return heading.rankFor({headingKey(field.heading.name)}).has_value();
            };
            return std::ranges::none_of(m_schema.columns, isOwnField) &&
                   std::ranges::any_of(head.rows(), [&](const RawRow& row) {
                       return row.line > m_layout.lastSkipped && namesField(row.at(heading.column).toText());
                   });
        });
    }

    /// The one field that all the numbers belong to, where nothing beside them says.
    QString soleMeasure() const {
        if (!m_report.options().values.isEmpty())
            return m_report.options().values;
        std::vector<ColumnSchema> needed = measurableFields();
        std::erase_if(needed, [](const ColumnSchema& field) { return field.need != Need::Value; });
        if (needed.size() == 1)
            return needed.front().heading.name;
        return m_schema.columns.empty() || m_schema.name == tables::settings ? "value" : QString();
    }

    bool settleMeasures() {
        QSet<QString> keys;
        for (const Spread& spread : m_spreads)
            keys << spread.key;
        const bool keysRepeat = keys.size() < std::ssize(m_spreads);
        const auto named = [this](const Spread& each) { return namesField(each.measure); };
        if (m_measureColumn || keysRepeat ||
            (m_report.options().values.isEmpty() && std::ranges::any_of(m_spreads, named)))
            return true;
        const QString measure = soleMeasure();
        if (measure.isEmpty()) {
            Question question{"values", {}, Tr::tr("Nothing says what the numbers under the years are.")};
            for (const ColumnSchema& field : measurableFields())
                question.choices.push_back({field.heading.name, field.heading.label()});
            m_report.ask(m_report.at(m_layout.headerLine), question);
            return false;
        }
        for (Spread& spread : m_spreads) {
            spread.heading.unitRow =
                spread.heading.unitRow.isEmpty() ? splitLabel(spread.measure).unit : spread.heading.unitRow;
            spread.measure = measure;
        }
        return true;
    }

    /// Rows that differ only in columns which no field reads, such as line numbers, belong together.
    QStringList identityOf(const RawRow& row) const {
        QStringList identity;
        for (const int column : m_keyColumns)
            identity << row.at(column).toText();
        return identity;
    }

    void findKeyColumns(RowFilter& filter, const Grid& head) {
        for (const ColumnSchema& field : m_schema.columns) {
            const std::optional<QString> told = m_report.options().fields.value(field.heading.name).heading;
            for (const Heading& heading :
                 told ? headingsNamed(m_labels, *told) : bestHeadings(m_labels, m_schema, field)) {
                if (m_schema.key.contains(field.heading.name))
                    m_keyColumns << heading.column;
                filter.watchForTotals(field.heading.name, heading.column, head);
            }
        }
    }

    size_t columnFor(const RawRow& row, const Spread& spread) {
        Heading measure{.own =
                            m_measureColumn ? row.at(*m_measureColumn).toText().simplified() : spread.measure,
                        .group = m_measureColumn ? spread.measure : QString(),
                        .unitRow = m_unitColumn ? row.at(*m_unitColumn).toText() : spread.heading.unitRow,
                        .content = Content::Numbers};
        const QStringList identity = {measure.own.toCaseFolded(), measure.unitRow};
        if (!m_measureIndex.contains(identity)) {
            const bool seen = std::ranges::find(m_measures, measure.own, &Heading::own) != m_measures.end();
            measure.text = seen ? measure.own + " (" + measure.unitRow + ')' : measure.own;
            m_measureIndex.insert(identity, m_measures.size());
            m_measures.push_back(measure);
        }
        return m_labels.size() + 1 + m_measureIndex[identity];
    }

    void add(const RawRow& row) {
        if (!m_measureColumn)
            m_recordOf.clear();
        for (const Spread& spread : m_spreads) {
            RawCell cell = row.at(spread.heading.column);
            if (cell.isEmpty())
                continue;
            const size_t column = columnFor(row, spread);
            const QStringList identity = identityOf(row) << spread.key;
            // A repeated row makes a second record, for the checks to find.
            if (!m_recordOf.contains(identity) || !m_records[m_recordOf[identity]].at(column).isEmpty()) {
                m_recordOf[identity] = m_records.size();
                m_records.push_back({row.line});
                for (const Heading& label : m_labels)
                    m_records.back().cells.push_back(kept(row.at(label.column)));
                m_records.back().cells.push_back(kept({spread.key.toStdString()}));
            }
            std::vector<RawCell>& cells = m_records[m_recordOf[identity]].cells;
            cells.resize(std::max(cells.size(), column + 1));
            cell.line = row.line;
            cells[column] = kept(cell);
            m_cellCount += static_cast<qint64>(cells.size());
            if (m_cellCount > mostSheetCells)
                throw Refusal{Tr::tr("The table is too large to turn on its side."),
                              Tr::tr("Give it a column of years.")};
        }
    }

    RawCell kept(RawCell cell) {
        cell.text = m_texts.keep(cell.text).text;
        return cell;
    }

    Unpivoted finish() {
        Unpivoted turned{{.headerLine = m_layout.headerLine, .titles = m_layout.titles}};
        std::vector<Heading>& headings = turned.layout.headings;
        headings = m_labels;
        headings.push_back({.text = m_across, .own = m_across, .content = Content::Text});
        headings.insert(headings.end(), m_measures.begin(), m_measures.end());
        for (int column = 0; column < std::ssize(headings); ++column)
            headings[column].column = column;
        turned.layout.usualWidth = headings.size();
        for (const RawRow& record : m_records)
            turned.rows.append(record);
        return turned;
    }

    const Layout& m_layout;
    const TableSchema& m_schema;
    Report& m_report;
    QString m_across;
    std::vector<Spread> m_spreads;
    std::vector<Heading> m_labels;
    std::optional<int> m_measureColumn;
    std::optional<int> m_unitColumn;
    QList<int> m_keyColumns;
    std::vector<Heading> m_measures;
    QHash<QStringList, size_t> m_measureIndex;
    std::vector<RawRow> m_records;
    QHash<QStringList, size_t> m_recordOf;
    qint64 m_cellCount = 0;
    Grid m_texts;
};

} // namespace

std::optional<Unpivoted> unpivot(const Layout& layout, const Grid& head, RowReader& rows,
                                 const TableSchema& schema, Report& report) {
    const std::optional<bool> told = report.options().yearsAcross;
    const ColumnSchema year{{"year", ColumnType::Year}};
    const bool hasYears =
        schema.emptyTable().indexOf("year") >= 0 || (schema.columns.empty() && told == true);
    Unpivoter unpivoter(layout, schema, report);
    const bool years = hasYears && told != false && unpivoter.findSpread(year, told == true);
    if (hasYears)
        report.inferred().yearsAcross = years;
    if (told == true && !years)
        throw Refusal{Tr::tr("No headings are years."), Tr::tr("Leave out --years, or give --header-row."),
                      layout.headerLine};
    const bool statuses = !years && schema.name == tables::annualReturn &&
                          unpivoter.findSpread(*schema.column("status"), false);
    return years || statuses ? unpivoter.turn(head, rows) : std::nullopt;
}

} // namespace tapcast::io
