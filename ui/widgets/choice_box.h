#pragma once

#include "core/project/setting_spec.h"

#include <QComboBox>

#include <functional>

namespace tapcast {

/// A drop-down list of words with labels. `onPick` hears only the user, never setChoices().
class ChoiceBox : public QComboBox {
public:
    explicit ChoiceBox(std::function<void(const QString& word)> onPick, int leastCharacters = 8);

    /// A `current` that is not among the choices is shown all the same, so that a bad value is seen.
    void setChoices(std::vector<SettingWord> choices, const QString& current);
    QString word() const { return currentData().toString(); }

    /// Wide enough for its choices, within reason; it can still be squeezed.
    QSize sizeHint() const override;

protected:
    /// A choice that does not fit ends in an ellipsis.
    void paintEvent(QPaintEvent* event) override;
    /// Scrolling a page past the box must not change it.
    void wheelEvent(QWheelEvent* event) override;

private:
    int m_wantedWidth = 0;
};

/// Each name as a word, labelled by `labelOf` or by itself.
std::vector<SettingWord> choicesOf(const QStringList& names, QString (*labelOf)(const QString&) = nullptr);
/// Words "0", "1"…, for a choice between an enum's values.
std::vector<SettingWord> numberedChoices(const QStringList& labels);

} // namespace tapcast
