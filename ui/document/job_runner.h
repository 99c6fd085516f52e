#pragma once

#include "core/base/progress.h"

#include <QFuture>
#include <QObject>

#include <memory>

namespace tapcast {

class JobRunner;

/// Knows of every runner in a window, for its progress bar and its Stop button.
class JobMonitor : public QObject {
    Q_OBJECT

public:
    bool isBusy() const;
    void cancelAll();

signals:
    void busyChanged();
    void progressed(double fraction);
    void failed(const QString& reason);

private:
    friend class JobRunner;
    QList<JobRunner*> m_runners;
};

/// Runs work on a worker thread, and the latest job wins: starting one cancels the one before and
/// drops its result. Work must capture what it needs by value.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(JobMonitor& monitor);
    /// Cancels, and waits for the work to notice.
    ~JobRunner() override;

    /// `work(const Progress&)` runs on a worker; `done(result)` on this object's thread, unless superseded.
    template <class Work, class Done>
    void start(Work work, Done done) {
        queue([work = std::move(work), done = std::move(done)](const Progress& progress) -> Delivery {
            return [result = std::make_shared<decltype(work(progress))>(work(progress)), done] {
                done(std::move(*result));
            };
        });
    }

    void cancel();
    bool isBusy() const { return m_progress != nullptr; }

signals:
    /// The user stopped the job, so no result is coming.
    void stopped();

private:
    using Delivery = std::function<void()>;
    using Job = std::function<Delivery(const Progress&)>;

    void queue(Job job);
    void launch();
    void finish(const Delivery& delivery);

    JobMonitor& m_monitor;
    Job m_waiting;
    std::shared_ptr<Progress> m_progress; ///< Of the job that is running.
    QFuture<void> m_running;
};

} // namespace tapcast
