#pragma once

#include "core/base/units.h"
#include "core/forecast/outcome.h"
#include "core/forecast/uncertainty/sampler.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <span>

// batch_kernel.h is compiled once for each instruction set, under a pragma and not a compiler flag. So all
// that it needs apart from the stages is included here, before the pragma: inline functions and static
// initialisers that the rest of the program shares must stay free of instructions that a processor may lack.

namespace tapcast {

/// Ranges of draws start at multiples of this, and rows of output have room for a whole last batch.
constexpr int widestBatch = 16;

struct KernelJob {
    const Forecast& central;
    const Draws& draws;
    std::vector<int> zones; ///< Those that the slices depend on.
    std::vector<Slice> slices;
    std::vector<DemandMeasure> measures;
    /// Room for carriedPerDraw() numbers for each draw, where years are run a few at a time; else null.
    double* carried = nullptr;
};

/// The years of one call, in steps from the base year, and where their results go.
struct KernelStage {
    int begin = 0;
    int firstWritten = 0;
    int end = 0;
    double* output = nullptr; ///< By step from `firstWritten`, slice, measure, then draw.
    size_t rowLength = 0;
};

/// Runs the pipeline's stages on a range of draws. Different ranges may be run at the same time.
using Kernel = void (*)(const KernelJob& job, const KernelStage& stage, int firstDraw, int endDraw);

/// How many numbers of a draw's state must be kept from one call to the next.
size_t carriedPerDraw(const Inputs& inputs, const std::vector<int>& zones);

Kernel chooseKernel(InstructionSet widest);

#if defined(__x86_64__) && !defined(__clang__)
#define TAPCAST_WIDE_KERNELS
Kernel avx2Kernel();
Kernel avx512Kernel();
#endif

} // namespace tapcast
