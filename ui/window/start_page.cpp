#include "ui/window/start_page.h"

#include "core/base/tr.h"
#include "core/store/examples.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QAction>
#include <QDir>
#include <QPushButton>

namespace tapcast {
namespace {

/// A button with a heading and a sentence, sized by them.
class Tile : public QPushButton {
public:
    Tile(const QString& title, const QString& text, std::function<void()> onClick) {
        setObjectName("tile");
        setAccessibleName(title);
        setAccessibleDescription(text);
        setCursor(Qt::PointingHandCursor);
        setAutoDefault(true);
        QLabel* caption = captionLabel(text);
        // A long path has nowhere to wrap, and must not widen the page.
        caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        setLayout(column({headingLabel(title), caption}, 2));
        layout()->setContentsMargins(14, 9, 14, 9);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        connect(this, &QPushButton::clicked, this, std::move(onClick), Qt::QueuedConnection);
    }

    QSize sizeHint() const override { return layout()->sizeHint(); }
    QSize minimumSizeHint() const override { return layout()->minimumSize(); }
};

LayoutItem section(const QString& title, QBoxLayout* tiles) {
    return stretched(column({headingLabel(title, 1.15), tiles, spring()}));
}

} // namespace

StartPage::StartPage(Session& session, const QList<QAction*>& commands)
    : m_session(session), m_files(column({})) {
    QBoxLayout* begin = column({});
    for (QAction* command : commands)
        begin->addWidget(new Tile(command->iconText().remove(u'…'), command->statusTip(),
                                  [command] { command->trigger(); }));
    QBoxLayout* samples = column({});
    for (const Example& example : examples())
        samples->addWidget(
            new Tile(example.title, example.summary, [&session, &example] { session.openExample(example); }));

    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/tapcast.svg").pixmap(56, 56));
    QBoxLayout* page = column(
        {row({logo,
              stretched(column({headingLabel(Tr::tr("Tapcast"), 2.2),
                                plainLabel(Tr::tr("Water demand to 2100, with every assumption in the open."),
                                           LabelRole::Muted)},
                               0))},
             14),
         stretched(row({section(Tr::tr("Begin"), begin), section(Tr::tr("Examples"), samples),
                        section(Tr::tr("Recent"), m_files)},
                       24))},
        28);
    setLayout(row({scrolling(page)}));
    page->setContentsMargins(80, 48, 80, 24);
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    listFiles();
}

void StartPage::listFiles() {
    while (const QLayoutItem* item = m_files->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (const QString& path : Session::recentPaths())
        m_files->addWidget(new Tile(QFileInfo(path).fileName(),
                                    QDir::toNativeSeparators(QFileInfo(path).path()),
                                    [this, path] { m_session.askToOpen(path); }));
    if (m_files->count() == 0)
        m_files->addWidget(
            plainLabel(Tr::tr("Projects that you open or save will be listed here."), LabelRole::Muted));
}

} // namespace tapcast
