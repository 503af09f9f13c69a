// The compiler compares deferred conditional types by identity. The box keeps its silent error type from matching
// everything. A key and a lock are declared apart, as two instances of one declaration are compared loosely.
/** Two tuples would be compared by all the methods of arrays. */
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
