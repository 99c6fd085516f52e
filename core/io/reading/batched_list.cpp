#include "core/io/reading/batched_list.h"

#include <memory>

#ifdef Q_OS_LINUX
#include <sys/mman.h>
#endif

namespace tapcast::io {

void preferLargePages([[maybe_unused]] void* start, [[maybe_unused]] size_t bytes) {
#ifdef Q_OS_LINUX
    if (bytes > largePage && std::align(largePage, largePage, start, bytes))
        madvise(start, bytes - bytes % largePage, MADV_HUGEPAGE);
#endif
}

} // namespace tapcast::io
