// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only its type is wanted
declare const nothingElse: unique symbol;

/** A type that no user has. It makes a union of a pattern: see {@link Bare}. */
export type NothingElse = typeof nothingElse;

/**
 * `X` without a `NoInfer` around it. The compiler cannot spread or map a type in that wrapper, but drops the
 * wrapper when it infers to a member of a union.
 */
export type Bare<X> = X extends NothingElse | infer Inner ? Inner : never;
