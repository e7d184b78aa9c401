#include "reading.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    return fuzz_reading(&bib_mab2_disk, bytes, length);
}
