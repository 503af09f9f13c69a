/** Any array or tuple. */
export type Tuple = readonly unknown[];

/** Lets a generic type be read by any key. Only `any` admits arrays and interfaces here. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Indexed = Readonly<Record<string, any>>;

/** Stands in parameter lists that nothing can be inferred for, so that callbacks need no annotation. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** What a template literal type can spell. */
export type Printable = string | number | bigint | boolean | null | undefined;

export type Primitive = Printable | symbol;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only its type is wanted
declare const someSymbol: unique symbol;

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
 * Whom a result describes. In the world of types, elements are compared by identity and the compiler's limits
 * are failures. In the world of values, which is how the functions are declared, elements are compared by
 * content and a result past a limit is only wide.
 */
export type World = 'types' | 'values';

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

/** Gives a function's value the type that the compiler computed for it. The tests hold the two together. */
export function computed(value: unknown): never {
  return value as never;
}

/**
 * A mapped type with an `as` clause, made cheap to read. On each read of a bare one the compiler renames all its
 * keys again, to see if it is generic. In an intersection it stops at the first member.
 */
export type Table<Renamed> = object & Renamed;

/**
 * A last parameter that may be left out. A plain optional one would lose the `undefined` of an argument that may be
 * one, and with overloads the compiler would let `map` pass its index there.
 */
export type Optional<X> = [] | [X];
