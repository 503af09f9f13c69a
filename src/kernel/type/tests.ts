/** Whether a primitive type that is no union has one value only. */
export type IsUnit<X> =
  X extends null | undefined | boolean ? true
  : X extends object ? false
  : X extends bigint ? IsUnit<`${X}`>
  : X extends PropertyKey ?
    // A key with many values makes an index signature, which requires nothing.
    Record<never, never> extends Record<X, 0> ?
      X extends keyof typeof Object.prototype ?
        true
      : false
    : true
  : false;

/** Only `any` and `never` are assignable to both `0` and `1`. */
export type IsAny<X> =
  [X] extends [never] ? false
  : [X, X] extends [0, 1] ? true
  : false;

export type IsUnion<X, Whole = X> =
  X extends unknown ?
    [Whole] extends [X] ?
      false
    : true
  : never;
