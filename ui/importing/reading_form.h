#pragma once

#include "core/io/table_reader.h"
#include "core/project/setting_spec.h"

#include <QWidget>

class QFormLayout;

namespace tapcast {

/// Everything that a read worked out, as lists in which each guess can be changed, under any questions
/// that the file leaves open.
class ReadingForm : public QWidget {
public:
    /// `onChange` gets the options that the user has chosen so far.
    explicit ReadingForm(std::function<void(const ReadOptions&)> onChange);

    void display(const QString& kind, const ReadOptions& chosen, const ReadResult& result);

private:
    using Choices = std::vector<SettingWord>;

    void addQuestions(const ReadResult& result);
    void addLayout(const QString& kind, const ReadResult& result);
    void addField(const ColumnSchema& field, const ReadResult& result);
    /// Those that no field names, where the table takes any: added cohorts, drivers, DMAs.
    void addSpareColumns(const ReadResult& result);
    void addFormats(const ReadResult& result);
    QWidget* unitBox(const ColumnSchema& field, const ReadOptions& inferred);
    /// With no `current` value, the list starts on `unset`.
    QWidget* optionBox(const QString& name, const QString& option, const QString& prefix, Choices choices,
                       const QString& current, const QString& unset = {});
    void addOption(const QString& label, const QString& option, const Choices& choices,
                   const QString& current);
    void change(const std::function<void(ReadOptions&)>& edit);

    std::function<void(const ReadOptions&)> m_onChange;
    ReadOptions m_chosen;
    QWidget* m_body = nullptr;
    QFormLayout* m_form = nullptr;
};

} // namespace tapcast
