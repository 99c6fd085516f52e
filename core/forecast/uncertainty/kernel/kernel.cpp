#include "core/forecast/uncertainty/kernel/batch_kernel.h"

namespace tapcast {

size_t carriedPerDraw(const Inputs& inputs, const std::vector<int>& zones) {
    const std::vector<double> values = inputs.centralValues();
    stages::ZoneState<double> state{};
    size_t count = 0;
    for (const int zone : zones) {
        stages::splitBaseYear(state, inputs.zones[zone], values.data());
        state.forEachCarried([&count](double) { ++count; });
    }
    return count;
}

Kernel chooseKernel([[maybe_unused]] InstructionSet widest) {
#ifdef TAPCAST_WIDE_KERNELS
    if (widest >= InstructionSet::Avx512 && __builtin_cpu_supports("avx512f"))
        return avx512Kernel();
    if (widest >= InstructionSet::Avx2 && __builtin_cpu_supports("avx2"))
        return avx2Kernel();
#endif
    return runBatches<2>;
}

} // namespace tapcast
