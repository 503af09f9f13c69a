// The lambdas that only hand something on.
import { fail, type Fail } from '../kernel/failure.js';
import type { AsGiven } from '../kernel/generic.js';
import type { Indexed, Value } from '../kernel/value.js';
import type { Expression } from './callback.js';
import { evaluate, lambda } from './fn.js';
import { lazily, type Builder, type Evaluated, type Form } from './form.js';
import { protectedLambdas, references } from './parameter.js';
import { _1 } from './placeholder.js';

/**
 * Gives its argument. Written with none, it is the lambda that does so.
 * @example
 * Identity<5> // 5
 * Transform<[1, 2], Identity> // [1, 2]
 * transform([1, 2], identity) // [1, 2]
 */
export type Identity<X = LazyIdentity> = X;

export const identity: Identity = /* @__PURE__ */ lambda((frame) => evaluate(_1, frame));

export interface LazyIdentity<in out X = _1> extends Form<[X]> {
  result: this['operand1'];
  rebuilt: LazyIdentity<this['arg1']>;
}

export const lazyIdentity: Builder<LazyIdentity> = /* @__PURE__ */ lazily(identity, _1);

/**
 * The lambda that gives `X`, whatever its arguments.
 * @example
 * Transform<[1, 2], Always<'x'>> // ['x', 'x']
 * transform([1, 2], always('x')) // ['x', 'x']
 */
export interface Always<X> extends Expression {
  '~holds': X;
  result: X;
}

export function always<X extends Value>(value: X): Always<AsGiven<X>> {
  return lambda(() => value);
}

/**
 * Passes a lambda through a lazy form as data, where it would otherwise be evaluated.
 * @example
 * Apply<lazy.PushBack<_1, Protect<_2>>, []> // [_2]
 * apply(lazy.pushBack(_1, protect(_2)), []) // [_2]
 */
export interface Protect<F> extends Expression {
  '~protected': F;
  result: F;
}

export function protect<F extends Value>(f: F): Protect<AsGiven<F>> {
  const holder: Protect<AsGiven<F>> = lambda(() => f);
  protectedLambdas.set(holder, f);
  references.add(holder);
  return holder;
}

const noEnclosing = 'there is no enclosing lambda';

type InEnclosing<E, Call extends Indexed> =
  Call['~outer'] extends { '~slots': unknown } ? Evaluated<E, Call['~outer']>
  : Fail<'Outer', typeof noEnclosing>;

/**
 * Inside the lambda parameter of a lazy algorithm, evaluates `E` with the enclosing placeholders.
 * Fails where there are none.
 * @example
 * Apply<lazy.Transform<_1, lazy.Plus<_1, Outer<_2>>>, [1, 2], 10> // [11, 12]
 * apply(lazy.transform(_1, lazy.plus(_1, outer(_2))), [1, 2], 10) // [11, 12]
 */
export interface Outer<E> extends Expression {
  '~enclosing': E;
  result: InEnclosing<E, this>;
}

export function outer<E extends Value>(expression: E): Outer<E> {
  const reference: Outer<E> = lambda((frame) =>
    evaluate(expression, frame.outer ?? fail('Outer', noEnclosing)),
  );
  references.add(reference);
  return reference;
}
