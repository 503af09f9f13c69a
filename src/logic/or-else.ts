import type { Checked, Failed, Failure } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Indexed, Primitive, Tuple } from '../kernel/type/basic.js';
import type { Lambda } from '../lambda/fn.js';
import { builder, type Builder, type Form } from '../lambda/form.js';
import { _1, _2, type Numbered } from '../lambda/placeholder.js';
import type { Outermost } from '../lambda/scope.js';
import { force, forceOperand, outermost, type AnyBranch, type Forced, type ForcedOperand } from './branch.js';
import { attempt, isFailure, type EvaluationFails } from './failures.js';
import type { Doubt } from './watch.js';

type ResultOrFallback<Fails, Result, Fallback, Call extends Indexed> =
  Fails extends true ? ForcedOperand<Fallback, Call> : Exclude<Result, Failure>;

/** The doubt of an enclosing watch (see watch.ts) is no failure to recover from, and has to reach that watch. */
type UnlessDoubted<Result, Branch, Fallback, Call extends Indexed> =
  [Failed<Result>, Result] extends [true, Failure<Doubt>] ? Result
  : ResultOrFallback<EvaluationFails<Branch, Call, 'branch'>, Result, Fallback, Call>;

type Recovered<Branch, Fallback, Call extends Indexed> =
  [Branch] extends [Primitive | Tuple] ? Branch
  : UnlessDoubted<ForcedOperand<Branch, Call>, Branch, Fallback, Call>;

type BranchBound<Branch, In> =
  Branch extends Lambda ? Exclude<Forced<Branch, Outermost<In>>, Failure>
  : Branch extends () => infer Result ? Result
  : Branch;

/**
 * The result of `Branch`, or that of `Fallback` if it is a failure. Each is a lazy form, a thunk or plain data, as in
 * {@link ApplyIf}. The function catches only a `TypefoldError`, and is declared with both results where the branch may
 * throw one.
 * @example
 * OrElse<lazy.Front<[]>, 'none'> // 'none'
 * orElse(lazy.front([1]), 'none') // 1
 */
export type OrElse<Branch, Fallback, In extends World = 'types'> =
  Attempt<
    [Branch, Fallback] extends [infer Tried, infer Else] ? Recovered<Tried, Else, Outermost<In>> : never
  > extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<BranchBound<Branch, In> | BranchBound<Fallback, In>>
  : never;

export function orElse<Branch extends AnyBranch, Fallback extends AnyBranch>(
  branch: Branch,
  fallback: Fallback,
): OrElse<Branch, Fallback, 'values'> {
  const result = attempt(() => force(branch, outermost));
  return computed(isFailure(result) ? force(fallback, outermost) : result);
}

export interface LazyOrElse<in out Branch = _1, in out Fallback = _2> extends Form<[Branch, Fallback]> {
  result: Checked<Recovered<Branch, Numbered<[Branch, Fallback]>[1], this>>;
  rebuilt: LazyOrElse<this['arg1'], this['arg2']>;
}

export const lazyOrElse: Builder<LazyOrElse> = /* @__PURE__ */ builder(
  ([branch, fallback]) =>
    (frame) => {
      const result = attempt(() => forceOperand(branch, frame));
      return isFailure(result) ? forceOperand(fallback, frame) : result;
    },
  _1,
  _2,
);
