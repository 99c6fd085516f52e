#include "ui/display.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace tapcast {
namespace {

QLocale groupingLocale() {
    QLocale locale =
        QLocale().language() == QLocale::C ? QLocale(QLocale::English, QLocale::UnitedKingdom) : QLocale();
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale;
}

} // namespace

QString displayNumber(double number, int decimals) {
    if (isBlank(number))
        return {};
    if (decimals < 0) {
        const QString plain =
            formatNumber(QString::number(number, 'g', decimals == fiveDigits ? 5 : 10).toDouble());
        if (plain.contains('e'))
            return groupingLocale().toString(number, 'g', 6);
        decimals = static_cast<int>(plain.section('.', 1).size());
    }
    return groupingLocale().toString(formatRounded(number, decimals).toDouble(), 'f', decimals);
}

QString displayChange(double change, int decimals) {
    const double rounded = formatRounded(change, decimals).toDouble();
    return (rounded > 0 ? "+" : rounded < 0 ? "−" : "") + displayNumber(std::abs(change), decimals);
}

QString displayCell(const Table& table, qsizetype row, int column) {
    const Column& values = table.column(column);
    return values.type() == ColumnType::Number ? displayNumber(values.number(row), values.heading().decimals)
                                               : table.text(row, column);
}

QString editableNumber(double number) {
    return formatNumber(number).replace('.', QLocale().decimalPoint());
}

QString editableCell(const Table& table, qsizetype row, int column) {
    const Column& values = table.column(column);
    return values.type() == ColumnType::Number ? editableNumber(values.number(row)) : table.text(row, column);
}

std::optional<double> typedNumber(QString text, bool percentIsFraction) {
    text = text.trimmed().replace(u'−', '-');
    const bool percent = percentIsFraction && text.endsWith('%');
    if (percent)
        text = text.chopped(1).trimmed();
    const QLocale locale = groupingLocale();
    const QString mark = "[\\s" + QRegularExpression::escape(locale.groupSeparator()) + ']';
    const QString point = QRegularExpression::escape(locale.decimalPoint());
    if (QRegularExpression("^[+-]?[1-9]\\d{0,2}(" + mark + "\\d{3})+(" + point + "\\d*)?$")
            .match(text)
            .hasMatch())
        text.remove(QRegularExpression(mark));
    text.replace(locale.decimalPoint(), ".");
    // Shifting the exponent keeps 0.07 exact, where 7 / 100 would not be.
    return parseNumber(percent ? text + "e-2" : text);
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&");
}

} // namespace tapcast
