/** In UTF-16 code units. */
export const MAX_SOURCE_LENGTH = 8 * 1024 * 1024;

/** Elements, functions, blocks, calls, arrays and objects inside each other. Flat chains do not count. */
export const MAX_NESTING = 200;
