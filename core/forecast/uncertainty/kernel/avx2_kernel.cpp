#include "core/forecast/uncertainty/kernel/kernel.h"

#ifdef TAPCAST_WIDE_KERNELS
#pragma GCC push_options
#pragma GCC target("avx2")
#include "core/forecast/uncertainty/kernel/batch_kernel.h"
#pragma GCC pop_options

tapcast::Kernel tapcast::avx2Kernel() {
    return runBatches<4>;
}
#endif
