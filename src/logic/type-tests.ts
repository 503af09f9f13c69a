// These have no functions, as a value does not know its type. A failure is compared like any other type.
import type { Identical } from '../kernel/identity.js';
import type { Form } from '../lambda/form.js';
import type { _1, _2 } from '../lambda/placeholder.js';

/**
 * Whether two types are identical. `any`, `unknown` and `never` are the same only as themselves.
 * @example
 * IsSame<[1], [1]> // true
 * IsSame<any, unknown> // false
 */
export type IsSame<A, B> = Identical<A, B>;

export interface LazyIsSame<in out A = _1, in out B = _2> extends Form<[A, B]> {
  result: IsSame<this['operand1'], this['operand2']>;
}

/**
 * Whether `A`, taken whole, is assignable to `B`.
 * @example
 * Extends<1, number> // true
 * Extends<1 | 'a', number> // false
 */
export type Extends<A, B> = [A] extends [B] ? true : false;

export interface LazyExtends<in out A = _1, in out B = _2> extends Form<[A, B]> {
  result: Extends<this['operand1'], this['operand2']>;
}
