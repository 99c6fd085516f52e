#include "core/io/read_options.h"

#include "core/base/tr.h"
#include "core/base/unit_conversion.h"

#include <QUrl>

namespace tapcast {
namespace {

/// The words for an option's values. The first for each value is the one that is written.
template <typename Value>
using Words = std::vector<std::pair<QString, Value>>;

const Words<DecimalMark> markWords = {
    {"point", DecimalMark::Point}, {"comma", DecimalMark::Comma}, {"dot", DecimalMark::Point},
    {".", DecimalMark::Point},     {",", DecimalMark::Comma},
};
const Words<DateOrder> orderWords = {
    {"dmy", DateOrder::DayFirst},
    {"mdy", DateOrder::MonthFirst},
    {"day-first", DateOrder::DayFirst},
    {"month-first", DateOrder::MonthFirst},
};
const Words<YearIs> yearWords = {{"start", YearIs::Start}, {"end", YearIs::End}};
const Words<bool> directionWords = {{"across", true}, {"down", false}};
const Words<char> separatorWords = {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"bar", '|'},
                                    {"space", ' '}, {",", ','},         {";", ';'},    {"|", '|'}};
const Words<ColumnType> typeWords = {{"text", ColumnType::Text},
                                     {"number", ColumnType::Number},
                                     {"year", ColumnType::Year},
                                     {"date", ColumnType::Date},
                                     {"time", ColumnType::Time}};

template <typename Value>
QString choose(std::optional<Value>& target, const Words<Value>& words, const QString& given) {
    QStringList choices;
    QList<Value> listed;
    for (const auto& [word, value] : words) {
        if (word.compare(given.trimmed(), Qt::CaseInsensitive) == 0) {
            target = value;
            return {};
        }
        if (!listed.contains(value))
            choices << word;
        listed << value;
    }
    return Tr::tr("\"%1\" is not one of: %2.").arg(given, choices.join(", "));
}

template <typename Value>
QString wordFor(const std::optional<Value>& value, const Words<Value>& words) {
    const auto found = std::ranges::find_if(words, [&](const auto& each) { return each.second == value; });
    return found == words.end() ? QString() : found->first;
}

QString setForField(FieldOptions& field, const QString& option, const QString& value) {
    if (option == "decimal")
        return choose(field.decimal, markWords, value);
    if (option == "date-order")
        return choose(field.dateOrder, orderWords, value);
    if (option == "type")
        return choose(field.type, typeWords, value);
    if (option == "unit" && !parseUnit(value))
        return Tr::tr("\"%1\" is not a known unit. Examples: Ml/d, m3/d, m3/h, l/s, ccf, 000s.").arg(value);
    if (option == "column")
        field.heading = value;
    else
        (option == "unit" ? field.unit : field.fill) = value;
    return {};
}

} // namespace

QString ReadOptions::set(const QString& option, const QString& value) {
    const bool needsField = option == "column" || option == "fill" || option == "type";
    if (needsField || option == "unit" || option == "decimal" || option == "date-order") {
        const bool freeText = option == "column" || option == "fill";
        const qsizetype equals = freeText ? value.indexOf('=') : value.lastIndexOf('=');
        if (equals > 0)
            return setForField(fields[value.left(equals).trimmed()], option, value.mid(equals + 1));
        return needsField ? Tr::tr("\"%1\" needs a field's name and = before it.").arg(value)
                          : setForField(all, option, value);
    }
    if (option == "separator")
        return choose(separator, separatorWords, value);
    if (option == "year-is")
        return choose(yearIs, yearWords, value);
    if (option == "years")
        return choose(yearsAcross, directionWords, value);
    if (option == "header-row") {
        bool whole = false;
        const int row = value.toInt(&whole);
        if (!whole || row < 0)
            return Tr::tr("\"%1\" is not a row number.").arg(value);
        headerRow = row;
    } else if (option == "sheet") {
        sheet = value;
    } else if (option == "encoding") {
        encoding = value;
    } else if (option == "values") {
        values = value;
    } else if (option == "ignore") {
        ignored << value;
    } else {
        return Tr::tr("\"%1\" is not a reading option.").arg(option);
    }
    return {};
}

QString ReadOptions::toText() const {
    QString text;
    const auto line = [&text](const QString& option, const QString& value, const QString& prefix = {}) {
        if (!value.isEmpty())
            text += option + ' ' + QString(prefix + value).replace('%', "%25").replace('\n', "%0A") + '\n';
    };
    const auto fieldLines = [&line](const FieldOptions& field, const QString& prefix) {
        if (field.heading)
            line("column", prefix + *field.heading);
        line("fill", field.fill, prefix);
        line("unit", field.unit, prefix);
        line("decimal", wordFor(field.decimal, markWords), prefix);
        line("date-order", wordFor(field.dateOrder, orderWords), prefix);
        line("type", wordFor(field.type, typeWords), prefix);
    };
    line("sheet", sheet);
    line("encoding", encoding);
    line("separator", wordFor(separator, separatorWords));
    line("header-row", headerRow ? QString::number(*headerRow) : QString());
    line("years", wordFor(yearsAcross, directionWords));
    line("values", values);
    line("year-is", wordFor(yearIs, yearWords));
    for (const QString& heading : ignored)
        line("ignore", heading);
    fieldLines(all, {});
    for (auto field = fields.begin(); field != fields.end(); ++field)
        fieldLines(*field, field.key() + '=');
    return text;
}

std::optional<ReadOptions> ReadOptions::fromText(const QString& text) {
    ReadOptions options;
    for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
        const QString value = QUrl::fromPercentEncoding(line.section(' ', 1).toUtf8());
        if (!options.set(line.section(' ', 0, 0), value).isEmpty())
            return std::nullopt;
    }
    return options;
}

std::vector<OptionHelp> readOptionHelp() {
    return {
        {"sheet", "NAME", Tr::tr("The sheet to read.")},
        {"column", "FIELD=HEADING", Tr::tr("The heading that a field comes from; #3 is the third column.")},
        {"fill", "FIELD=VALUE", Tr::tr("One value for a field that the file has no column for.")},
        {"ignore", "HEADING", Tr::tr("A column to leave out.")},
        {"unit", "[FIELD=]UNIT", Tr::tr("The unit that the file's numbers are in, such as m3/d or 000s.")},
        {"decimal", "[FIELD=]point|comma", Tr::tr("The decimal mark.")},
        {"date-order", "[FIELD=]dmy|mdy", Tr::tr("Whether the day or the month comes first.")},
        {"year-is", "start|end", Tr::tr("Whether 2022 means 2022-23 (start) or 2021-22 (end).")},
        {"encoding", "NAME", Tr::tr("The text encoding, such as UTF-8 or windows-1252.")},
        {"separator", "NAME", Tr::tr("What parts the cells: comma, semicolon, tab, bar or space.")},
        {"header-row", "N", Tr::tr("The row that holds the headings; 0 if none does.")},
        {"years", "across|down", Tr::tr("Whether years head the columns or fill one.")},
        {"values", "FIELD", Tr::tr("What the numbers under years across are.")},
        {"type", "FIELD=TYPE", Tr::tr("For tables of any columns: text, number, year, date or time.")},
    };
}

} // namespace tapcast
