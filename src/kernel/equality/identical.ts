// The compiler has no operator for "identical", but it relates two unresolved conditional types only if the types
// after `extends` are identical. `KeyFor<A> extends LockFor<B>` asks just that, as `T` keeps both unresolved.
// The two are declared apart, because two instances of one alias would be compared loosely, by their arguments.
/**
 * Unboxed, the type that the compiler silently gives after an error would match everything. An interface is
 * cheaper than `[X]`, which would be compared by all the methods of arrays.
 */
interface IdentityBox<in out X> {
  content: X;
}

export type KeyFor<X> = <T>() => T extends IdentityBox<X> ? 1 : 0;

/** Accepts only the {@link KeyFor} an identical type. */
export type LockFor<X> = <T>() => T extends IdentityBox<X> ? 1 : 0;

/** Whether two types are identical. Assignability is the cheaper test, and rules out most pairs. */
export type Identical<A, B> =
  [A] extends [B] ?
    KeyFor<A> extends LockFor<B> ?
      true
    : false
  : false;
