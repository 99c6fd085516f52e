#include "ui/uncertainty/distribution_dialog.h"

#include "core/base/tr.h"
#include "core/forecast/uncertainty/spread.h"
#include "core/stats/distribution_spec.h"
#include "ui/charts/chart_view.h"
#include "ui/display.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace tapcast {
namespace {

Chart densityChart(const SettingSpec& spec, double value, const Spread& spread) {
    const Table table = densityTable(spread);
    if (table.isEmpty())
        return emptyChart(Tr::tr("Every draw takes the value itself."));
    const double width = spread.quantile(0.9) - spread.quantile(0.1);
    const int decimals =
        width > 0 ? std::clamp(2 - static_cast<int>(std::floor(std::log10(width))), 0, 8) : 4;
    Series line{Tr::tr("Density"), Mark::Line, 0, table.column("value").numbers(),
                table.column("density").numbers()};
    Series shade{{}, Mark::Band, 0, line.x, QList<double>(line.x.size(), 0), line.y};
    return {.title = spec.label,
            .headline = Tr::tr("Eight draws in ten lie between %1 and %2.")
                            .arg(displayNumber(spread.quantile(0.1), decimals),
                                 displayNumber(spread.quantile(0.9), decimals)),
            .x = {spec.unit.isEmpty() ? Tr::tr("Value") : Tr::tr("Value (%1)").arg(spec.unit),
                  AxisKind::Number, decimals},
            .y = {Tr::tr("Density (chance per unit)"), AxisKind::Number, 3, true},
            .series = {line, shade},
            .guides = {{Qt::Vertical, value, Tr::tr("central")}}};
}

class DistributionDialog : public QDialog {
public:
    DistributionDialog(QWidget* parent, const SettingSpec& spec, double value, const QString& current)
        : QDialog(parent), m_spec(spec), m_value(value),
          m_family(new ChoiceBox([this](const QString&) { listForms(); })),
          m_form(new ChoiceBox([this](const QString&) { showArguments(); })), m_arguments(new QFormLayout),
          m_written(captionLabel({})), m_objection(plainLabel({}, LabelRole::Error)), m_chart(new ChartView) {
        setWindowTitle(Tr::tr("Uncertainty of %1").arg(spec.label));
        resize(900, 440);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        m_ok = buttons->button(QDialogButtonBox::Ok);
        connect(buttons->addButton(Tr::tr("Inherit again"), QDialogButtonBox::ResetRole),
                &QPushButton::clicked, this, [this] {
                    m_text.clear();
                    accept();
                });
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        QBoxLayout* left =
            column({fieldLabel(Tr::tr("Shape"), m_family), m_family, fieldLabel(Tr::tr("Given by"), m_form),
                    m_form, m_arguments, m_written, m_objection, spring(),
                    captionLabel(
                        Tr::tr("Without a centre of its own, it is centred on the setting's value. It never "
                               "changes the central forecast."))},
                   5);
        setLayout(column({stretched(row({stretched(left, 2), stretched(m_chart, 3)}, 14)), buttons}));
        layout()->setContentsMargins(14, 12, 14, 12);

        Problems ignored;
        const stats::DistributionSpec start =
            stats::parseDistribution(current, ignored).value_or(stats::DistributionSpec());
        QStringList labels;
        for (const stats::FamilyInfo& info : stats::families())
            labels << info.label;
        m_family->setChoices(numberedChoices(labels), QString::number(static_cast<int>(start.family)));
        for (auto argument = start.arguments.cbegin(); argument != start.arguments.cend(); ++argument)
            m_typed.insert(argument.key(), editableNumber(argument.value()));
        listForms();
    }

    const QString& text() const { return m_text; }

private:
    const stats::FamilyInfo& family() const { return stats::families()[m_family->currentIndex()]; }

    /// Starts on the form that uses most of what has been typed.
    void listForms() {
        QStringList labels;
        qsizetype best = 0;
        qsizetype mostKnown = 0;
        for (const stats::DistributionForm& form : family().forms) {
            QStringList names;
            for (const QString& argument : form.required)
                names << stats::argumentLabel(argument);
            const auto known = [this](const QString& argument) { return !m_typed.value(argument).isEmpty(); };
            if (std::ranges::all_of(form.required, known) && form.required.size() > mostKnown) {
                mostKnown = form.required.size();
                best = labels.size();
            }
            labels << names.join(", ");
        }
        m_form->setChoices(numberedChoices(labels), labels.isEmpty() ? QString() : QString::number(best));
        m_form->setEnabled(!labels.isEmpty());
        showArguments();
    }

    stats::DistributionForm form() const {
        return family().forms.empty() ? stats::DistributionForm() : family().forms[m_form->currentIndex()];
    }

    void showArguments() {
        while (m_arguments->rowCount() > 0)
            m_arguments->removeRow(0);
        for (const QString& argument : form().required + form().optional) {
            auto* box = new QLineEdit(m_typed.value(argument));
            box->setPlaceholderText(form().optional.contains(argument) ? Tr::tr("optional") : QString());
            m_arguments->addRow(fieldLabel(stats::argumentLabel(argument), box), box);
            connect(box, &QLineEdit::textChanged, this, [this, argument](const QString& typed) {
                m_typed.insert(argument, typed.trimmed());
                preview();
            });
        }
        preview();
    }

    void preview() {
        Problems problems;
        stats::DistributionSpec written{family().family};
        for (const QString& argument : form().required + form().optional) {
            if (const std::optional<double> number = typedNumber(m_typed.value(argument), true))
                written.arguments.insert(argument, *number);
            else if (form().required.contains(argument) || !m_typed.value(argument).isEmpty())
                problems.error({}, Tr::tr("%1 needs a number.").arg(stats::argumentLabel(argument)), {});
        }
        m_text = stats::formatDistribution(written);
        const std::optional<Spread> spread =
            problems.hasErrors() ? std::nullopt : typedSpread(m_text, m_value, m_spec.range, problems);
        m_written->setText(spread ? Tr::tr("Saved as %1").arg(m_text) : QString());
        m_objection->setText(problems.empty()
                                 ? QString()
                                 : problems.list().front().message + ' ' + problems.list().front().remedy);
        m_ok->setEnabled(spread.has_value());
        m_chart->setChart(spread ? densityChart(m_spec, m_value, *spread)
                                 : emptyChart(Tr::tr("The density is drawn once the numbers are possible.")));
    }

    const SettingSpec& m_spec;
    double m_value;
    QHash<QString, QString> m_typed;
    QString m_text;
    ChoiceBox* m_family;
    ChoiceBox* m_form;
    QFormLayout* m_arguments;
    QLabel* m_written;
    QLabel* m_objection;
    ChartView* m_chart;
    QPushButton* m_ok;
};

} // namespace

std::optional<QString> askForDistribution(QWidget* parent, const SettingSpec& spec, double value,
                                          const QString& current) {
    DistributionDialog dialog(parent, spec, value, current);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.text()) : std::nullopt;
}

} // namespace tapcast
