#include "core/io/reading/report.h"

#include "core/base/tr.h"
#include "core/io/cells/raw_cell.h"

#include <QRegularExpression>

namespace tapcast::io {

Report::Report(QString file, const ReadOptions& options, const Progress* progress)
    : m_options(options), m_progress(progress), m_place{.file = std::move(file)} {
    m_result.inferred = options;
}

FieldOptions Report::optionsFor(const QString& field) const {
    FieldOptions own = m_options.fields.value(field);
    own.decimal = own.decimal ? own.decimal : m_options.all.decimal;
    own.dateOrder = own.dateOrder ? own.dateOrder : m_options.all.dateOrder;
    return own;
}

Place Report::at(int line, const QString& column) const {
    return {m_place.file, m_place.sheet, m_place.table, line, column};
}

void Report::ask(Place place, Question question, const QString& value) {
    static const QRegularExpression needsQuotes(R"([^\w=./%-])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    QStringList answers;
    for (const Choice& choice : question.choices) {
        const QString word = choice.value.contains(needsQuotes) ? '"' + choice.value + '"' : choice.value;
        answers << QString("--%1 %2").arg(question.option, word.simplified());
    }
    problems().error(
        std::move(place), question.text,
        (Tr::tr("Say which: %1.").arg(listBriefly(answers)) + ' ' + question.otherwise).trimmed(), value);
    m_result.questions.push_back(std::move(question));
}

void Report::advance(double fraction) const {
    if (!m_progress)
        return;
    m_progress->report(fraction);
    if (m_progress->cancelled())
        throw Cancellation();
}

ReadResult Report::run(const std::function<void()>& stages) {
    try {
        stages();
    } catch (const Refusal& refusal) {
        problems().error(at(refusal.line), refusal.message, refusal.remedy);
    } catch (const Cancellation&) {
        m_result.cancelled = true;
        m_result.table = {};
    }
    return std::move(m_result);
}

QString listBriefly(const QStringList& items) {
    constexpr int mostListed = 12;
    const QString first = items.mid(0, mostListed).join(", ");
    return items.size() <= mostListed
               ? first
               : Tr::tr("%1 and %2 more").arg(first, QString::number(items.size() - mostListed));
}

QString excerpt(const QString& text) {
    constexpr int longest = 60;
    static const QRegularExpression control(R"([\x00-\x1f\x7f]+)");
    return text.left(longest).replace(control, " ") + (text.size() > longest ? "…" : "");
}

} // namespace tapcast::io
