/**
 * Node's flags for the installed program. On a large machine V8 would let the garbage of a burst
 * grow to several times the live heap, and keep that memory.
 */
export const HEAP_FLAGS = ['--max-semi-space-size=8', '--heap-growing-percent=30']
