#include "ui/panels/number_field.h"

#include "ui/display.h"
#include "ui/widgets/layouts.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QSlider>

#include <algorithm>

namespace tapcast {
namespace {

/// Scrolling a page past a slider must not move it.
class SteadySlider : public QSlider {
public:
    SteadySlider() : QSlider(Qt::Horizontal) { setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// Leaves Undo and Redo to the document, unless there is typing of its own to undo.
class ValueBox : public QLineEdit {
protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride && !isModified()) {
            const auto* key = static_cast<QKeyEvent*>(event);
            if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
                return false;
        }
        return QLineEdit::event(event);
    }
};

} // namespace

NumberField::NumberField(Document& document, const SettingSpec& spec,
                         std::function<void(const QString&)> onEnter)
    : m_box(new ValueBox) {
    m_box->setAccessibleName(spec.label);
    setFocusProxy(m_box);
    connect(m_box, &QLineEdit::editingFinished, this, [this, onEnter] {
        if (!m_box->isModified())
            return;
        m_box->setModified(false);
        onEnter(m_box->text());
    });
    if (spec.kind == SettingKind::Number) {
        m_box->setAlignment(Qt::AlignRight);
        m_box->setFixedWidth(fontMetrics().horizontalAdvance("0.0000000") + 12);
    }
    const double span = spec.usual.high - spec.usual.low;
    if (isBlank(span)) {
        setLayout(spec.kind == SettingKind::Number ? row({m_box, spring()}) : row({m_box}));
        return;
    }

    m_step = std::max(std::pow(10, std::floor(std::log10(span / 50))), spec.whole ? 1.0 : 0.0);
    m_slider = new SteadySlider;
    m_slider->setAccessibleName(spec.label);
    m_slider->setRange(qRound(spec.usual.low / m_step), qRound(spec.usual.high / m_step));
    connect(m_slider, &QSlider::sliderPressed, &document, &Document::beginGesture);
    connect(m_slider, &QSlider::sliderReleased, &document, &Document::endGesture);
    connect(m_slider, &QSlider::valueChanged, this, [this, onEnter = std::move(onEnter)](int steps) {
        onEnter(editableNumber(QString::number(steps * m_step, 'g', 12).toDouble()));
    });
    setLayout(row({stretched(m_slider), m_box}));
}

void NumberField::setValue(const QString& text, double estimate) {
    if (!m_box->isModified() && m_box->text() != text) {
        m_box->setText(text);
        m_box->setCursorPosition(0);
    }
    m_box->setPlaceholderText(displayNumber(estimate, 4));
    const double number = typedNumber(text).value_or(estimate);
    if (m_slider && !m_slider->isSliderDown() && !isBlank(number)) {
        const QSignalBlocker quiet(m_slider);
        m_slider->setValue(
            qRound(std::clamp<double>(number / m_step, m_slider->minimum(), m_slider->maximum())));
    }
}

} // namespace tapcast
