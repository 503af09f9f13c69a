import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { read, type ReadShape } from '../kernel/sequence/read.js';
import type { Reversed } from '../kernel/tuple/reverse.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { IsAny } from '../kernel/type/tests.js';
import { callWith } from './apply.js';
import type { Call1 } from './call.js';
import type { AsLambda, Expression, Operation } from './callback.js';
import { evaluate, lambda, type Fn, type Frame, type Lambda } from './fn.js';
import type { Guarded } from './fn-of.js';
import { builder, type Builder, type Form } from './form.js';
import type { FoldedShape } from './loop.js';
import type { TakesList } from './mistakes.js';
import { _1, _2 } from './placeholder.js';
import type { AmongValues, Forwarded, Inside } from './scope.js';

interface ThroughPipeStep<Scope> extends Fn {
  result: Call1<AsLambda<this['arg2']> & Scope, this['arg1']>;
}

/** The gate (see kernel/operation/outcome.ts) keeps the loop shut while anything is generic. */
type Piping<X, Steps, Scope, Name extends string> =
  [X, Steps, Scope] extends [infer Start, infer Given, infer Around] ?
    FoldedShape<ReadShape<Given, Name>, Start, ThroughPipeStep<Around>>
  : never;

/** Nests the calls without the loop of a fold, in which the compiler would go through every way that `X` may fail. */
type ThroughEachStep<X, Steps, Scope> =
  Steps extends readonly [infer Step, ...infer Later] ?
    ThroughEachStep<Call1<AsLambda<Step> & Scope, X>, Later, Scope>
  : Steps extends readonly [] ? X
  : unknown;

/** What generic callers see: once the steps are known, the bound of the last. */
type PipedBound<X, Steps, Scope> =
  [Steps, Scope, true] extends [infer Given, infer Around, infer IsKnown] ?
    IsKnown extends true ?
      ThroughEachStep<X, Given, Around>
    : unknown
  : never;

export type Piped<X, Steps, Scope, Name extends string = 'Pipe'> =
  Attempt<Piping<X, Steps, Scope, Name>, X, Steps> extends infer Done ?
    Done extends Known ?
      Done['result']
    : PipedBound<X, Steps, Scope>
  : never;

function piped(value: unknown, steps: Tuple, outer?: Frame): unknown {
  return Array.from(steps).reduce((state, step) => callWith('Apply', step, [state], outer), value);
}

/**
 * Passes `X` through the lambdas from left to right.
 * @example
 * Pipe<3, [lazy.Plus<_1, 1>, lazy.Times<_1, 10>]> // 40
 * pipe(3, [lazy.plus(_1, 1), lazy.times(_1, 10)]) // 40
 */
export type Pipe<X, Steps extends readonly Lambda[]> = Piped<X, Steps, unknown>;

/** A step that was left out is inferred as `unknown`. It becomes `_1`, which passes its argument on. */
type PipeStepsTaken<Steps extends Tuple> = {
  [Key in keyof Steps]: IsAny<Steps[Key]> extends true ? Steps[Key]
  : unknown extends Steps[Key] ? _1
  : Steps[Key];
};

/** The step `F` of `pipe`, which comes after the steps `Before`. */
type PipeStep<F, X, Before extends Tuple> = F & Operation<[Piped<X, PipeStepsTaken<Before>, AmongValues>]>;

// A plain function's parameter can only be inferred from the steps before it if each has a type parameter.
export function pipe<X extends Value, A, B, C, D, E, F, G, H>(
  value: X,
  steps: readonly [
    PipeStep<A, X, []>?,
    PipeStep<B, X, [A]>?,
    PipeStep<C, X, [A, B]>?,
    PipeStep<D, X, [A, B, C]>?,
    PipeStep<E, X, [A, B, C, D]>?,
    PipeStep<F, X, [A, B, C, D, E]>?,
    PipeStep<G, X, [A, B, C, D, E, F]>?,
    PipeStep<H, X, [A, B, C, D, E, F, G]>?,
  ],
): Piped<X, PipeStepsTaken<[A, B, C, D, E, F, G, H]>, AmongValues>;
export function pipe<X extends Value, Steps extends [] | readonly Operation[]>(
  value: X,
  steps: Steps,
): Piped<X, Steps, AmongValues>;
export function pipe(value: unknown, steps: unknown): unknown {
  return piped(value, read('Pipe', steps));
}

export interface LazyPipe<in out X = _1, in out Steps = _2>
  extends Form<[X, Steps], [unknown, Tuple]>, TakesList {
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
    Piped<Forwarded<Guarded<AsLambda<First>>, Call>, ComposeStepsReversed<Later>, Call['~scope'], 'Compose'>
  : Steps extends readonly [] ? Call['arg1']
  : unknown;

type ComposeStepsReversed<Steps extends Tuple> =
  number extends Steps['length'] ? Steps[number][] : Reversed<Steps>;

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
