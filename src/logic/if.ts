import { condition, type Condition } from '../kernel/failure/condition.js';
import type { Checked } from '../kernel/failure/failure.js';
import type { WithOwnBound } from '../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import { evaluate } from '../lambda/fn.js';
import { builder, type Builder, type Form } from '../lambda/form.js';
import { _1, _2, _3, type Numbered } from '../lambda/placeholder.js';
import type { Outermost } from '../lambda/scope.js';
import { force, forceOperand, outermost, type AnyBranch, type Forced, type ForcedOperand } from './branch.js';

type IfChoice<C, Then, Else> =
  C extends true ? Then
  : C extends false ? Else
  : C;

/**
 * `Then` or `Else`, both already evaluated: a failure in either is the result. `boolean` gives their union.
 * To evaluate one branch only, use {@link ApplyIf} or the lazy form.
 * @example
 * If<true, 'yes', 'no'> // 'yes'
 * if_(true, 'yes', 'no') // 'yes'
 */
export type If<C, Then, Else> =
  Attempt<IfChoice<Condition<C, 'If'>, Then, Else>, C, Then, Else> extends infer Done ?
    Outcome<Done, NoInfer<Then | Else>>
  : never;

export function if_<C extends boolean, Then extends Value, Else extends Value>(
  test: C,
  then: Then,
  otherwise: Else,
): If<C, Then, Else> {
  return computed(condition('If', test) ? then : otherwise);
}

type LazyIfChoice<C, Call extends Indexed> =
  C extends true ? Call['operand2']
  : C extends false ? Call['operand3']
  : C;

/**
 * The member of the form that holds its result. For a plain `true` or `false` that is the branch itself, which
 * needs no more checks and which the compiler has cached.
 */
type LazyIfMember<C, Test = Condition<C, 'If'>> =
  [Test] extends [true] ? 'operand2'
  : [Test] extends [false] ? 'operand3'
  : '~either';

export interface LazyIf<in out C = _1, in out Then = _2, in out Else = _3> extends Form<
  [C, Then, Else],
  [boolean, unknown, unknown]
> {
  result: this[LazyIfMember<this['operand1']>];
  '~either': Checked<LazyIfChoice<Condition<this['operand1'], 'If'>, this>>;
  rebuilt: LazyIf<this['arg1'], this['arg2'], this['arg3']>;
}

export const lazyIf: Builder<LazyIf> = /* @__PURE__ */ builder(
  ([test, then, otherwise]) =>
    (frame) =>
      evaluate(condition('If', evaluate(test, frame)) ? then : otherwise, frame),
  _1,
  _2,
  _3,
);

/**
 * Evaluates the chosen branch only, which makes it the way to recurse. A branch is a lazy form, a thunk
 * `() => X`, or plain data.
 * @example
 * ApplyIf<Empty<[]>, () => 'none', lazy.Front<[]>> // 'none'
 * applyIf(empty([]), 'none', lazy.front([])) // 'none'
 */
export type ApplyIf<C, Then, Else, In extends World = 'types'> =
  // A recursion pays for each nested type here at each of its levels, so plain `true` and `false` come first.
  Checked<[Condition<C, 'ApplyIf'>], C, Then, Else> extends [infer Test] ?
    [Test] extends [true] ? Forced<Then, Outermost<In>>
    : [Test] extends [false] ? Forced<Else, Outermost<In>>
    : Checked<Forced<IfChoice<Test, Then, Else>, Outermost<In>>>
  : Checked<never, C, Then, Else>;

export function applyIf<C extends boolean, Then extends AnyBranch, Else extends AnyBranch>(
  test: C,
  then: Then,
  otherwise: Else,
): ApplyIf<C, WithOwnBound<Then>, WithOwnBound<Else>, 'values'> {
  return computed(force(condition('ApplyIf', test) ? then : otherwise, outermost));
}

type LazyApplyIfChoice<C, Operands extends Tuple, Call extends Indexed> =
  C extends true ? ForcedOperand<Operands[1], Call>
  : C extends false ? ForcedOperand<Operands[2], Call>
  : C;

export interface LazyApplyIf<in out C = _1, in out Then = _2, in out Else = _3> extends Form<
  [C, Then, Else],
  [boolean, unknown, unknown]
> {
  result: Checked<LazyApplyIfChoice<Condition<this['operand1'], 'ApplyIf'>, Numbered<[C, Then, Else]>, this>>;
  rebuilt: LazyApplyIf<this['arg1'], this['arg2'], this['arg3']>;
}

export const lazyApplyIf: Builder<LazyApplyIf> = /* @__PURE__ */ builder(
  ([test, then, otherwise]) =>
    (frame) =>
      forceOperand(condition('ApplyIf', evaluate(test, frame)) ? then : otherwise, frame),
  _1,
  _2,
  _3,
);
