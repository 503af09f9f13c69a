/**
 * Whom a result describes. In the world of types, elements are compared by identity and the compiler's limits
 * are failures. In the world of values, which is how the functions are declared, elements are compared by
 * content and a result past a limit is only wide.
 */
export type World = 'types' | 'values';

/** Gives a function's value the type that the compiler computed for it. The tests hold the two together. */
export function computed(value: unknown): never {
  return value as never;
}
