// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only its type is wanted
declare const nothingElse: unique symbol;

export type NothingElse = typeof nothingElse;

/**
 * `X` without a `NoInfer` around it, which keeps the compiler from spreading or mapping it. Inference drops the
 * wrapper where it has to match a union.
 */
export type Bare<X> = X extends NothingElse | infer Inner ? Inner : never;
