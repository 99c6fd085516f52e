#include "core/studies/regression/options.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace tapcast::regression {
namespace {

const QStringList modelOptionNames = {"formula", "filter", "reference",       "cluster",
                                      "gaps",    "erase",  "select",          "direction",
                                      "keep",    "basket", "not-forecastable"};

QString unquoted(const QString& text) {
    const bool quoted = text.size() > 1 && u"\"`"_qs.contains(text.front()) &&
                        text.indexOf(text.front(), 1) == text.size() - 1;
    return quoted ? text.sliced(1, text.size() - 2) : text;
}

QStringList namesIn(const QString& text, QChar separator = ',') {
    QStringList names;
    for (const QString& part : splitList(text, separator))
        names << unquoted(part);
    return names;
}

class OptionReader {
public:
    OptionReader(const OptionTexts& texts, Problems& problems) : m_texts(texts), m_problems(problems) {}

    QString text(const QString& name, const QString& otherwise = {}) const {
        return m_texts.value(name).trimmed().isEmpty() ? otherwise : m_texts.value(name).trimmed();
    }

    void refuse(const QString& name, const QString& given, const QString& wanted) {
        m_problems.error({.key = name}, Tr::tr("--%1 cannot be \"%2\".").arg(name, given),
                         Tr::tr("It takes %1.").arg(wanted), given);
    }

    template <class Choice>
    Choice choice(const QString& name, const QString& given, const QStringList& words) {
        const qsizetype place = given.isEmpty() ? 0 : words.indexOf(given.toLower());
        if (place < 0)
            refuse(name, given, Tr::tr("one of %1").arg(words.join(", ")));
        return static_cast<Choice>(std::max<qsizetype>(place, 0));
    }

    double number(const QString& name, double otherwise, double lowest, double highest, bool whole = false) {
        const std::optional<double> value = text(name).isEmpty() ? otherwise : parseNumber(text(name));
        if (value && *value >= lowest && *value <= highest && (!whole || *value == std::floor(*value)))
            return *value;
        refuse(name, text(name),
               (whole ? Tr::tr("a whole number from %1 to %2") : Tr::tr("a number from %1 to %2"))
                   .arg(formatRounded(lowest, 0), formatRounded(highest, 0)));
        return otherwise;
    }

    /// A value is left as it was typed, for its reader to split further.
    QList<std::pair<QString, QString>> pairs(const QString& name, const QString& form) {
        QList<std::pair<QString, QString>> all;
        for (const QString& item : splitList(text(name))) {
            if (const auto pair = splitPair(item); !pair.second.isEmpty())
                all << pair;
            else
                refuse(name, item, form);
        }
        return all;
    }

private:
    const OptionTexts& m_texts;
    Problems& m_problems;
};

GapOptions gapOptions(OptionReader& read) {
    GapOptions gaps;
    for (const auto& [column, how] :
         read.pairs("gaps", Tr::tr("COLUMN=METHOD, such as rateable_value=mean:type"))) {
        Fill fill{column, read.choice<FillMethod>("gaps", how.section(':', 0, 0), fillWords),
                  unquoted(how.section(':', 1))};
        if (!fill.group.isEmpty() && fill.method != FillMethod::Mean)
            read.refuse("gaps", how, Tr::tr("a group only after mean"));
        gaps.fills.push_back(fill);
    }
    static const QRegularExpression erasure(R"(^(.+?)\s+if\s+(.+)$)");
    for (const QString& item : splitList(read.text("erase"))) {
        if (const QRegularExpressionMatch match = erasure.match(item); match.hasMatch())
            gaps.erasures.push_back({unquoted(match.captured(1)), match.captured(2)});
        else
            read.refuse("erase", item, Tr::tr("COLUMN if TEST, such as showers if showers == 0"));
    }
    Roles& roles = gaps.roles;
    for (const auto& [name, role] : {std::pair("property", &roles.property),
                                     {"year", &roles.year},
                                     {"zone", &roles.zone},
                                     {"status", &roles.status},
                                     {"summer", &roles.summer},
                                     {"winter", &roles.winter}})
        *role = read.text(name + u"-column"_qs, *role);
    return gaps;
}

ModelOptions modelOptions(OptionReader& read) {
    ModelOptions model{.formula = read.text("formula"),
                       .filter = read.text("filter"),
                       .cluster = read.text("cluster"),
                       .notForecastable = namesIn(read.text("not-forecastable")),
                       .gaps = gapOptions(read)};
    for (const auto& [category, level] : read.pairs("reference", Tr::tr("CATEGORY=LEVEL")))
        model.references[category] = level;
    model.selection = {read.choice<Criterion>("select", read.text("select"), {"none", "aic", "bic"}),
                       read.choice<Direction>("direction",
                                              read.text("direction") == "both" ? "" : read.text("direction"),
                                              {"stepwise", "forward", "backward"}),
                       namesIn(read.text("keep"))};
    for (const auto& [name, members] : read.pairs("basket", Tr::tr("NAME=TERM+TERM…")))
        model.selection.baskets.push_back({name, namesIn(members, '+')});
    return model;
}

QList<double> fractionsOf(OptionReader& read, const QList<double>& otherwise) {
    QList<double> fractions;
    for (const QString& item : splitList(read.text("fraction"))) {
        if (const double fraction = parseNumber(item).value_or(0); fraction > 0 && fraction <= 1)
            fractions << fraction;
        else
            read.refuse("fraction", item, Tr::tr("a share of the rows, above 0 and at most 1"));
    }
    return fractions.isEmpty() ? otherwise : fractions;
}

bool holdsKeptFits(const Table& fits) {
    return columnNames(fits) == QStringList{"fit", "option", "value"} && fits.column(0).isText();
}

} // namespace

StudyOptions readOptions(const OptionTexts& texts, Problems& problems) {
    OptionReader read(texts, problems);
    StudyOptions options{.daily = read.text("daily") == "1", .model = modelOptions(read)};
    if (const QString flags = read.text("drop-flags"); !flags.isEmpty())
        options.prepare.dropFlags = flags == "none" ? QStringList() : namesIn(flags);
    options.prepare.fewestDays = static_cast<int>(read.number("min-days", 1, 1, 366, true));
    options.prepare.yearStartMonth = static_cast<int>(read.number("year-start-month", 4, 1, 12, true));
    options.compared = splitList(read.text("compare"));
    options.sampling.samples =
        static_cast<int>(read.number("resample", options.sampling.samples, 2, 1e6, true));
    options.sampling.seed = static_cast<std::uint64_t>(read.number("seed", 1, 0, 9e15, true));
    options.model.gaps.seed = options.sampling.seed;
    options.fractions = fractionsOf(read, options.fractions);
    options.trainYears = namesIn(read.text("train-years"));
    for (const auto& [term, driver] : read.pairs("driver", Tr::tr("TERM=DRIVER")))
        options.driverNames[term] = driver;
    options.meter.form =
        read.choice<MeterForm>("meter-coefficient", read.text("meter-coefficient"), meterFormWords);
    options.meter.slope = read.number("meter-slope", options.meter.slope, -1000, 1000);
    options.meter.losses = read.number("meter-losses", options.meter.losses, 1, 1000);
    return options;
}

QStringList splitList(const QString& text, QChar separator) {
    QStringList parts = {QString()};
    QChar quote;
    int depth = 0;
    for (const QChar letter : text) {
        if (letter == separator && depth <= 0 && quote.isNull()) {
            parts << QString();
            continue;
        }
        parts.back() += letter;
        if (!quote.isNull())
            quote = letter == quote ? QChar() : quote;
        else if (letter == '"' || letter == '`')
            quote = letter;
        else
            depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
    }
    for (QString& part : parts)
        part = part.trimmed();
    parts.removeAll(QString());
    return parts;
}

std::pair<QString, QString> splitPair(const QString& text) {
    const QStringList parts = splitList(text, '=');
    return {unquoted(parts.value(0)), unquoted(parts.mid(1).join('='))};
}

QString listItem(const QString& text) {
    static const QRegularExpression parting("[,=+()`]");
    return text.contains(parting) && !text.contains('"') ? '"' + text + '"' : text;
}

QStringList keptFitNames(const Table& fits) {
    return holdsKeptFits(fits) ? fits.column(0).distinct() : QStringList();
}

OptionTexts withKeptFit(OptionTexts current, const Table& fits, const QString& name) {
    for (const QString& option : modelOptionNames)
        current.remove(option);
    for (qsizetype row = 0; holdsKeptFits(fits) && row < fits.rowCount(); ++row) {
        if (fits.text(row, 0) == name)
            current[fits.text(row, 1)] = fits.text(row, 2);
    }
    return current;
}

Table keepingFit(const Table& fits, const QString& name, const OptionTexts& options) {
    Table kept(keptFitsName, {textHeading("fit", Tr::tr("Fit")), textHeading("option", Tr::tr("Option")),
                              textHeading("value", Tr::tr("Value"))});
    if (holdsKeptFits(fits))
        kept.appendRows(fits.filtered([&](qsizetype row) { return fits.text(row, 0) != name; }));
    for (const QString& option : modelOptionNames) {
        if (!options.value(option).isEmpty())
            kept.appendRow({name, option, options[option]});
    }
    return kept;
}

} // namespace tapcast::regression
