// Constraints that steer what the compiler infers for a call.

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only its type is wanted
declare const someSymbol: unique symbol;

/** In a constraint, this keeps a symbol unique. */
export type SomeSymbol = [typeof someSymbol][0];

/**
 * Any value. As the constraint of a type parameter it keeps literals and tuples exact, as `const` would,
 * but without making them readonly: `[{ a: 1 }]` is inferred as `[{ a: 1 }]`.
 */
/* eslint-disable @typescript-eslint/no-empty-object-type */
export type Value =
  | ({} | null | undefined | void)
  | ('' | 0 | 0n | boolean | typeof someSymbol)
  | ([] | Value[] | { [key: string]: Value });
/* eslint-enable @typescript-eslint/no-empty-object-type */

/**
 * A last parameter that may be left out. A plain optional one would lose the `undefined` of an argument that may be
 * one, and with overloads the compiler would let `map` pass its index there.
 */
export type Optional<X> = [] | [X];
