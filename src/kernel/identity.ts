/**
 * Whether two types are identical. The compiler compares deferred conditional types by identity, and
 * the brackets keep its silent error type from matching everything.
 */
export type Identical<A, B> =
  [A] extends [B] ?
    (<T>() => T extends [A] ? 1 : 0) extends <T>() => T extends [B] ? 1 : 0 ?
      true
    : false
  : false;
