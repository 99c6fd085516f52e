#include "core/base/unit_conversion.h"

#include "core/base/number.h"

#include <QHash>
#include <QRegularExpression>

namespace tapcast {

namespace {

constexpr double usGallon = 3.785411784;
constexpr double imperialGallon = 4.54609;
constexpr double cubicFoot = 28.316846592;

using UnitNames = QHash<QString, Unit>;

void name(UnitNames& names, const QString& spellings, Unit unit) {
    for (const QString& spelling : spellings.split(' '))
        names.insert(spelling, unit);
}

void nameVolumes(UnitNames& names) {
    const auto volume = [&names](const QString& spellings, double litres, bool eitherGallon = false) {
        name(names, spellings, {Dimension::Volume, litres, 0, eitherGallon});
    };
    volume("l litre litres liter liters ltr", 1);
    volume("m3 kl kilolitres kiloliters cubicmetres cubicmeters", 1e3);
    volume("ml megalitre megalitres megaliters tcm", litresPerMegalitre);
    volume("gl gigalitres hm3 mcm mm3", 1e9);
    volume("ft3 cf cubicfeet", cubicFoot);
    volume("ccf hcf", 100 * cubicFoot);
    volume("af acrefeet acreft", 43560 * cubicFoot);
    volume("kgal", 1e3 * usGallon);
    volume("gal gallon gallons", usGallon, true);
    volume("mg mgal", 1e6 * usGallon, true);
}

const UnitNames& simpleUnits() {
    static const UnitNames all = [] {
        UnitNames names;
        nameVolumes(names);
        name(names, "1 units nr no number count persons people households homes properties dwellings", {});
        name(names, "00s hundreds", {Dimension::Count, 100});
        name(names, "000 000s 1000 1000s x1000 k thousand thousands", {Dimension::Count, 1e3});
        name(names, "mn million millions", {Dimension::Count, 1e6});
        name(names, "fraction", {Dimension::Ratio});
        name(names, "% pct percent percentage", {Dimension::Ratio, 0.01});
        name(names, "c degc celsius", {Dimension::Temperature});
        name(names, "f degf fahrenheit", {Dimension::Temperature, 5.0 / 9, -32});
        name(names, "kelvin", {Dimension::Temperature, 1, -273.15});
        name(names, "mm millimetres mm/month", {Dimension::Depth});
        name(names, "mm/d mm/day", {.dimension = Dimension::Depth, .perDay = true});
        name(names, "cm", {Dimension::Depth, 10});
        name(names, "in inch inches", {Dimension::Depth, 25.4});
        name(names, "h hr hrs hour hours", {Dimension::Duration});
        name(names, "min mins minute minutes", {Dimension::Duration, 1.0 / 60});
        name(names, "s sec second seconds", {Dimension::Duration, 1.0 / 3600});
        name(names, "d day days", {Dimension::Duration, 24});
        name(names, "a y yr year annum", {Dimension::Duration, 24 * 365.25});
        return names;
    }();
    return all;
}

/// Lower case without spaces or ornament, and with a stroke for "per".
QString plainSpelling(const QString& text) {
    static const QRegularExpression per("[ _]per[ _](?!cent)");
    static const QRegularExpression ornament("^in |degrees?|[\\s_.,'’^°º()\\[\\]-]");
    QString plain = text.normalized(QString::NormalizationForm_KC).toLower().trimmed();
    return plain.replace(per, "/").remove(ornament);
}

/// A simple unit, perhaps after a multiple: "thousand m3".
std::optional<Unit> scaledUnit(const QString& plain) {
    if (simpleUnits().contains(plain))
        return simpleUnits()[plain];
    static const QRegularExpression multiple("^(thousand|1?000|million)s?(?:of)?(.+)$");
    const QRegularExpressionMatch match = multiple.match(plain);
    if (!match.hasMatch() || !simpleUnits().contains(match.captured(2)))
        return std::nullopt;
    Unit unit = simpleUnits()[match.captured(2)];
    unit.size *= simpleUnits()[match.captured(1)].size;
    return unit;
}

std::optional<Unit> unitOrRate(QString plain) {
    static const QHash<QString, QString> shortForms = {
        {"mld", "ml/d"},  {"tcmd", "ml/d"}, {"m3d", "m3/d"},    {"m3h", "m3/h"},    {"m3s", "m3/s"},
        {"lps", "l/s"},   {"ls", "l/s"},    {"lpd", "l/d"},     {"cumecs", "m3/s"}, {"cfs", "cf/s"},
        {"gpd", "gal/d"}, {"mgd", "mg/d"},  {"gpm", "gal/min"}, {"m3day", "m3/d"},  {"mlday", "ml/d"}};
    plain = shortForms.value(plain, plain);
    if (const std::optional<Unit> simple = scaledUnit(plain))
        return simple;
    const std::optional<Unit> volume = scaledUnit(plain.section('/', 0, 0));
    const std::optional<Unit> period = scaledUnit(plain.section('/', 1));
    if (!volume || !period || volume->dimension != Dimension::Volume ||
        period->dimension != Dimension::Duration)
        return std::nullopt;
    return Unit{Dimension::Flow, volume->size * (24 / period->size), 0, volume->eitherGallon};
}

} // namespace

std::optional<Unit> parseUnit(const QString& text) {
    constexpr int longestUnit = 40;
    if (text.isEmpty() || text.size() > longestUnit)
        return std::nullopt;
    static const QRegularExpression country(
        "(us|uk|imperial|imp)(?=(?:thousand|million|1?000)?s?(?:gal|mg|gp))");
    QString plain = plainSpelling(text);
    const QString whose = country.match(plain).captured();
    std::optional<Unit> unit = unitOrRate(plain.remove(country));
    if (unit && unit->eitherGallon && !whose.isEmpty()) {
        unit->size *= whose == "us" ? 1 : imperialGallon / usGallon;
        unit->eitherGallon = false;
    }
    return unit;
}

QString standardUnit(Quantity quantity) {
    switch (quantity) {
    case Quantity::Count:
        return "units";
    case Quantity::Flow:
        return "Ml/d";
    case Quantity::Fraction:
        return "fraction";
    case Quantity::Percent:
        return "%";
    case Quantity::Temperature:
        return "°C";
    case Quantity::Depth:
        return "mm";
    case Quantity::Hours:
        return "hours";
    case Quantity::None:
        break;
    }
    return {};
}

QStringList usualUnits(Dimension dimension) {
    switch (dimension) {
    case Dimension::Count:
        return {"units", "000s", "millions"};
    case Dimension::Volume:
        return {"m3", "litres", "Ml", "US gal", "UK gal", "kgal", "ccf"};
    case Dimension::Flow:
        return {"Ml/d", "m3/d", "m3/h", "l/s", "l/d", "Ml/year", "US gal/d", "UK gal/d", "US mgd", "UK mgd"};
    case Dimension::Ratio:
        return {"fraction", "%"};
    case Dimension::Temperature:
        return {"°C", "°F", "kelvin"};
    case Dimension::Depth:
        return {"mm", "cm", "inches"};
    case Dimension::Duration:
        break;
    }
    return {"hours", "minutes", "seconds"};
}

double convertUnit(double value, const Unit& from, const Unit& to) {
    return withoutNoise((value + from.shift) * from.size / to.size - to.shift);
}

} // namespace tapcast
