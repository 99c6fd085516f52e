#pragma once

#include "core/store/examples.h"

namespace tapcast {

// The examples that show studies, a file for each topic. Each has a note in resources/examples/NAME.md.
std::vector<Example> regressionExamples();
std::vector<Example> systemExamples();
std::vector<Example> screeningExamples();
std::vector<Example> flowExamples();

/// The synthetic company, so that every other page has something to show, with `studies` added.
Project companyWith(const std::vector<Study>& studies);

} // namespace tapcast
