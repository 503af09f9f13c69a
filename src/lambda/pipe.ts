import type { Checked } from '../kernel/failure.js';
import type { Reversed } from '../kernel/join.js';
import { read, type Read } from '../kernel/read.js';
import type { Indexed, Tuple, Value } from '../kernel/value.js';
import { callWith } from './apply.js';
import type { Call1 } from './call.js';
import type { AsLambda, Expression, Operation } from './callback.js';
import { evaluate, lambda, type Fn, type Frame, type Lambda } from './fn.js';
import { builder, type Builder, type Form } from './form.js';
import type { FoldedShape } from './loop.js';
import { _1, _2 } from './placeholder.js';
import type { AmongValues, Forwarded, Inside } from './scope.js';

interface Through<Scope> extends Fn {
  result: Call1<AsLambda<this['arg2']> & Scope, this['arg1']>;
}

type Piped<X, Steps, Scope, Name extends string = 'Pipe'> = Checked<
  FoldedShape<Read<Steps, Name>, X, Through<Scope>>,
  X,
  Steps
>;

function piped(value: unknown, steps: Tuple, outer?: Frame): unknown {
  return steps.reduce((state, step) => callWith('Apply', step, [state], outer), value);
}

/**
 * Passes `X` through the lambdas from left to right.
 * @example
 * Pipe<3, [lazy.Plus<_1, 1>, lazy.Times<_1, 10>]> // 40
 * pipe(3, [lazy.plus(_1, 1), lazy.times(_1, 10)]) // 40
 */
export type Pipe<X, Steps extends readonly Lambda[]> = Piped<X, Steps, unknown>;

/** A step of `pipe` that comes after the steps `Before`. */
type Step<X, Before extends Tuple> = Operation<[Piped<X, Before, AmongValues>]>;

// A plain function's parameter can only be inferred from the steps before it if each has a type parameter.
export function pipe<
  X extends Value,
  A extends Step<X, []> = _1,
  B extends Step<X, [A]> = _1,
  C extends Step<X, [A, B]> = _1,
  D extends Step<X, [A, B, C]> = _1,
  E extends Step<X, [A, B, C, D]> = _1,
  F extends Step<X, [A, B, C, D, E]> = _1,
  G extends Step<X, [A, B, C, D, E, F]> = _1,
  H extends Step<X, [A, B, C, D, E, F, G]> = _1,
>(
  value: X,
  steps:
    | readonly []
    | readonly [A]
    | readonly [A, B]
    | readonly [A, B, C]
    | readonly [A, B, C, D]
    | readonly [A, B, C, D, E]
    | readonly [A, B, C, D, E, F]
    | readonly [A, B, C, D, E, F, G]
    | readonly [A, B, C, D, E, F, G, H],
): Piped<X, [A, B, C, D, E, F, G, H], AmongValues>;
export function pipe<X extends Value, Steps extends [] | readonly Operation[]>(
  value: X,
  steps: Steps,
): Piped<X, Steps, AmongValues>;
export function pipe(value: unknown, steps: unknown): unknown {
  return piped(value, read('Pipe', steps));
}

export interface LazyPipe<X = _1, Steps = _2> extends Form<[X, Steps]> {
  result: Piped<this['operand1'], this['operand2'], Inside<this>>;
  rebuilt: LazyPipe<this['arg1'], this['arg2']>;
}

export const lazyPipe: Builder<LazyPipe> = /* @__PURE__ */ builder(
  ([value, steps]) =>
    (frame) =>
      piped(evaluate(value, frame), read('Pipe', evaluate(steps, frame)), frame),
  _1,
  _2,
);

type Composed<Steps, Call extends Indexed> =
  Steps extends readonly [...infer Later, infer First] ?
    Piped<Forwarded<AsLambda<First>, Call>, Backward<Later>, Call['~scope'], 'Compose'>
  : Steps extends readonly [] ? Call['arg1']
  : unknown;

type Backward<Steps extends Tuple> = number extends Steps['length'] ? Steps[number][] : Reversed<Steps>;

/**
 * The lambda that applies the last of `Steps` to its arguments, and the others from right to left.
 * @example
 * Apply<Compose<[lazy.Negate, lazy.Plus]>, 1, 2> // -3
 * compose([lazy.negate, lazy.plus])(1, 2) // -3
 */
export interface Compose<Steps extends readonly Lambda[]> extends Expression {
  '~holds': Steps;
  result: Composed<Steps, this>;
}

type AsLambdas<Steps extends Tuple> = { -readonly [Key in keyof Steps]: AsLambda<Steps[Key]> };

export function compose<Steps extends [] | readonly Operation[]>(steps: Steps): Compose<AsLambdas<Steps>> {
  const [first = _1, ...later] = Array.from(read('Compose', steps)).reverse();
  return lambda(({ args, outer }) => piped(callWith('Apply', first, args, outer), later, outer));
}
