#include "ui/importing/reading_form.h"

#include "core/base/tr.h"
#include "core/base/unit_conversion.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QFormLayout>

#include <algorithm>

namespace tapcast {
namespace {

/// No heading can hold these.
const QString filledWord = QStringLiteral("\nfilled");
const QString askForValueWord = QStringLiteral("\nask");

template <class Value>
QString optionWord(const std::optional<Value>& value, const QStringList& words) {
    return value ? words.value(static_cast<int>(*value)) : QString();
}

/// What the read settled on for the whole file, or else for the first field that needed it.
template <class Value>
std::optional<Value> settled(const ReadOptions& options, std::optional<Value> FieldOptions::*member) {
    std::optional<Value> value = options.all.*member;
    for (const FieldOptions& field : options.fields)
        value = value ? value : field.*member;
    return value;
}

QStringList unitsFor(const ColumnSchema& field) {
    if (field.heading.name == "use")
        return usualUnits(Dimension::Volume) + usualUnits(Dimension::Flow);
    const std::optional<Unit> unit =
        parseUnit(field.heading.name == "flow" ? "m3/h" : standardUnit(field.quantity));
    return unit ? usualUnits(unit->dimension) : QStringList();
}

} // namespace

ReadingForm::ReadingForm(std::function<void(const ReadOptions&)> onChange) : m_onChange(std::move(onChange)) {
    setLayout(column({}));
}

void ReadingForm::display(const QString& kind, const ReadOptions& chosen, const ReadResult& result) {
    m_chosen = chosen;
    const QString focused =
        focusWidget() && focusWidget()->hasFocus() ? focusWidget()->accessibleName() : QString();
    if (m_body) {
        m_body->hide();
        m_body->deleteLater();
    }
    m_form = new QFormLayout;
    m_form->setContentsMargins({});
    m_body = inWidget(m_form);
    layout()->addWidget(m_body);

    addQuestions(result);
    m_form->addRow(headingLabel(Tr::tr("Columns")));
    for (const ColumnSchema& field : schemaOfKind(kind)->columns)
        addField(field, result);
    if (schemaOfKind(kind)->extraColumn || kind == kinds::flows)
        addSpareColumns(result);
    if (kind == kinds::data) {
        for (const Column& each : result.table.columns())
            m_form->addRow(plainLabel(each.name(), LabelRole::Muted),
                           optionBox(each.name(), "type", each.name() + '=',
                                     {{"text", Tr::tr("Text")},
                                      {"number", Tr::tr("Numbers")},
                                      {"year", Tr::tr("Years")},
                                      {"date", Tr::tr("Dates")},
                                      {"time", Tr::tr("Times")}},
                                     optionWord(std::optional(each.type()),
                                                {"text", "number", "year", "date", "time"})));
    }
    m_form->addRow(headingLabel(Tr::tr("The file")));
    addLayout(kind, result);
    addFormats(result);
    m_body->show();
    for (QWidget* box : m_body->findChildren<QComboBox*>()) {
        if (!focused.isEmpty() && box->accessibleName() == focused)
            box->setFocus();
    }
}

void ReadingForm::change(const std::function<void(ReadOptions&)>& edit) {
    edit(m_chosen);
    m_onChange(m_chosen);
}

QWidget* ReadingForm::optionBox(const QString& name, const QString& option, const QString& prefix,
                                Choices choices, const QString& current, const QString& unset) {
    if (current.isEmpty())
        choices.insert(choices.begin(), {{}, unset.isEmpty() ? Tr::tr("Work it out") : unset});
    auto* box = new ChoiceBox(
        [this, option, prefix](const QString& word) {
            if (!word.isEmpty())
                change([&](ReadOptions& options) { options.set(option, prefix + word); });
        },
        5);
    box->setChoices(std::move(choices), current);
    box->setAccessibleName(name);
    return box;
}

void ReadingForm::addOption(const QString& label, const QString& option, const Choices& choices,
                            const QString& current) {
    QWidget* box = optionBox(label, option, {}, choices, current);
    m_form->addRow(fieldLabel(label, box), box);
}

void ReadingForm::addQuestions(const ReadResult& result) {
    for (const Question& question : result.questions) {
        // Each field has its list of columns below.
        if (question.option == "column" || question.choices.empty())
            continue;
        Choices answers;
        for (const Choice& choice : question.choices)
            answers.push_back({choice.value, choice.label});
        m_form->addRow(plainLabel(question.text, LabelRole::Error));
        m_form->addRow(optionBox(Tr::tr("Answer"), question.option, {}, answers, {}, Tr::tr("Choose…")));
    }
}

void ReadingForm::addField(const ColumnSchema& field, const ReadResult& result) {
    const QString name = field.heading.name;
    const QString label = field.heading.label();
    const FieldOptions found = result.inferred.fields.value(name);
    Choices choices = choicesOf(result.headings);
    const bool readAnyway =
        result.table.indexOf(name) >= 0 && !result.table.isEmpty() && !result.table.column(name).isBlank(0);
    choices.insert(choices.begin(), {{},
                                     readAnyway && !found.heading   ? Tr::tr("(found in the layout)")
                                     : field.need == Need::Optional ? Tr::tr("None")
                                                                    : Tr::tr("Choose…")});
    if (!found.fill.isEmpty())
        choices.push_back({filledWord, Tr::tr("Always \"%1\"").arg(found.fill)});
    choices.push_back({askForValueWord, Tr::tr("One value for all rows…")});

    auto* box = new ChoiceBox([this, name, label](const QString& word) {
        const bool asks = word == askForValueWord || word == filledWord;
        const std::optional<QString> fill =
            asks ? askText(this, label, Tr::tr("The value for every row"), {}) : QString();
        change([&](ReadOptions& options) {
            if (fill) {
                options.fields[name].fill = *fill;
                options.fields[name].heading = asks ? std::nullopt : std::optional(word);
            }
        });
    });
    box->setChoices(choices, found.fill.isEmpty() ? found.heading.value_or(QString()) : filledWord);
    QWidget* unit = unitBox(field, result.inferred);
    m_form->addRow(fieldLabel(label, box),
                   unit ? row({stretched(box, 3), stretched(unit, 2)}, 4) : row({box}));
}

void ReadingForm::addSpareColumns(const ReadResult& result) {
    QStringList spare = result.inferred.yearsAcross == true ? QStringList() : result.headings;
    for (const FieldOptions& field : result.inferred.fields) {
        spare.removeAll(field.heading.value_or(QString()));
        for (const QString& part : field.heading.value_or(QString()).split('+'))
            spare.removeAll(part);
    }
    for (const QString& heading : std::as_const(spare)) {
        auto* box = new ChoiceBox([this, heading](const QString& word) {
            change([&](ReadOptions& options) {
                options.ignored.removeAll(heading);
                if (word == u"out")
                    options.ignored << heading;
            });
        });
        box->setChoices({{"in", Tr::tr("Use if it holds numbers")}, {"out", Tr::tr("Leave out")}},
                        m_chosen.ignored.contains(heading) ? "out" : "in");
        box->setAccessibleName(heading);
        m_form->addRow(plainLabel(heading, LabelRole::Muted), box);
    }
}

QWidget* ReadingForm::unitBox(const ColumnSchema& field, const ReadOptions& inferred) {
    const QStringList units = unitsFor(field);
    if (units.isEmpty())
        return nullptr;
    const QString& name = field.heading.name;
    const QString found = inferred.fields.value(name).unit;
    // A table of flows has a column for each DMA, and one unit for them all.
    const bool wholeFile = name == "flow";
    return optionBox(
        Tr::tr("Unit of %1").arg(field.heading.label()), "unit", wholeFile ? QString() : name + '=',
        choicesOf(units), found.isEmpty() && wholeFile ? inferred.all.unit : found,
        field.quantity == Quantity::None || wholeFile ? Tr::tr("As headed") : standardUnit(field.quantity));
}

void ReadingForm::addLayout(const QString& kind, const ReadResult& result) {
    const ReadOptions& inferred = result.inferred;
    if (result.sheets.size() > 1) {
        // Another sheet has other headings, so what was chosen for this one is dropped.
        auto* box = new ChoiceBox([this](const QString& sheet) {
            change([&](ReadOptions& options) { options = {.sheet = sheet}; });
        });
        box->setChoices(
            choicesOf(inferred.sheet.isEmpty() ? QStringList{QString()} + result.sheets : result.sheets),
            inferred.sheet);
        m_form->addRow(fieldLabel(Tr::tr("Sheet"), box), box);
    }
    Choices lines = {{"0", Tr::tr("None")}};
    for (const PreviewRow& each : result.preview)
        lines.push_back({QString::number(each.line), Tr::tr("Row %1").arg(each.line)});
    addOption(Tr::tr("Headings"), "header-row", lines,
              inferred.headerRow ? QString::number(*inferred.headerRow) : QString());

    const TableSchema& schema = *schemaOfKind(kind);
    const auto isYear = [](const ColumnSchema& field) { return field.heading.type == ColumnType::Year; };
    if (kind == kinds::data || std::ranges::any_of(schema.columns, isYear)) {
        addOption(Tr::tr("Years run"), "years",
                  {{"down", Tr::tr("Down a column")}, {"across", Tr::tr("Across the headings")}},
                  optionWord(inferred.yearsAcross, {"down", "across"}));
        addOption(Tr::tr("2022 means"), "year-is", {{"start", "2022-23"}, {"end", "2021-22"}},
                  optionWord(inferred.yearIs, {"start", "end"}));
    }
}

void ReadingForm::addFormats(const ReadResult& result) {
    const ReadOptions& inferred = result.inferred;
    addOption(Tr::tr("Decimal mark"), "decimal",
              {{"point", Tr::tr("Point: 1,234.5")}, {"comma", Tr::tr("Comma: 1.234,5")}},
              optionWord(settled(inferred, &FieldOptions::decimal), {"point", "comma"}));
    addOption(Tr::tr("Dates"), "date-order",
              {{"dmy", Tr::tr("Day first: 31/01")}, {"mdy", Tr::tr("Month first: 01/31")}},
              optionWord(settled(inferred, &FieldOptions::dateOrder), {"dmy", "mdy"}));
    if (!inferred.separator && inferred.encoding.isEmpty())
        return;
    addOption(Tr::tr("Separator"), "separator",
              {{",", Tr::tr("Comma")},
               {";", Tr::tr("Semicolon")},
               {"tab", Tr::tr("Tab")},
               {"|", Tr::tr("Bar")},
               {"space", Tr::tr("Spaces")}},
              inferred.separator == '\t'  ? "tab"
              : inferred.separator == ' ' ? "space"
              : inferred.separator        ? QString(QChar(*inferred.separator))
                                          : QString());
    addOption(Tr::tr("Encoding"), "encoding",
              choicesOf({"UTF-8", "UTF-16LE", "windows-1252", "windows-1250", "windows-1251", "windows-1253",
                         "macintosh"}),
              inferred.encoding);
}

} // namespace tapcast
