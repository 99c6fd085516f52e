#include "ui/document/recovery.h"

#include "core/store/project_file.h"

#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>
#include <QUuid>
#include <QtConcurrentRun>

namespace tapcast {
namespace {

const QString lockEnding = QStringLiteral(".lock");
const QString originEnding = QStringLiteral(".origin");

QDir draftFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/drafts";
}

void writeDraft(const Project& project, const QString& file, const QString& original) {
    QSaveFile origin(file + originEnding);
    if (origin.open(QIODevice::WriteOnly) && origin.write(original.toUtf8()) >= 0)
        origin.commit();
    // A failure here loses nothing yet, and a save by the user would report the same cause.
    Problems ignored;
    writeProjectFile(project, file, ignored);
}

} // namespace

void Draft::discard() const {
    QFile::remove(file);
    QFile::remove(file + originEnding);
}

Recovery::Recovery(Document& document)
    : m_document(document),
      m_file(draftFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + '.' + projectSuffix)),
      m_lock(m_file + lockEnding) {
    m_delay.setSingleShot(true);
    m_delay.setInterval(1000);
    connect(&m_delay, &QTimer::timeout, this, &Recovery::update);
    const auto schedule = [this] {
        if (!m_delay.isActive())
            m_delay.start();
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, schedule);
}

Recovery::~Recovery() {
    m_writing.waitForFinished();
    Draft{m_file}.discard();
}

void Recovery::flush() {
    m_writing.waitForFinished();
    update();
    m_writing.waitForFinished();
}

void Recovery::update() {
    if (m_writing.isRunning())
        return m_delay.start();
    if (!m_document.isModified())
        return Draft{m_file}.discard();
    if (m_lock.isLocked() || (draftFolder().mkpath(".") && m_lock.tryLock(0)))
        m_writing = QtConcurrent::run(writeDraft, m_document.project(), m_file, m_origin);
}

std::vector<Draft> Recovery::abandonedDrafts() {
    std::vector<Draft> drafts;
    for (const QFileInfo& file :
         draftFolder().entryInfoList({"*." + projectSuffix}, QDir::Files, QDir::Time)) {
        QLockFile owner(file.filePath() + lockEnding);
        owner.setStaleLockTime(0);
        if (!owner.tryLock(0))
            continue;
        QFile origin(file.filePath() + originEnding);
        const QString original = origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : "";
        drafts.push_back(
            {file.filePath(), original.section('\n', 1), file.lastModified(), original.section('\n', 0, 0)});
    }
    return drafts;
}

} // namespace tapcast
