// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only its type is wanted
declare const nothingElse: unique symbol;

/** A type that no user has. It makes a union of a pattern: see {@link Bare}. */
export type NothingElse = typeof nothingElse;

/**
 * `X` without a `NoInfer` around it. The compiler cannot spread or map a type in that wrapper, but drops the
 * wrapper when it infers to a member of a union.
 */
export type Bare<X> = X extends NothingElse | infer Inner ? Inner : never;

/**
 * `X`, for a return type that the compiler must not infer it from. Unlike `NoInfer`, it leaves no wrapper. TypeScript 5.4
 * would infer it from the parameter that the call is passed to, and then widen the literals of the call's own argument.
 */
export type NotInferred<X> = [X] extends [infer Same] ? Same : never;
