#include "ui/help/manual.h"

#include "core/base/tr.h"
#include "ui/theme.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QBoxLayout>
#include <QDialog>
#include <QFile>
#include <QLineEdit>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

namespace tapcast {
namespace {

class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser() {
        setAccessibleName(Tr::tr("Manual"));
        document()->setDocumentMargin(18);
    }

protected:
    void doSetSource(const QUrl& url, QTextDocument::ResourceType /*type*/) override {
        // The manual works offline, and leads nowhere else.
        if (!url.isRelative() && url.scheme() != u"qrc")
            return;
        QTextBrowser::doSetSource(url, QTextDocument::MarkdownResource);
        dress();
        scrollToAnchor(url.fragment());
    }

    QVariant loadResource(int type, const QUrl& name) override {
        constexpr int widest = 820;
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage image = QImage::fromData(resource.toByteArray());
        image = image.scaledToWidth(qRound(widest * devicePixelRatioF()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }

private:
    /// Qt's Markdown gives headings no anchors or space, and tables no padding.
    void dress() {
        QTextCursor editing(document());
        editing.beginEditBlock();
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat spacing = block.blockFormat();
            if (spacing.headingLevel() == 0)
                continue;
            QTextCursor cursor(block);
            spacing.setTopMargin(16);
            spacing.setBottomMargin(6);
            cursor.setBlockFormat(spacing);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({anchorOf(block.text())});
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(anchor);
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorderCollapse(true);
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setBorderBrush(colours().line);
                format.setTopMargin(6);
                format.setBottomMargin(6);
                table->setFormat(format);
            }
        }
        editing.endEditBlock();
    }
};

QDialog* makeManualWindow(QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("manual");
    dialog->setWindowTitle(Tr::tr("Manual"));
    auto* browser = new ManualBrowser;
    auto* search = new QLineEdit;
    search->setPlaceholderText(Tr::tr("Find on this page"));
    search->setAccessibleName(search->placeholderText());
    QToolButton* back =
        flatButton(Tr::tr("Back"), Tr::tr("The page before (Alt+Left)"), [browser] { browser->backward(); });
    back->setEnabled(false);
    QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(search, &QLineEdit::returnPressed, browser, [browser, search] {
        if (browser->find(search->text()))
            return;
        browser->moveCursor(QTextCursor::Start);
        browser->find(search->text());
    });
    new QShortcut(QKeySequence::Find, search, [search] { search->setFocus(Qt::ShortcutFocusReason); });
    QToolButton* contents =
        flatButton(Tr::tr("Contents"), Tr::tr("Every page of the manual, which is in English"),
                   [parent] { showManual(parent, manualContents); });
    dialog->setLayout(column({row({back, contents, spring(), search}), stretched(browser)}, 6));
    dialog->layout()->setContentsMargins(8, 8, 8, 8);
    dialog->resize(920, 660);
    browser->setFocus();
    return dialog;
}

} // namespace

QString topicOf(const QString& page) {
    QFile file(":/docs/pages.md");
    const QRegularExpression line(R"(\| \[[^\]]*\]\(([^)]+)\) \| `)" + QRegularExpression::escape(page) +
                                  '`');
    return file.open(QIODevice::ReadOnly) ? line.match(QString::fromUtf8(file.readAll())).captured(1)
                                          : QString();
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

void showManual(QWidget* parent, const QString& topic) {
    auto* dialog = parent->findChild<QDialog*>("manual");
    dialog = dialog ? dialog : makeManualWindow(parent);
    dialog->show();
    dialog->findChild<QTextBrowser*>()->setSource(QUrl("qrc:/docs/" + topic));
    dialog->raise();
    dialog->activateWindow();
}

} // namespace tapcast
