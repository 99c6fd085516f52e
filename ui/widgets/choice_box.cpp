#include "ui/widgets/choice_box.h"

#include <QAbstractItemView>
#include <QStylePainter>
#include <QWheelEvent>

#include <algorithm>

namespace tapcast {

ChoiceBox::ChoiceBox(std::function<void(const QString& word)> onPick, int leastCharacters) {
    setFocusPolicy(Qt::StrongFocus);
    setMaxVisibleItems(16);
    setMinimumContentsLength(leastCharacters);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    connect(this, &QComboBox::activated, this, [this, onPick = std::move(onPick)] { onPick(word()); });
}

void ChoiceBox::setChoices(std::vector<SettingWord> choices, const QString& current) {
    if (!current.isEmpty() && std::ranges::find(choices, current, &SettingWord::word) == choices.end())
        choices.push_back({current, current});
    bool same = count() == std::ssize(choices);
    for (int index = 0; same && index < count(); ++index)
        same = itemData(index) == choices[index].word && itemText(index) == choices[index].label;
    if (!same) {
        clear();
        int widest = 0;
        for (const SettingWord& choice : choices) {
            addItem(choice.label, choice.word);
            widest = std::max(widest, fontMetrics().horizontalAdvance(choice.label));
        }
        view()->setMinimumWidth(std::min(widest + 44, 600));
        m_wantedWidth = std::min(widest, 32 * fontMetrics().averageCharWidth()) + 36;
        updateGeometry();
    }
    setCurrentIndex(std::max(findData(current), 0));
}

QSize ChoiceBox::sizeHint() const {
    return QComboBox::sizeHint().expandedTo({m_wantedWidth, 0});
}

void ChoiceBox::paintEvent(QPaintEvent* /*event*/) {
    QStylePainter painter(this);
    QStyleOptionComboBox option;
    initStyleOption(&option);
    painter.setPen(palette().color(QPalette::Text));
    painter.drawComplexControl(QStyle::CC_ComboBox, option);
    const int room =
        style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this).width();
    option.currentText = fontMetrics().elidedText(option.currentText, Qt::ElideRight, room);
    painter.drawControl(QStyle::CE_ComboBoxLabel, option);
}

void ChoiceBox::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

std::vector<SettingWord> choicesOf(const QStringList& names, QString (*labelOf)(const QString&)) {
    std::vector<SettingWord> choices;
    for (const QString& name : names)
        choices.push_back({name, labelOf ? labelOf(name) : name});
    return choices;
}

std::vector<SettingWord> numberedChoices(const QStringList& labels) {
    std::vector<SettingWord> choices;
    for (const QString& label : labels)
        choices.push_back({QString::number(choices.size()), label});
    return choices;
}

} // namespace tapcast
