/** Any array or tuple. */
export type Tuple = readonly unknown[];

/** Lets a generic type be read by any key. Only `any` admits arrays and interfaces here. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Indexed = Readonly<Record<string, any>>;

/** Stands in parameter lists that nothing can be inferred for, so that callbacks need no annotation. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** What a template literal type can spell. */
export type Printable = [string | number | bigint | boolean | null | undefined][0];

export type Primitive = Printable | symbol;
