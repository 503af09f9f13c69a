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
