/* The library's limits. docs/limits.md says what happens past each. */
#ifndef BIB_BOUNDS_H
#define BIB_BOUNDS_H

enum {
    BIB_MAX_RECORD_BYTES = 16 * 1024 * 1024,
    BIB_MAX_PARAGRAPH_BYTES = 1024 * 1024,
    BIB_MAX_MARKS = 32,
    BIB_MAX_LEVEL = 16,
    BIB_MAX_PERMUTATIONS = 32,
    BIB_MAX_NESTING = 256,
    BIB_MAX_IMAGE_SIDE = 32767,
    BIB_MAX_IMAGE_PIXELS = 256 * 1000 * 1000,
};

#endif
