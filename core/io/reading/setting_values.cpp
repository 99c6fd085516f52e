#include "core/io/reading/setting_values.h"

#include "core/base/tr.h"
#include "core/io/reading/spelling_choice.h"
#include "core/project/catalogue.h"

#include <QRegularExpression>

namespace tapcast::io {
namespace {

/// uniform(0;0,02) and normal(sd=0,01).
QString withDecimalPoints(QString distribution) {
    static const QRegularExpression namedPart(R"((=\s*-?\d+),(\d+\s*[,)]))");
    if (distribution.contains(';'))
        return distribution.replace(',', '.').replace(';', ',');
    return distribution.count('=') == 1 && distribution.count(',') == 1
               ? distribution.replace(namedPart, "\\1.\\2")
               : distribution;
}

class ValueCleaner {
public:
    ValueCleaner(Table& settings, const Dialect& dialect, Report& report)
        : m_table(settings), m_report(report), m_catalogue(Project()), m_value(settings.indexOf("value")),
          m_inWorkbook(dialect.separator == 0) {}

    void clean() {
        Evidence evidence;
        for (qsizetype row = 0; row < m_table.rowCount(); ++row) {
            const std::string text = m_table.text(row, m_value).toStdString();
            const NumberReading reading = readNumber(text);
            if (kindOf(row) == SettingKind::Number && reading.isNumber() && !isStoredNumber(row))
                evidence.weigh(reading, {text}, m_table.place(row).row);
        }
        // No setting is large enough to be written with a point between its thousands.
        const Verdict mark =
            chooseDecimalMark(evidence, {}, m_report.optionsFor("value").decimal, true, false);
        if (mark.doubtful)
            askForDecimalMark(evidence, "value", "value", m_report);
        else if (evidence.showsDecimalMark())
            m_report.inferred().fields["value"].decimal = mark.value;
        for (qsizetype row = 0; row < m_table.rowCount(); ++row)
            m_table.set(row, m_value, cleaned(row, mark.value));
        noteYearReading(m_years, "value", m_report);
    }

private:
    const SettingSpec* specOf(qsizetype row) const {
        return m_catalogue.find(m_table.column("key").text(row));
    }

    /// Overlays and the settings of added components are all numbers.
    SettingKind kindOf(qsizetype row) const { return specOf(row) ? specOf(row)->kind : SettingKind::Number; }

    /// A workbook's number cells arrive here with a point, whatever its text cells have.
    bool isStoredNumber(qsizetype row) const {
        return m_inWorkbook && !m_table.text(row, m_value).contains(',');
    }

    QString cleaned(qsizetype row, DecimalMark mark) {
        const QString text = m_table.text(row, m_value);
        const SettingSpec* spec = specOf(row);
        const SettingKind kind = kindOf(row);
        if (kind != SettingKind::Name &&
            (text.toLower() == unsetWord || (spec && spec->isWord(text.toLower()))))
            return text.toLower();
        if (kind == SettingKind::Number)
            return cleanedNumber(row, isStoredNumber(row) ? DecimalMark::Point : mark);
        if (kind != SettingKind::Year && kind != SettingKind::Years)
            return text;
        static const QRegularExpression gap("[ ,;]+");
        const QStringList given = readYear(text) ? QStringList{text} : text.split(gap, Qt::SkipEmptyParts);
        QStringList years;
        for (const QString& year : given)
            years << cleanedYear(year, row);
        return years == given ? text : years.join(' ');
    }

    QString cleanedNumber(qsizetype row, DecimalMark mark) {
        QString text = m_table.text(row, m_value);
        const NumberReading reading = readNumber(text.toStdString());
        const double number = reading.with(mark);
        if (reading.isNumber() && isBlank(number)) {
            m_report.problems().error(
                m_table.place(row, "value"),
                Tr::tr("\"%1\" has another decimal mark than the rest of its column.").arg(text),
                Tr::tr("Write the whole column one way; --decimal says which."), text);
        }
        if (isBlank(number) || parseNumber(text) == number)
            return text;
        const bool inPercent = specOf(row) && specOf(row)->unit.contains('%');
        return formatNumber(reading.percent && !inPercent ? withoutNoise(number / 100) : number);
    }

    QString cleanedYear(const QString& text, qsizetype row) {
        const std::optional<YearReading> year = readYear(text);
        if (!year)
            return text;
        m_years.yearForms.at(static_cast<size_t>(year->form))
            .add({text.toStdString()}, m_table.place(row).row);
        const int start = year->start(m_report.options().yearIs);
        return year->form == YearForm::Bare && parseYear(text) == start ? text : formatYear(start);
    }

    Table& m_table;
    Report& m_report;
    Catalogue m_catalogue;
    int m_value;
    bool m_inWorkbook;
    Evidence m_years;
};

} // namespace

void cleanSettingValues(Table& settings, const Dialect& dialect, Report& report) {
    ValueCleaner(settings, dialect, report).clean();
    const int distribution = settings.indexOf("distribution");
    for (qsizetype row = 0; distribution >= 0 && row < settings.rowCount(); ++row)
        settings.set(row, distribution, withDecimalPoints(settings.text(row, distribution)));
}

void cleanLabValues(Table& labs, const Dialect& dialect, Report& report) {
    for (const int index : {labs.indexOf("value"), labs.indexOf("reference")}) {
        if (index < 0)
            continue;
        Table settings(labs.name(), {});
        settings.addColumn(labs.column("key"));
        settings.addColumn(labs.column(index));
        settings.setHeading(1, {"value"});
        settings.setOrigin(labs.origin());
        cleanSettingValues(settings, dialect, report);
        for (qsizetype row = 0; row < labs.rowCount(); ++row)
            labs.set(row, index, settings.text(row, 1));
    }
}

} // namespace tapcast::io
