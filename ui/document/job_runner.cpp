#include "ui/document/job_runner.h"

#include <QtConcurrentRun>

#include <algorithm>

namespace tapcast {

bool JobMonitor::isBusy() const {
    return std::ranges::any_of(m_runners, &JobRunner::isBusy);
}

void JobMonitor::cancelAll() {
    for (JobRunner* runner : std::as_const(m_runners)) {
        if (runner->isBusy()) {
            runner->cancel();
            emit runner->stopped();
        }
    }
}

JobRunner::JobRunner(JobMonitor& monitor) : m_monitor(monitor) {
    m_monitor.m_runners << this;
}

JobRunner::~JobRunner() {
    cancel();
    m_running.waitForFinished();
    m_monitor.m_runners.removeOne(this);
}

void JobRunner::cancel() {
    m_waiting = nullptr;
    if (m_progress)
        m_progress->cancel();
}

void JobRunner::queue(Job job) {
    cancel();
    m_waiting = std::move(job);
    if (!isBusy())
        launch();
}

void JobRunner::launch() {
    m_progress = std::make_shared<Progress>([this](double fraction) {
        QMetaObject::invokeMethod(this, [this, fraction] { emit m_monitor.progressed(fraction); });
    });
    m_running = QtConcurrent::run([this, job = std::exchange(m_waiting, nullptr), progress = m_progress] {
        Delivery delivery;
        try {
            delivery = job(*progress);
        } catch (const std::exception& error) {
            // QFuture would keep the exception but lose its message.
            delivery = [this, reason = QString::fromUtf8(error.what())] { emit m_monitor.failed(reason); };
        }
        QMetaObject::invokeMethod(
            this, [this, delivery] { finish(delivery); }, Qt::QueuedConnection);
    });
    emit m_monitor.busyChanged();
}

void JobRunner::finish(const Delivery& delivery) {
    const bool wanted = !std::exchange(m_progress, nullptr)->cancelled();
    if (m_waiting) {
        launch();
    } else if (wanted) {
        delivery();
    }
    emit m_monitor.busyChanged();
}

} // namespace tapcast
