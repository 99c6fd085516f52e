#include "core/review/explain/step.h"

#include "core/base/tr.h"
#include "core/base/units.h"

#include <QRegularExpression>

namespace tapcast {
namespace {

/// In one pass, since a part's name may hold braces of its own.
QString filledPattern(const Step& step, const std::function<QString(const Step&)>& textOf) {
    static const QRegularExpression slot(R"(\{(\d+)\})");
    QString text;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : slot.globalMatch(step.pattern)) {
        text += step.pattern.mid(copied, match.capturedStart() - copied) +
                textOf(step.parts.at(match.captured(1).toInt()));
        copied = match.capturedEnd();
    }
    return text + step.pattern.mid(copied);
}

QString joinedSlots(size_t count, const QString& sign) {
    QStringList marks;
    for (size_t index = 0; index < count; ++index)
        marks << QString("{%1}").arg(index);
    return marks.join(sign);
}

void appendSteps(Table& table, const Step& step, const QString& partOf, int level, int depth) {
    for (size_t index = 0; level < depth && index < step.parts.size(); ++index)
        appendSteps(table, step.parts[index], step.label, level + 1, depth);
    table.appendRow({static_cast<double>(level), partOf, step.label, step.value, step.unit, step.formula(),
                     step.working(workingNumber)});
}

} // namespace

QString Step::formula() const {
    const QString text = filledPattern(*this, [](const Step& part) { return part.label; });
    return text.isEmpty() || origin.isEmpty() ? text + origin : text + " (" + origin + ')';
}

QString Step::working(const std::function<QString(double)>& format) const {
    return filledPattern(*this, [&format](const Step& part) {
        return part.value < 0 ? '(' + format(part.value) + ')' : format(part.value);
    });
}

Step givenStep(const QString& label, double value, const QString& unit, const QString& origin,
               const Place& place) {
    return {label, value, unit, {}, {}, origin, place};
}

Step sumStep(const QString& label, const QString& unit, std::vector<Step> parts) {
    double sum = 0;
    for (const Step& part : parts)
        sum += part.value;
    return {label, sum, unit, joinedSlots(parts.size(), " + "), std::move(parts)};
}

Step productStep(const QString& label, const QString& unit, std::vector<Step> parts) {
    if (parts.size() == 1) {
        parts.front().label = label;
        return parts.front();
    }
    double product = 1;
    for (const Step& part : parts)
        product *= part.value;
    return {label, product, unit, joinedSlots(parts.size(), " × "), std::move(parts)};
}

Step megalitresStep(const QString& label, Step count, Step litres) {
    const double flow = count.value * litres.value / litresPerMegalitre;
    return {label, flow, Tr::tr("Ml/d"), "{0} × {1} ÷ 1000000", {std::move(count), std::move(litres)}};
}

Step ratioStep(const QString& label, const QString& unit, Step over, Step under) {
    const double ratio = over.value / under.value;
    return {label, ratio, unit, "{0} ÷ {1}", {std::move(over), std::move(under)}};
}

QString workingNumber(double value) {
    return std::abs(value) >= 1e6 ? formatRounded(value, 0) : QString::number(value, 'g', 7);
}

Table stepsTable(const Step& root, int depth) {
    Table table("explain", {{"level", ColumnType::Number, Tr::tr("Level"), 0},
                            {"part_of", ColumnType::Text, Tr::tr("Part of")},
                            {"step", ColumnType::Text, Tr::tr("Step")},
                            {"value", ColumnType::Number, Tr::tr("Value")},
                            {"unit", ColumnType::Text, Tr::tr("Unit")},
                            {"formula", ColumnType::Text, Tr::tr("Formula or source")},
                            {"working", ColumnType::Text, Tr::tr("Working")}});
    appendSteps(table, root, {}, 0, depth);
    return table;
}

} // namespace tapcast
