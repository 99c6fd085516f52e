#include "ui/studies/screening/location_plot.h"

#include "core/base/tr.h"
#include "core/store/screening_study.h"

namespace tapcast::screening {

LocationPlot::LocationPlot(StudyHost& host) : m_host(host), m_runner(host.workspace().jobs()) {
    connect(&host, &StudyHost::changed, this, [this] { redraw(); });
}

void LocationPlot::setLocation(const QString& location, int month) {
    m_location = location;
    m_month = month;
    redraw();
}

void LocationPlot::setView(LocationView view) {
    m_view = view;
    redraw();
}

void LocationPlot::redraw() {
    if (!m_ledger || m_bills != m_host.data()) {
        m_bills = m_host.data();
        m_ledger = std::make_shared<std::optional<Ledger>>();
    }
    const bool hasBills = checkBillColumns(m_bills).empty();
    if (!hasBills || m_location.isEmpty() || m_host.shown().results.empty()) {
        m_runner.cancel();
        setChart(emptyChart(hasBills ? Tr::tr("Pick a flag, or type any location's name, to plot its bills.")
                                     : Tr::tr("Plotting a location needs the bills themselves.")));
        return;
    }
    const auto draw = [study = m_host.shown(), bills = m_bills, ledger = m_ledger, location = m_location,
                       month = m_month, view = m_view](const Progress&) {
        const Ledger& index = *ledger ? **ledger : ledger->emplace(bills);
        Problems reportedElsewhere;
        return locationChart(seriesOf(study, index, {location}, reportedElsewhere), view,
                             optionsOf(study, reportedElsewhere), cleaningOf(study, reportedElsewhere),
                             month);
    };
    m_runner.start(draw, [this](Chart chart) { setChart(std::move(chart)); });
}

} // namespace tapcast::screening
