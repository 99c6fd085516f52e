#include "core/store/examples/study_examples.h"

namespace tapcast {

std::vector<Example> screeningExamples() {
    return {};
}

} // namespace tapcast
