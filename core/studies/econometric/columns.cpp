#include "core/studies/econometric/columns.h"

#include "core/base/period.h"
#include "core/base/plain_word.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/base/unit_conversion.h"

#include <QRegularExpression>

namespace tapcast::econometric {
namespace {

constexpr qint64 julianDayOf1970 = 2440588;

const QStringList volumeUnits = {"m3", "kl", "litres", "ml", "usgal", "ukgal", "ccf"};

double dateFromDigits(double number) {
    if (!(number >= 1e5 && number < 1e8) || number != std::floor(number))
        return blank;
    const auto digits = static_cast<int>(number);
    const bool month = digits < 1'000'000;
    const QDate date = month ? QDate(digits / 100, digits % 100, 1)
                             : QDate(digits / 10000, digits / 100 % 100, digits % 100);
    return date.isValid() ? Period{date, month}.toNumber() : blank;
}

/// Each cell's value, by `ofText` once for each distinct text. Nothing at the first that has none.
template <class OfText, class OfNumber>
std::optional<QList<double>> converted(const Table& table, const Column& column, const OfText& ofText,
                                       const OfNumber& ofNumber, Problem objection, Problems& problems) {
    std::vector<double> byCode;
    byCode.reserve(column.levels().size());
    for (const QString& level : column.levels())
        byCode.push_back(ofText(level));
    QList<double> values(column.size());
    for (qsizetype row = 0; row < column.size(); ++row) {
        values[row] = column.isText() ? byCode[column.code(row)] : ofNumber(column.number(row));
        if (isBlank(values[row]) && !column.isBlank(row)) {
            objection.place = table.place(row, column.name());
            objection.value = table.text(row, table.indexOf(column.name()));
            objection.message = objection.message.arg(objection.value);
            problems.add(std::move(objection));
            return std::nullopt;
        }
    }
    return values;
}

} // namespace

int dayOf(QDate date) {
    return static_cast<int>(date.toJulianDay() - julianDayOf1970);
}

QDate dateOf(int day) {
    return QDate::fromJulianDay(day + julianDayOf1970);
}

int monthOf(int day) {
    int year = 0;
    int month = 0;
    dateOf(day).getDate(&year, &month, nullptr);
    return 12 * year + month - 1;
}

int firstDayOfMonth(int month) {
    return dayOf(QDate(month / 12, month % 12 + 1, 1));
}

double monthCell(int month) {
    return Period{dateOf(firstDayOfMonth(month)), true}.toNumber();
}

const Column* columnOf(const Table& table, const Wanted& wanted, Problems& problems) {
    const bool named = !wanted.chosen.isEmpty();
    const int exact = named ? table.indexOf(wanted.chosen) : -1;
    const int index =
        exact >= 0 ? exact : Field(table, named ? QStringList{wanted.chosen} : wanted.usual).index();
    if (index >= 0) {
        warnOfCaseTwins(table.column(index).levels(), table.place(), problems);
        return &table.column(index);
    }
    if (named)
        problems.error(table.place(), Tr::tr("There is no column \"%1\".").arg(wanted.chosen),
                       suggest(wanted.chosen, regression::columnNames(table)), wanted.chosen);
    else if (!wanted.optional)
        problems.error(table.place(),
                       Tr::tr("The %1 table has no column \"%2\".").arg(table.name(), wanted.usual.front()),
                       wanted.option.isEmpty()
                           ? Tr::tr("Give one of its columns that heading.")
                           : Tr::tr("Give one of its columns that heading, or name it in the option %1.")
                                 .arg(wanted.option));
    return nullptr;
}

std::optional<QList<double>> numbersOf(const Table& table, const Column& column, Problems& problems) {
    if (!column.isText())
        return column.numbers();
    return converted(
        table, column, [](const QString& text) { return parseNumber(text).value_or(blank); }, std::identity(),
        {.message = Tr::tr("\"%1\" is not a number."),
         .remedy = Tr::tr("Correct it, or leave the cell blank.")},
        problems);
}

std::optional<QList<double>> datesOf(const Table& table, const Column& column, Problems& problems) {
    const double first = dayOf(QDate(earliestYear, 1, 1));
    const double last = dayOf(QDate(latestYear, 1, 1));
    const auto likely = [=](double day) { return day >= first && day < last ? day : blank; };
    const auto ofText = [&](const QString& text) {
        const std::optional<Period> period = Period::fromText(text);
        return period ? likely(period->toNumber()) : blank;
    };
    const auto ofNumber = [&, type = column.type()](double number) {
        return likely(type == ColumnType::Date   ? number
                      : type == ColumnType::Time ? std::floor(number / 86400)
                                                 : dateFromDigits(number));
    };
    return converted(table, column, ofText, ofNumber,
                     {.message = Tr::tr("\"%1\" is not a date."),
                      .remedy = Tr::tr("Write it like 2024-01-31, or a month like 2024-01.")},
                     problems);
}

Groups groupsOr(const Table& table, const Column* column, const QString& otherwise) {
    Groups groups =
        column ? regression::groupsOf(table, *column) : Groups{{}, std::vector<int>(table.rowCount(), -1)};
    if (std::ranges::find(groups.ofRow, -1) == groups.ofRow.end())
        return groups;
    if (!groups.names.contains(otherwise))
        groups.names << otherwise;
    std::ranges::replace(groups.ofRow, -1, static_cast<int>(groups.names.indexOf(otherwise)));
    return groups;
}

QStringList listedIn(const QString& text) {
    static const QRegularExpression comma(R"(,(?![^(]*\)))");
    QStringList parts;
    for (const QString& part : text.split(comma)) {
        if (!part.trimmed().isEmpty())
            parts << part.trimmed();
    }
    return parts;
}

StudyOption volumeUnitOption() {
    return {
        "volume-unit",
        "UNIT",
        Tr::tr("Unit of volume"),
        {},
        Tr::tr("One of %1; ml is megalitres. Needed unless the heading gives it in brackets, or it is m3.")
            .arg(volumeUnits.join(", ")),
        volumeUnits};
}

double litresPerUnit(const Table& table, const Column& volume, const QString& chosen, Problems& problems) {
    QString unit = chosen.isEmpty() ? unitOf(volume) : chosen;
    for (const Column& column : table.columns()) {
        const QString heading = plainWord(column.name());
        if (unit.isEmpty() && column.isText() && (heading == u"unit" || heading == u"units") &&
            parseUnit(column.distinct().value(0)))
            unit = column.distinct().front();
    }
    if (const std::optional<Unit> known = parseUnit(unit);
        known && known->dimension == Dimension::Volume && !known->eitherGallon)
        return known->size;
    const Place place = regression::placeOf(table, volume.name());
    const QString remedy = Tr::tr("Set the option volume-unit to one of: %1.").arg(volumeUnits.join(", "));
    if (!unit.isEmpty() || volume.name().contains(u"gal", Qt::CaseInsensitive))
        problems.error(place, Tr::tr("The unit of \"%1\" is not clear.").arg(volume.name()), remedy);
    else
        problems.note(place, Tr::tr("Volumes are taken to be in cubic metres."), remedy);
    return 1000;
}

} // namespace tapcast::econometric
