#include "core/forecast/uncertainty/kernel/kernel.h"

#ifdef TAPCAST_WIDE_KERNELS
#pragma GCC push_options
#pragma GCC target("avx512f")
#include "core/forecast/uncertainty/kernel/batch_kernel.h"
#pragma GCC pop_options

tapcast::Kernel tapcast::avx512Kernel() {
    return runBatches<8>;
}
#endif
