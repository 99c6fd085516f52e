#include "core/store/examples.h"

#include "core/base/tr.h"
#include "core/io/project_tables.h"
#include "core/project/synthetic/company.h"
#include "core/store/examples/study_examples.h"

#include <QFile>

#include <algorithm>

namespace tapcast {
namespace {

Project southStaffs() {
    Problems none;
    Project project = readProjectTables(":/examples/south-staffs", none);
    project.forgetOrigins();
    return project;
}

std::vector<Example> forecastExamples() {
    return {
        {"south-staffs", Tr::tr("South Staffs"),
         Tr::tr("A real company's published forecast, rebuilt: one zone and four growth scenarios."),
         southStaffs},
        {"six-zones", Tr::tr("Six zones (synthetic)"),
         Tr::tr("A made-up company with metering strategies, a target and a critical period."),
         [] { return syntheticCompany(); }},
    };
}

} // namespace

Project companyWith(const std::vector<Study>& studies) {
    Project project = syntheticCompany();
    for (const Study& study : studies)
        project.setStudy(study);
    return project;
}

QString Example::note() const {
    QFile file(":/examples/" + name + ".md");
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

const std::vector<Example>& examples() {
    static const std::vector<Example> all = [] {
        std::vector<Example> each;
        for (const auto& topic : {forecastExamples(), regressionExamples(), systemExamples(),
                                  screeningExamples(), flowExamples()})
            each.insert(each.end(), topic.begin(), topic.end());
        return each;
    }();
    return all;
}

const Example* findExample(const QString& name) {
    const auto found = std::ranges::find(examples(), name, &Example::name);
    return found == examples().end() ? nullptr : &*found;
}

QStringList exampleNames() {
    QStringList names;
    for (const Example& example : examples())
        names << example.name;
    return names;
}

} // namespace tapcast
