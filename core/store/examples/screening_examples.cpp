#include "core/base/tr.h"
#include "core/store/examples/study_examples.h"
#include "core/store/screening_study.h"
#include "core/studies/screening/synthetic_bills.h"

namespace tapcast {
namespace {

Project billingExample() {
    const Table bills = screening::syntheticBills({.locations = 400, .months = 96, .untidy = true}).table;
    Study study{Tr::tr("Synthetic bills"), screening::studyKind, {{"unit", "US gal/d"}}, {bills}};
    Problems remarks;
    study.results = screening::screenStudy(study, bills, remarks);
    return companyWith({study});
}

} // namespace

std::vector<Example> screeningExamples() {
    return {{"billing", Tr::tr("Billing outliers (synthetic)"),
             Tr::tr("Eight years of made-up bills for 400 homes, screened for leaks and misreads."),
             billingExample}};
}

} // namespace tapcast
