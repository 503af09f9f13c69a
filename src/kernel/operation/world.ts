/**
 * What a result describes. An operation takes it as its parameter `In`.
 * - `'types'`: the type was used directly. Elements are compared by identity, and passing a compiler limit fails.
 * - `'values'`: it is a function's return type. Elements are compared by content, and a result past a limit is
 * only wide, such as `number[]`, because the function still works.
 * Comments call these "among types" and "among values".
 */
export type World = NoMoreTypeArguments;

/** The compiler prints this name to a user who gives an operation one type argument too many. */
type NoMoreTypeArguments = 'types' | 'values';

/** Gives a function's value the type that the compiler computed for it. The tests hold the two together. */
export function computed(value: unknown): never {
  return value as never;
}
