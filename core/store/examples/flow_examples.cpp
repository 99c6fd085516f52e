#include "core/store/examples/study_examples.h"

namespace tapcast {

std::vector<Example> flowExamples() {
    return {};
}

} // namespace tapcast
