#include "ui/widgets/labels.h"

#include "ui/display.h"

#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QStyle>
#include <QToolButton>

namespace tapcast {
namespace {

QLabel* scaled(QLabel* label, double scale, bool bold) {
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(bold);
    label->setFont(font);
    return label;
}

} // namespace

QLabel* plainLabel(const QString& text, LabelRole role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    setRole(label, role);
    return label;
}

QLabel* captionLabel(const QString& text) {
    return scaled(plainLabel(text, LabelRole::Muted), 0.9, false);
}

QLabel* headingLabel(const QString& text, double scale) {
    return scaled(plainLabel(text), scale, true);
}

QLabel* fieldLabel(const QString& text, QWidget* field) {
    QLabel* label = plainLabel(text, LabelRole::Muted);
    label->setWordWrap(false);
    field->setAccessibleName(text);
    return label;
}

void setRole(QLabel* label, LabelRole role) {
    static const QStringList names = {QString(), "muted", "own", "error"};
    const QString& name = names[static_cast<int>(role)];
    if (label->property("role").toString() == name)
        return;
    label->setProperty("role", name);
    if (label->testAttribute(Qt::WA_WState_Polished)) {
        label->style()->unpolish(label);
        label->style()->polish(label);
    }
}

void finishTyping(const QWidget& widget) {
    QWidget* focused = widget.window()->focusWidget();
    if (!focused || !focused->inherits("QLineEdit"))
        return;
    // A cell's editor closes, and its table takes the focus.
    QWidget* table = focused->parentWidget()->parentWidget();
    const QPointer<QWidget> next = table && table->inherits("QAbstractItemView") ? table : focused;
    focused->clearFocus();
    if (next)
        next->setFocus();
}

QPushButton* pushButton(const QString& text, std::function<void()> onClick) {
    auto* button = new QPushButton(text);
    QObject::connect(button, &QPushButton::clicked, button, std::move(onClick));
    return button;
}

QToolButton* flatButton(const QString& text, const QString& purpose, std::function<void()> onClick) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setAutoRaise(true);
    button->setToolTip(plainTip(purpose));
    button->setAccessibleName(purpose);
    // A tool button takes no focus, which is what enters typing elsewhere.
    QObject::connect(button, &QToolButton::clicked, button, [button, run = std::move(onClick)] {
        finishTyping(*button);
        run();
    });
    return button;
}

} // namespace tapcast
