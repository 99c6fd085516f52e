#include "ui/theme.h"

#include <QApplication>
#include <QPalette>
#include <QSettings>
#include <QStyleFactory>

#include <array>

namespace tapcast {
namespace {

Theme themeInUse = Theme::Light;

QColor mixed(const QColor& from, const QColor& to, float share) {
    return QColor::fromRgbF(from.redF() + (to.redF() - from.redF()) * share,
                            from.greenF() + (to.greenF() - from.greenF()) * share,
                            from.blueF() + (to.blueF() - from.blueF()) * share);
}

QPalette paletteOf(const Colours& c) {
    QPalette palette(mixed(c.window, c.surface, 0.5), c.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, c.text);
        palette.setColor(QPalette::Disabled, role, mixed(c.muted, c.window, 0.4F));
    }
    palette.setColor(QPalette::Base, c.surface);
    palette.setColor(QPalette::ToolTipBase, c.surface);
    palette.setColor(QPalette::AlternateBase, mixed(c.surface, c.window, 0.6F));
    palette.setColor(QPalette::Highlight, c.accent);
    palette.setColor(QPalette::HighlightedText, c.surface);
    palette.setColor(QPalette::Link, c.accent);
    palette.setColor(QPalette::PlaceholderText, c.muted);
    palette.setColor(QPalette::Mid, c.line);
    return palette;
}

/// Widgets opt in by object name, or by the `role` that ui/widgets/labels.h gives them.
QString styleSheetOf(const Colours& c) {
    return QString(R"(
        QLabel[role="muted"] { color: %1; }
        QLabel[role="own"] { color: %2; }
        QLabel[role="error"] { color: %3; }
        QFrame#card { background: %4; border: 1px solid %5; border-radius: 6px; }
        QFrame#banner { background: %6; border: none; border-bottom: 1px solid %5; }
        QTreeWidget#navigator { background: %7; border: none; border-right: 1px solid %5; outline: none; }
        QTreeWidget#navigator::item { padding: 0 6px; border: none; }
        QTreeWidget#navigator::item:disabled { color: %1; }
        QTreeWidget#navigator::item:selected { background: %8; color: %9; }
        QTreeWidget#navigator::item:selected:focus { background: %2; color: %4; }
        QLineEdit { background: %4; border: 1px solid %1; border-radius: 3px; padding: 2px; }
        QLineEdit:focus { border-color: %2; }
        QAbstractSpinBox QLineEdit, QAbstractItemView QLineEdit { border: none; border-radius: 0; padding: 0; }
        QCheckBox::indicator:unchecked, QListView::indicator:unchecked { background: %4; border: 1px solid %1; }
        QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
        QToolBar { border: none; border-bottom: 1px solid %5; padding: 2px 6px; spacing: 4px; }
        QTreeWidget#working::item { padding: 2px 8px 2px 0; }
        QPushButton#tile { background: %4; border: 1px solid %5; border-radius: 6px; }
        QPushButton#tile:hover, QPushButton#tile:focus { border: 2px solid %2; }
    )")
        .arg(c.muted.name(), c.accent.name(), c.error.name(), c.surface.name(), c.line.name(),
             c.wash(c.warning).name(), mixed(c.window, c.line, 0.25).name(),
             mixed(c.window, c.accent, 0.22F).name(), c.text.name());
}

} // namespace

QColor Colours::series(int index) const {
    constexpr std::array<QRgb, 7> hues = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7,
                                          0x56b4e9, 0xd55e00, 0xc9bd23};
    if (index < 0)
        return muted;
    const auto position = static_cast<size_t>(index);
    const bool dark = surface.lightness() < 128;
    const QColor hue =
        dark && position % hues.size() == 0 ? QColor(0x2f86d6) : QColor(hues.at(position % hues.size()));
    const std::array shades = {hue, mixed(hue, Qt::black, dark ? 0.25F : 0.45F), mixed(hue, Qt::white, 0.5)};
    return shades.at(position / hues.size() % shades.size());
}

QColor Colours::of(Severity severity) const {
    return severity == Severity::Error ? error : severity == Severity::Warning ? warning : muted;
}

QColor Colours::wash(const QColor& colour) const {
    return mixed(surface, colour, 0.16F);
}

const Colours& coloursOf(Theme theme) {
    static const Colours light{0xf4f6f8, 0xffffff, 0x1c2630, 0x5d6b78,
                               0xd9dfe5, 0x0068a5, 0x9a6200, 0xb3261e};
    static const Colours dark{0x23292f, 0x191e23, 0xe4e9ee, 0x9aa7b3, 0x39424b, 0x62b5ee, 0xe6b455, 0xf28b82};
    return theme == Theme::Dark ? dark : light;
}

const Colours& colours() {
    return coloursOf(themeInUse);
}

Theme currentTheme() {
    return themeInUse;
}

void applyTheme(Theme theme) {
    themeInUse = theme;
    if (qApp->styleSheet().isEmpty())
        QApplication::setStyle(QStyleFactory::create("Fusion"));
    QApplication::setPalette(paletteOf(colours()));
    qApp->setStyleSheet(styleSheetOf(colours()));
}

Theme preferredTheme() {
    const bool desktopIsDark = QApplication::palette().window().color().lightness() < 128;
    return QSettings().value("dark", desktopIsDark).toBool() ? Theme::Dark : Theme::Light;
}

void rememberTheme(Theme theme) {
    QSettings().setValue("dark", theme == Theme::Dark);
}

} // namespace tapcast
