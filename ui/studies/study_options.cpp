#include "ui/studies/study_options.h"

#include "core/base/tr.h"
#include "ui/display.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QCheckBox>
#include <QLineEdit>

namespace tapcast {
namespace {

QWidget* following(StudyHost& host, const QString& name, QWidget* editor,
                   const std::function<void(const QString&)>& show) {
    editor->setObjectName(name);
    QObject::connect(&host, &StudyHost::changed, editor, [&host, name, editor, show] {
        editor->setEnabled(host.hasData());
        show(host.study().options.value(name));
    });
    return editor;
}

/// Results that arrive must not wipe what the user is typing.
void showUnlessTyping(QLineEdit* box, const QString& text) {
    if (!box->isModified() && box->text() != text)
        box->setText(text);
}

void onEntry(QLineEdit* box, const std::function<void(const QString&)>& enter) {
    QObject::connect(box, &QLineEdit::editingFinished, box, [box, enter] {
        if (!box->isModified())
            return;
        box->setModified(false);
        enter(box->text().trimmed());
    });
}

QString editableOption(const QString& value) {
    const std::optional<double> number = parseNumber(value);
    return number ? editableNumber(*number) : value;
}

} // namespace

QWidget* textOption(StudyHost& host, const QString& name, const QString& placeholder) {
    auto* box = new QLineEdit;
    box->setPlaceholderText(placeholder);
    onEntry(box, [&host, name](const QString& text) { host.setOption(name, text); });
    return following(host, name, box, [box](const QString& value) { showUnlessTyping(box, value); });
}

QWidget* numberOption(StudyHost& host, const QString& name, const std::function<double()>& fallback,
                      double lowest, double highest) {
    auto* box = new QLineEdit;
    onEntry(box, [&host, name, box, lowest, highest](const QString& text) {
        const double number = typedNumber(text).value_or(blank);
        if (text.isEmpty() || (number >= lowest && number <= highest))
            return host.setOption(name, formatNumber(number));
        box->setText(editableOption(host.study().options.value(name)));
        emit host.workspace().said(Tr::tr("\"%1\" is not a number from %2 to %3.")
                                       .arg(text, displayNumber(lowest), displayNumber(highest)));
    });
    return following(host, name, box, [box, fallback](const QString& value) {
        box->setPlaceholderText(displayNumber(fallback()));
        showUnlessTyping(box, editableOption(value));
    });
}

QWidget* choiceOption(StudyHost& host, const QString& name, const OptionChoices& choices,
                      StudyHost::Effect effect) {
    auto* box = new ChoiceBox([&host, name, choices, effect](const QString& word) {
        const std::vector<SettingWord> all = choices();
        host.setOption(name, !all.empty() && word == all.front().word ? QString() : word, effect);
    });
    return following(host, name, box, [box, choices](const QString& value) {
        const std::vector<SettingWord> all = choices();
        box->setChoices(all, value.isEmpty() && !all.empty() ? all.front().word : value);
    });
}

QWidget* choiceOption(StudyHost& host, const QString& name, const std::vector<SettingWord>& choices,
                      StudyHost::Effect effect) {
    return choiceOption(
        host, name, [choices] { return choices; }, effect);
}

QWidget* switchOption(StudyHost& host, const QString& name, const QString& label) {
    auto* box = new QCheckBox(label);
    QObject::connect(box, &QCheckBox::clicked, box,
                     [&host, name](bool on) { host.setOption(name, on ? "1" : ""); });
    return following(host, name, box, [box](const QString& value) { box->setChecked(value == "1"); });
}

QLayout* labelled(const QString& label, QWidget* field, const QString& help) {
    if (!help.isEmpty()) {
        field->setToolTip(plainTip(help));
        field->setAccessibleDescription(help);
    }
    return column({fieldLabel(label, field), field}, 2);
}

} // namespace tapcast
