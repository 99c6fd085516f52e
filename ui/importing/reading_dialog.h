#pragma once

#include "core/io/import.h"
#include "core/io/table_reader.h"
#include "ui/document/job_runner.h"

#include <QDialog>

class QBoxLayout;
class QLabel;
class QPlainTextEdit;

namespace tapcast {

class ChartView;
class ChoiceBox;
class ReadingForm;
class ResultTable;

/// A file, or else a table that was copied.
struct ReadingSource {
    QString path;
    QString copied;

    QString name() const;
    ReadResult read(const QString& kind, const ReadOptions& options, const Progress& progress) const;
};

/// Shows a file beside what was made of it, with its checks and a plot. The file is read again, on a
/// worker, whenever the user changes a guess. Choices are remembered for files with the same headings.
/// It can be accepted only while there are rows and no errors.
class ReadingDialog : public QDialog {
public:
    ReadingDialog(QWidget* parent, JobMonitor& jobs, ReadingSource source, const QString& kind);

    /// Starts again with the file as another kind of table.
    void setKind(const QString& kind);
    /// What is asked of a table that has been read, on the worker. At first it is checkImport().
    using Check = std::function<void(const Table&, Problems&)>;
    void setCheck(Check check);
    ReadResult takeResult() { return std::move(m_result); }
    void accept() override;

    /// Above the form, and beside the buttons, for a caller's own choices.
    void addAbove(QLayout* layout);
    void addBeside(QWidget* widget);

private:
    void read(const ReadOptions& options);
    void display();
    void plot();

    ReadingSource m_source;
    QString m_kind;
    QString m_memoryKey; ///< Empty until the file has been read once.
    Check m_check = checkImport;
    ReadOptions m_options;
    ReadResult m_result;
    QBoxLayout* m_above;
    QBoxLayout* m_beside;
    ReadingForm* m_form;
    ResultTable* m_file;
    ResultTable* m_understood;
    ChoiceBox* m_plotted;
    ChartView* m_chart;
    QPlainTextEdit* m_problems;
    QLabel* m_status;
    QLabel* m_effect;
    QPushButton* m_forget;
    QPushButton* m_accept;
    JobRunner m_reader;
    JobRunner m_plotter;
};

/// Nothing if the user gives up, and never a result that has errors.
std::optional<ReadResult> askToRead(QWidget* parent, JobMonitor& jobs, const QString& kind,
                                    const QString& path);

} // namespace tapcast
