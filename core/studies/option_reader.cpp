#include "core/studies/option_reader.h"

#include "core/base/number.h"
#include "core/base/tr.h"

namespace tapcast {

std::optional<double> OptionReader::number(const QString& name) {
    const std::optional<double> value = parseNumber(text(name));
    if (!value && !text(name).isEmpty())
        refuse(name, Tr::tr("Give a number."));
    return value;
}

std::optional<double> OptionReader::number(const QString& name, double lowest, double highest) {
    const std::optional<double> value = parseNumber(text(name));
    if (text(name).isEmpty() || (value && value >= lowest && value <= highest))
        return value;
    refuse(name, std::isinf(highest) ? Tr::tr("Give a number of %1 or more.").arg(lowest)
                                     : Tr::tr("Give a number from %1 to %2.").arg(lowest).arg(highest));
    return std::nullopt;
}

std::optional<int> OptionReader::whole(const QString& name, int lowest, int highest) {
    bool read = false;
    const int value = text(name).toInt(&read);
    if (read && value >= lowest && value <= highest)
        return value;
    if (!text(name).isEmpty())
        refuse(name, Tr::tr("Give a whole number from %1 to %2.").arg(lowest).arg(highest));
    return std::nullopt;
}

std::optional<QList<double>> OptionReader::risingNumbers(const QString& name) {
    if (text(name).isEmpty())
        return std::nullopt;
    QList<double> numbers;
    for (const QString& part : text(name).split(',')) {
        const std::optional<double> value = parseNumber(part.trimmed());
        if (!value || (!numbers.empty() && *value <= numbers.back())) {
            refuse(name, Tr::tr("Give rising numbers, with commas between them."));
            return std::nullopt;
        }
        numbers << *value;
    }
    return numbers;
}

int OptionReader::choice(const QString& name, const QStringList& choices) {
    const qsizetype index = text(name).isEmpty() ? 0 : choices.indexOf(text(name));
    if (index < 0)
        refuse(name, Tr::tr("Give one of: %1.").arg(choices.join(", ")));
    return static_cast<int>(std::max<qsizetype>(index, 0));
}

void OptionReader::refuse(const QString& name, const QString& remedy) {
    m_problems.error({}, Tr::tr("The option %1 cannot be \"%2\".").arg(name, text(name)), remedy);
}

} // namespace tapcast
