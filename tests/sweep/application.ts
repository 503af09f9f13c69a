// What applications have besides literals. Generated programs reach it as `app`, when they run and when they compile.

export interface Pair<A, B> {
  a: A;
  b: B;
}

export interface Sparse<A, B> {
  readonly a: A;
  b?: B;
  c: number | null;
}

export interface Dictionary<X> {
  [key: string]: X;
}

export interface Handlers<A> {
  a: A;
  c(): number;
}

export interface Report<A> {
  name: string;
  message: string;
  stack?: string;
  cause?: string;
  a: A;
}

export interface Serializable<A> {
  a: A;
  toJSON(): number;
}

export type Shape<A, B> = { c: 0; a: A } | { c: 1; b: B };

export class Fields<A, B> {
  constructor(
    public a: A,
    public b: B,
  ) {}
}

export class WithGetter<A, B> {
  constructor(
    public a: A,
    public hidden: B,
  ) {}
  get b() {
    return this.hidden;
  }
}

export class WithMethod<A, B> extends Fields<A, B> {
  c() {
    return 1;
  }
}

export class WithSecret<A, B> {
  readonly #b: B;
  constructor(
    public a: A,
    b: B,
  ) {
    this.#b = b;
  }
  get b() {
    return this.#b;
  }
}

export class Refusal<A, B> extends Error {
  constructor(
    public a: A,
    public b: B,
  ) {
    super('refused');
  }
}

export type Sku = string & { readonly brand: 'sku' };

export enum Colour {
  Red = 'red',
  Green = 'green',
}

export enum Level {
  Low = 1,
  High = 2,
}

export const tag = Symbol('tag');

export const one = () => 1;
export const same = <T>(x: T) => x;
export const second = <A, B>(_: A, b: B) => b;
export const twice = <T>(x: T) => [x, x];
export const boxed = <T>(x: T) => ({ a: x });
export const colourOf = (x: unknown) => (x ? Colour.Red : Colour.Green);
export const levelOf = (x: unknown) => (x ? Level.High : Level.Low);
export const skuOf = (x: unknown) => `sku-${typeof x}` as Sku;

export const isNumber = (x: unknown): x is number => typeof x === 'number';
export const isText = (x: unknown): x is string => typeof x === 'string';
export const isDate = (x: unknown): x is Date => x instanceof Date;
export const isMap = (x: unknown): x is Map<unknown, unknown> => x instanceof Map;
export const isObject = (x: unknown): x is object => typeof x === 'object' && x !== null;
export const isPresent = <T>(x: T): x is NonNullable<T> => x !== null && x !== undefined;
