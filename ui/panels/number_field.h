#pragma once

#include "core/project/setting_spec.h"
#include "ui/document/document.h"

#include <QWidget>

class QLineEdit;
class QSlider;

namespace tapcast {

/// A box to type a value in, beside a slider where the setting has a usual range. One drag of the
/// slider is one undo step.
class NumberField : public QWidget {
public:
    /// `onEnter` gets the text as the user would type it.
    NumberField(Document& document, const SettingSpec& spec, std::function<void(const QString&)> onEnter);

    /// An `estimate` stands in grey where there is no text: the value that `auto` came to.
    void setValue(const QString& text, double estimate = blank);

private:
    QLineEdit* m_box;
    QSlider* m_slider = nullptr;
    double m_step = 1;
};

} // namespace tapcast
