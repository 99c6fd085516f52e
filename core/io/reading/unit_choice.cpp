#include "core/io/reading/unit_choice.h"

#include "core/base/tr.h"
#include "core/io/reading/kinds.h"
#include "core/io/values/number_text.h"

#include <QRegularExpression>

namespace tapcast::io {
namespace {

class UnitChooser {
public:
    UnitChooser(Binding& binding, const TableSchema& schema, const Layout& layout, Report& report)
        : m_binding(binding), m_report(report), m_layout(layout),
          m_standardText(unitOf(schema, binding.field)), m_standard(parseUnit(m_standardText)),
          m_daily(schema.name == tables::distributionInput),
          m_spare(schema.emptyTable().indexOf(binding.name()) < 0),
          m_place(report.at(layout.headerLine, binding.label())) {}

    /// True if it took the unit given for all fields.
    bool choose() {
        const Heading& heading = m_binding.sources.front();
        const QString told = m_report.options().fields.value(m_binding.name()).unit;
        const QString toldForAll = m_report.options().all.unit;
        const QString own = heading.unitRow.isEmpty() || meansMissing(heading.unitRow.toStdString())
                                ? splitLabel(heading.own).unit
                                : heading.unitRow;
        const QStringList around =
            QStringList{splitLabel(heading.group).unit} + unitsInTitles(m_layout.titles);
        if (!told.isEmpty() && !suited(told)) {
            m_report.problems().error(m_place,
                                      Tr::tr("%1 cannot be measured in %2.").arg(m_binding.name(), told),
                                      Tr::tr("Correct --unit."), told);
            return false;
        }
        // A unit for the whole file is for columns that state none. Gallons state too little.
        const std::optional<Unit> ownUnit = suited(own);
        if (told.isEmpty() && ownUnit && !ownUnit->eitherGallon && suited(toldForAll) &&
            suited(toldForAll) != ownUnit) {
            m_report.problems().warn(
                m_place, Tr::tr("This column is headed %1, so it was not read as %2.").arg(own, toldForAll),
                Tr::tr("To overrule its heading, give --unit \"%1=%2\".").arg(m_binding.name(), toldForAll));
            adopt(own);
            return true;
        }
        for (const QString& text : QStringList{told, toldForAll, own}) {
            if (suited(text)) {
                adopt(text);
                return text == toldForAll;
            }
        }
        const auto stated =
            std::ranges::find_if(around, [this](const QString& text) { return suited(text).has_value(); });
        if (stated != around.end() && !parseUnit(own))
            adopt(*stated);
        else if (!own.isEmpty() && !meansMissing(own.toStdString()) && m_standard)
            doubt(own);
        return false;
    }

private:
    /// Billed use has no standard unit, and may be a volume or a rate.
    std::optional<Unit> suited(const QString& text) const {
        std::optional<Unit> unit = parseUnit(text);
        if (unit && !m_standard)
            return unit->dimension == Dimension::Volume || unit->dimension == Dimension::Flow ? unit
                                                                                              : std::nullopt;
        // With a row for each day, a volume is a day's.
        if (unit && m_daily && unit->dimension == Dimension::Volume)
            unit->dimension = Dimension::Flow;
        return unit && unit->dimension == m_standard->dimension ? unit : std::nullopt;
    }

    void adopt(const QString& text) {
        const Unit unit = suited(text).value_or(Unit());
        if (unit.eitherGallon) {
            askWhichGallon(text);
            return;
        }
        m_report.inferred().fields[m_binding.name()].unit = text;
        if (!m_standard) {
            m_binding.field.heading.title += " (" + text + ')';
            return;
        }
        m_binding.fileUnit = unit;
        m_binding.standardUnit = m_standard;
        if (unit != m_standard)
            m_report.problems().note(m_report.at(),
                                     Tr::tr("Values in %1 were converted to %2.").arg(text, m_standardText));
    }

    void askWhichGallon(const QString& text) {
        Question question{"unit", m_binding.name(),
                          Tr::tr("\"%1\" may be US or imperial gallons.").arg(text)};
        question.choices = {{m_binding.name() + "=US " + text, Tr::tr("US gallons")},
                            {m_binding.name() + "=UK " + text, Tr::tr("Imperial gallons")}};
        m_report.ask(m_place, question, text);
    }

    /// Brackets after a count are more often a remark than a unit.
    void doubt(const QString& text) {
        const QString why = Tr::tr("\"%1\" is not a known unit for this column.").arg(excerpt(text));
        const QString ignore = m_spare
                                   ? Tr::tr("If it holds something else, leave it out with --ignore \"%1\".")
                                         .arg(m_binding.label())
                                   : QString();
        if (m_standard && m_standard->dimension != Dimension::Count) {
            askForUnit(m_binding.name(), m_standard->dimension, why, m_place, m_report, ignore);
            return;
        }
        m_report.problems().warn(
            m_place, why,
            (Tr::tr("The numbers were taken as they stand; --unit scales them.") + ' ' + ignore).trimmed(),
            text);
    }

    Binding& m_binding;
    Report& m_report;
    const Layout& m_layout;
    QString m_standardText;
    std::optional<Unit> m_standard;
    bool m_daily;
    bool m_spare; ///< Taken only because it holds numbers.
    Place m_place;
};

/// "Rateable value (£000s)".
void scaleMoney(Binding& binding) {
    static const QRegularExpression thousands("^[£$€] ?('?000s?|k|thousands?)$");
    const Heading& heading = binding.sources.front();
    if (heading.unitRow.contains(thousands) || splitLabel(heading.own).unit.contains(thousands)) {
        binding.fileUnit = Unit{Dimension::Count, 1000};
        binding.standardUnit = Unit();
    }
}

} // namespace

QStringList unitsInTitles(const QStringList& titles) {
    static const QRegularExpression stated(R"((?:\bunits?\s*[:=]?|\bin)\s+([^;()]+?)\.?$|\(([^()]+)\))",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression scaled(R"(\bin (thousands|millions)\b)",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression unmistakable("[/%°³]|^(m3|'?000s|thousands|millions|.*litres|.*liters)$",
                                                 QRegularExpression::CaseInsensitiveOption);
    QStringList units;
    for (const QString& title : titles) {
        units << title;
        // What ends a title may as well be somebody's initials, so it must look like nothing but a unit.
        if (const QString last = title.section(QRegularExpression(" [-–] |[,:] "), -1);
            last.contains(unmistakable))
            units << last;
        for (const QRegularExpressionMatch& match : stated.globalMatch(title.left(400)))
            units << match.captured(1) + match.captured(2);
        units << scaled.match(title.left(400)).captured(1);
    }
    // Single letters in brackets point to footnotes.
    units.removeIf([](const QString& unit) { return unit.size() < 2; });
    return units;
}

void chooseUnits(std::vector<Binding>& bindings, const Layout& layout, const TableSchema& schema,
                 Report& report) {
    bool applied = false;
    for (Binding& binding : bindings) {
        const bool billedUse = schema.name == kinds::billing && binding.name() == "use";
        if (!binding.sources.empty() && (binding.field.quantity != Quantity::None || billedUse))
            applied |= UnitChooser(binding, schema, layout, report).choose();
        else if (!binding.sources.empty() && !binding.openType &&
                 binding.field.heading.type == ColumnType::Number)
            scaleMoney(binding);
    }
    const QString& forAll = report.options().all.unit;
    const bool anyOwn =
        std::ranges::any_of(report.options().fields, [](auto& each) { return !each.unit.isEmpty(); });
    if (!forAll.isEmpty() && !applied && !anyOwn) {
        report.problems().error(report.at(),
                                Tr::tr("No field of this table can be measured in %1.").arg(forAll),
                                schema.columns.empty() ? Tr::tr("Name its column too: --unit HEADING=UNIT.")
                                                       : Tr::tr("Correct --unit, or leave it out."),
                                forAll);
    }
}

void askForUnit(const QString& field, Dimension dimension, const QString& why, Place place, Report& report,
                const QString& otherwise) {
    Question question{"unit", field, why, {}, otherwise};
    for (const QString& unit : usualUnits(dimension))
        question.choices.push_back({field + '=' + unit, unit});
    report.ask(std::move(place), question);
}

} // namespace tapcast::io
