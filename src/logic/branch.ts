// A branch is something not yet evaluated: a lazy form, a thunk, or plain data.
import { evaluator } from '../kernel/failure/lambda-mark.js';
import type { Indexed } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import { evaluate, isLambda, type Frame, type Lambda } from '../lambda/fn.js';
import type { Guarded } from '../lambda/fn-of.js';
import { isPlaceholder, type Placeholder } from '../lambda/placeholder.js';
import type { Forwarded, Outermost, WorldOf } from '../lambda/scope.js';

/** The call in which an eager operation evaluates its branches. */
export const outermost: Frame = { args: [], outer: undefined };

/** Any branch. The thunk keeps a literal result exact, whenever the compiler gets round to reading it. */
export type AnyBranch = Value | (() => '' | 0 | 0n | boolean);

export type Forced<Branch, Call extends Indexed> =
  Branch extends Lambda ? Forwarded<Guarded<Branch>, Call>
  : Branch extends () => infer Result ? Result
  : [WorldOf<Call>, () => never] extends ['values', Branch] ? unknown
  : Branch;

export function force(branch: unknown, frame: Frame): unknown {
  if (isLambda(branch)) return branch[evaluator](frame);
  return typeof branch === 'function' ? (branch as () => unknown)() : branch;
}

/** In a lazy form, a placeholder stands for the branch that was passed as that argument. */
export type ForcedOperand<Branch, Call extends Indexed> =
  Branch extends Placeholder ? Forced<Call[Branch['~slot']], Outermost<WorldOf<Call>>> : Forced<Branch, Call>;

export function forceOperand(branch: unknown, frame: Frame): unknown {
  return isPlaceholder(branch) ? force(evaluate(branch, frame), outermost) : force(branch, frame);
}
