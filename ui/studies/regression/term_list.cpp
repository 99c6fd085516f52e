#include "ui/studies/regression/term_list.h"

#include "core/base/tr.h"
#include "ui/studies/regression/results.h"
#include "ui/studies/regression/term_menu.h"
#include "ui/studies/study_options.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace tapcast::regression {
namespace {

class TermList : public QWidget {
public:
    explicit TermList(StudyHost& host)
        : m_host(host), m_response(new ChoiceBox([this](const QString& word) { setResponse(word); })),
          m_list(new QListWidget), m_options(new QPushButton(Tr::tr("This term"))) {
        m_response->setObjectName("response");
        m_list->setObjectName("terms");
        m_list->setContextMenuPolicy(Qt::CustomContextMenu);
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        auto* menu = new QMenu(this);
        menu->setObjectName("termMenu");
        m_options->setMenu(menu);
        setLayout(column(
            {labelled(Tr::tr("Explain"), m_response), stretched(labelled(Tr::tr("By"), m_list)), m_options},
            6));

        connect(menu, &QMenu::aboutToShow, this,
                [this, menu] { fillTermMenu(*menu, m_host, currentTerm()); });
        connect(m_list, &QWidget::customContextMenuRequested, this, [this, menu](QPoint at) {
            if (m_list->currentItem())
                menu->popup(m_list->viewport()->mapToGlobal(at));
        });
        connect(m_list, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
            m_list->setCurrentItem(item);
            FormulaDraft draft = draftOf(m_host);
            draft.include(currentTerm(), item->checkState() == Qt::Checked);
            m_host.setOption("formula", draft.toText());
        });
        connect(&host, &StudyHost::changed, this, [this] { refresh(); });
    }

private:
    QString currentTerm() const {
        return m_list->currentItem() ? m_list->currentItem()->data(Qt::UserRole).toString() : QString();
    }

    void setResponse(const QString& response) {
        FormulaDraft draft = draftOf(m_host);
        draft.response = response;
        draft.include(response, false);
        m_host.setOption("formula", draft.toText());
    }

    void refresh() {
        setEnabled(m_host.hasData());
        const FormulaDraft draft = draftOf(m_host);
        m_response->setChoices(choicesOf(draft.possibleResponses()), draft.response);
        const QStringList terms = draft.possibleTerms();
        const QSignalBlocker quiet(m_list);
        // The items are kept, since this runs inside the click on one.
        while (m_list->count() < terms.size())
            m_list->addItem(QString());
        for (int row = 0; row < m_list->count(); ++row) {
            QListWidgetItem& item = *m_list->item(row);
            item.setHidden(row >= terms.size());
            if (row >= terms.size())
                continue;
            const QString remark = remarkOn(m_host, draft, terms[row]);
            item.setText(remark.isEmpty() ? terms[row] : QString("%1  (%2)").arg(terms[row], remark));
            item.setData(Qt::UserRole, terms[row]);
            item.setCheckState(draft.terms.contains(terms[row]) ? Qt::Checked : Qt::Unchecked);
        }
        if (m_list->currentRow() < 0 || m_list->currentRow() >= terms.size())
            m_list->setCurrentRow(0);
        m_options->setEnabled(!terms.isEmpty());
    }

    StudyHost& m_host;
    ChoiceBox* m_response;
    QListWidget* m_list;
    QPushButton* m_options;
};

} // namespace

QWidget* termList(StudyHost& host) {
    return new TermList(host);
}

} // namespace tapcast::regression
