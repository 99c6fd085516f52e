#include "core/io/reading/mapping.h"

#include "core/base/plain_word.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/io/reading/kinds.h"

#include <array>

namespace tapcast::io {
namespace {

QStringList textsOf(const std::vector<Heading>& headings) {
    QStringList texts;
    for (const Heading& heading : headings)
        texts << heading.text;
    return texts;
}

std::optional<Heading> headingNamed(const std::vector<Heading>& headings, const QString& name) {
    const QString key = headingKey(name);
    const std::array<std::function<bool(const Heading&)>, 4> tests = {
        [&](const Heading& each) { return each.text == name; },
        [&](const Heading& each) { return name == QString("#%1").arg(each.column + 1); },
        [&](const Heading& each) { return !key.isEmpty() && headingKey(each.text) == key; },
        [&](const Heading& each) { return !key.isEmpty() && headingKey(splitLabel(each.text).stem) == key; }};
    for (const auto& test : tests) {
        if (std::ranges::count_if(headings, test) == 1)
            return *std::ranges::find_if(headings, test);
    }
    return std::nullopt;
}

class Mapper {
public:
    Mapper(const Layout& layout, const TableSchema& schema, Report& report)
        : m_layout(layout), m_schema(schema), m_report(report), m_free(layout.headings) {}

    std::optional<std::vector<Binding>> map() {
        std::erase_if(m_free, [this](const Heading& each) { return each.column == m_layout.unitColumn; });
        for (const QString& name : m_report.options().ignored)
            release(named(name, "ignore"));
        // Surer matches go first, so that a loose one cannot take their column.
        for (const auto stage : {&Mapper::asTold, &Mapper::fromParts, &Mapper::byName, &Mapper::byContent}) {
            for (const ColumnSchema& field : m_schema.columns) {
                if (!m_settled.contains(field.heading.name))
                    (this->*stage)(field);
            }
        }
        takeRenamedColumns();
        takeSpareColumns();
        reportMissing();
        reportUnused();
        return m_complete ? std::optional(m_bindings) : std::nullopt;
    }

private:
    std::vector<Heading> named(const QString& name, const QString& option) {
        std::vector<Heading> found = headingsNamed(m_layout.headings, name);
        if (found.empty()) {
            m_report.problems().error(
                m_report.at(m_layout.headerLine),
                Tr::tr("--%1 names \"%2\", but no column has that heading.").arg(option, name),
                Tr::tr("The headings are: %1.").arg(listBriefly(textsOf(m_layout.headings))), name);
            m_complete = false;
        }
        return found;
    }

    void release(const std::vector<Heading>& taken) {
        for (const Heading& heading : taken)
            std::erase_if(m_free, [&](const Heading& each) { return each.column == heading.column; });
    }

    void bind(const ColumnSchema& field, const std::vector<Heading>& sources, bool openType = false) {
        m_settled << field.heading.name;
        m_bindings.push_back({field, sources, openType});
        if (!sources.empty() && m_schema.emptyTable().indexOf(field.heading.name) >= 0)
            m_report.inferred().fields[field.heading.name].heading = textsOf(sources).join('+');
        release(m_bindings.back().sources);
    }

    void asTold(const ColumnSchema& field) {
        const FieldOptions told = m_report.options().fields.value(field.heading.name);
        if (!told.fill.isEmpty())
            bind(field, {});
        else if (told.heading && !told.heading->isEmpty())
            bind(field, named(*told.heading, "column"));
        else if (told.heading)
            m_settled << field.heading.name;
    }

    /// A date in columns of year, month and day; a time in columns of date and time of day.
    void fromParts(const ColumnSchema& field) {
        const auto part = [this](const QStringList& keys, std::optional<Content> content = {}) {
            std::vector<Heading> found;
            std::ranges::copy_if(m_free, std::back_inserter(found), [&](const Heading& each) {
                return each.rankFor(keys) && each.content == content.value_or(each.content);
            });
            return found;
        };
        std::vector<std::vector<Heading>> parts;
        if (field.heading.type == ColumnType::Time)
            parts = {part({"date", "day"}), part({"time", "timeofday"})};
        else if (field.heading.type == ColumnType::Date && part({"date"}).empty())
            parts = {part({"year", "yyyy", "yr"}, Content::Numbers), part({"month", "mm", "mon"})};
        if (parts.empty() || parts[0].size() != 1 || parts[1].size() != 1 ||
            (field.heading.type == ColumnType::Date && parts[1][0].content == Content::Dates))
            return;
        std::vector<Heading> sources = {parts[0][0], parts[1][0]};
        const std::vector<Heading> days = part({"day", "dd"}, Content::Numbers);
        if (field.heading.type == ColumnType::Date && days.size() == 1)
            sources.push_back(days.front());
        bind(field, sources);
    }

    void byName(const ColumnSchema& field) {
        std::vector<Heading> candidates = m_free;
        for (const ColumnSchema& other : m_schema.columns) {
            const auto isOthers = [&](const Heading& each) {
                return headingKey(each.own) == headingKey(other.heading.name);
            };
            if (&other != &field && !m_settled.contains(other.heading.name))
                std::erase_if(candidates, isOthers);
        }
        const std::vector<Heading> best = bestHeadings(candidates, m_schema, field);
        if (best.size() == 1) {
            bind(field, best);
        } else if (best.size() > 1 && !isFlowOfOneDma(field)) {
            ask(field, Tr::tr("Several columns could be %1.").arg(field.heading.name), best);
            release(best);
        }
    }

    /// Columns such as "Flow (DMA 1)" and "Flow (DMA 2)" are the DMAs themselves.
    bool isFlowOfOneDma(const ColumnSchema& field) const {
        return m_schema.name == kinds::flows && field.heading.name == "flow" && !m_settled.contains("dma");
    }

    /// The only column of dates is the date, in whatever language it is headed.
    void byContent(const ColumnSchema& field) {
        const bool dated = field.heading.type == ColumnType::Date || field.heading.type == ColumnType::Time;
        if (dated && std::ranges::count(m_free, Content::Dates, &Heading::content) == 1)
            bind(field, {*std::ranges::find(m_free, Content::Dates, &Heading::content)});
    }

    /// Data has no fields of its own, so --column gives a column another name. It keeps its unit.
    void takeRenamedColumns() {
        const QMap<QString, FieldOptions> told =
            m_schema.columns.empty() ? m_report.options().fields : QMap<QString, FieldOptions>();
        for (auto field = told.begin(); field != told.end(); ++field) {
            if (const QString heading = field->heading.value_or(QString()); !heading.isEmpty())
                bind({{field.key()}}, named(heading, "column"), true);
        }
    }

    /// Any columns, for data; numbers, as added cohorts or as the flows of DMAs.
    void takeSpareColumns() {
        const bool flowsAcross = m_schema.name == kinds::flows && !m_settled.contains("dma");
        if (flowsAcross && m_report.options().fields.value("flow").heading)
            return;
        if (flowsAcross && m_settled.contains("flow")) // Told that it is the flow, we would read no other.
            m_report.inferred().fields["flow"].heading.reset();
        for (const Heading& heading : std::vector(m_free)) {
            const bool numbers = heading.content == Content::Numbers || heading.content == Content::Nothing;
            const QString stem = splitLabel(heading.own).stem;
            // Only cohorts are added up, so elsewhere "Inlet total" is a name like any other.
            const bool total = headingKey(stem).startsWith("total") ||
                               (m_schema.name == tables::metering && namesTotal(stem));
            ColumnSchema field;
            if (flowsAcross && numbers && !total)
                field = *m_schema.column("flow");
            else if (m_schema.extraColumn && numbers && !total && !heading.own.isEmpty())
                field = *m_schema.extraColumn;
            else if (!m_schema.columns.empty())
                continue;
            const Label label = splitLabel(heading.text);
            const bool withUnit =
                field.quantity != Quantity::None && parseUnit(label.unit) && !label.stem.isEmpty();
            const QString name = withUnit ? label.stem : heading.text;
            field.heading.name = m_settled.contains(name, Qt::CaseInsensitive) ? heading.text : name;
            field.heading.title.clear();
            bind(field, {heading}, m_schema.columns.empty());
        }
    }

    void ask(const ColumnSchema& field, const QString& text, const std::vector<Heading>& candidates,
             const QString& otherwise = {}) {
        Question question{"column", field.heading.name, text, {}, otherwise};
        for (const Heading& heading : candidates)
            question.choices.push_back({field.heading.name + '=' + heading.text, heading.text});
        m_report.ask(m_report.at(m_layout.headerLine), question);
        m_settled << field.heading.name;
        m_complete = false;
    }

    void reportMissing() {
        const auto bound = [this](const QString& name) {
            return std::ranges::find(m_bindings, name, &Binding::name) != m_bindings.end();
        };
        const bool anyNumbers = std::ranges::any_of(
            m_bindings, [](const Binding& each) { return each.field.heading.type == ColumnType::Number; });
        for (const ColumnSchema& field : m_schema.columns) {
            const QString& name = field.heading.name;
            const bool needed = field.need != Need::Optional || (name == "flow" && !anyNumbers);
            if (!needed || bound(name) || (m_settled.contains(name) && !m_complete))
                continue;
            const bool isText = field.heading.type == ColumnType::Text;
            const bool isNumber = field.heading.type == ColumnType::Number;
            std::vector<Heading> candidates = m_free;
            std::erase_if(candidates,
                          [&](const Heading& each) { return isNumber && each.content == Content::Text; });
            const QString text = Tr::tr("No column is headed %1.").arg(name);
            const QString fill =
                Tr::tr("Add one, or give every row the same with --fill %1=VALUE.").arg(name);
            if (candidates.empty())
                m_report.problems().error(m_report.at(m_layout.headerLine), text,
                                          isNumber ? Tr::tr("Add one.") : fill);
            else
                ask(field, text, candidates,
                    isText ? Tr::tr("If it is none of them, give every row the same with --fill %1=VALUE.")
                                 .arg(name)
                           : QString());
            m_complete = false;
        }
    }

    void reportUnused() {
        QStringList fields;
        for (const ColumnSchema& field : m_schema.columns)
            fields << field.heading.name;
        for (auto told = m_report.options().fields.begin(); told != m_report.options().fields.end(); ++told) {
            if (!fields.contains(told.key()) && !m_settled.contains(told.key())) {
                m_report.problems().error(
                    m_report.at(), Tr::tr("An option names \"%1\", which is no field here.").arg(told.key()),
                    suggest(told.key(), fields.isEmpty() ? m_settled : fields), told.key());
            }
        }
        if (m_complete && !m_free.empty()) {
            m_report.problems().add(
                {m_layout.fixedColumns ? Severity::Note : Severity::Warning, m_report.at(m_layout.headerLine),
                 Tr::tr("These columns were left out: %1.").arg(listBriefly(textsOf(m_free))),
                 m_layout.fixedColumns
                     ? QString()
                     : Tr::tr("To use one, head it with a field's name (%1) or give --column FIELD=HEADING.")
                           .arg(fields.join(", "))});
        }
    }

    const Layout& m_layout;
    const TableSchema& m_schema;
    Report& m_report;
    std::vector<Heading> m_free;
    std::vector<Binding> m_bindings;
    QStringList m_settled; ///< Fields that are bound, asked about, or said to be absent.
    bool m_complete = true;
};

} // namespace

std::vector<Heading> bestHeadings(const std::vector<Heading>& headings, const TableSchema& schema,
                                  const ColumnSchema& field) {
    const QStringList keys = headingKeysOf(schema, field);
    std::vector<Heading> best;
    int bestRank = std::numeric_limits<int>::max();
    for (const Heading& heading : headings) {
        const std::optional<int> rank = heading.rankFor(keys);
        if (!rank || *rank > bestRank)
            continue;
        if (*rank < bestRank)
            best.clear();
        bestRank = *rank;
        best.push_back(heading);
    }
    return best;
}

std::vector<Heading> headingsNamed(const std::vector<Heading>& headings, const QString& name) {
    if (const std::optional<Heading> whole = headingNamed(headings, name))
        return {*whole};
    std::vector<Heading> parts;
    for (const QString& part : name.split('+')) {
        const std::optional<Heading> found = headingNamed(headings, part.trimmed());
        if (!found)
            return {};
        parts.push_back(*found);
    }
    return parts;
}

std::optional<std::vector<Binding>> mapColumns(const Layout& layout, const TableSchema& schema,
                                               Report& report) {
    return Mapper(layout, schema, report).map();
}

} // namespace tapcast::io
