import { condition, type Condition } from '../kernel/failure/condition.js';
import { refuse, type Checked, type FailureOf } from '../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { isArray, read, type ReadShape } from '../kernel/sequence/read.js';
import type { Open } from '../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import { evaluate, lambda, type Fn, type Frame, type Lambda } from '../lambda/fn.js';
import { builder, type Builder, type Form } from '../lambda/form.js';
import type { TakesList } from '../lambda/mistakes.js';
import { _1, type Numbered } from '../lambda/placeholder.js';
import type { Needed, Outermost, WorldOf } from '../lambda/scope.js';
import { force, outermost, type AnyBranch, type Forced } from './branch.js';

const noneHolds = 'no condition holds';
const aCase = 'a [condition, branch] pair';

/** What `Cond` falls back on when it is given nothing else. */
export interface NoCase extends Fn {
  result: FailureOf<'Cond', typeof noneHolds>;
}

const noCase: NoCase = /* @__PURE__ */ lambda(() => refuse('Cond', noneHolds));

type CondAfterTest<Test, Branch, Later, Otherwise, Call extends Indexed> =
  Test extends true ? Forced<Branch, Call>
  : Test extends false ? FirstHolding<Later, Otherwise, Call>
  : Test;

type CondFromCase<Case, Later, Otherwise, Call extends Indexed> =
  Case extends readonly [infer Test, infer Branch] ?
    CondAfterTest<
      Condition<Needed<Forced<Test, Call>, boolean, Call>, 'Cond'>,
      Branch,
      Later,
      Otherwise,
      Call
    >
  : [WorldOf<Call>, [never, never]] extends ['values', Case] ? unknown
  : Mismatch<'Cond', typeof aCase, Case>;

type FirstHolding<Cases, Otherwise, Call extends Indexed> =
  Cases extends [infer Case, ...infer Later] ? CondFromCase<Case, Later, Otherwise, Call>
  : Cases extends [] ? Forced<Otherwise, Call>
  : Cases extends Open ? CondFromCase<Cases['element'], [], Otherwise, Call> | Forced<Otherwise, Call>
  : Cases;

function firstHolding(cases: unknown, otherwise: unknown, frame: Frame): unknown {
  for (const each of read('Cond', cases)) {
    const [test, branch] = isArray(each) && each.length === 2 ? each : mismatch('Cond', aCase, each);
    if (condition('Cond', force(test, frame))) return force(branch, frame);
  }
  return force(otherwise, frame);
}

/**
 * Evaluates the branch of the first condition that holds. Conditions and branches are as lazy as the branches of
 * `ApplyIf`. Fails if none holds and there is no `Otherwise`.
 * @example
 * Cond<[[false, 'a'], [true, 'b']], 'c'> // 'b'
 * cond([[false, 'a'], [true, 'b']], 'c') // 'b'
 */
export type Cond<Cases, Otherwise = NoCase, In extends World = 'types'> =
  Attempt<FirstHolding<ReadShape<Cases, 'Cond'>, Otherwise, Outermost<In>>, Cases, Otherwise> extends (
    infer Done
  ) ?
    Outcome<Done>
  : never;

type CondCase = readonly [test: boolean | Lambda | (() => boolean), branch: AnyBranch];

export function cond<Cases extends [] | readonly CondCase[], Otherwise extends AnyBranch = NoCase>(
  cases: Cases,
  ...otherwise: [] | [Otherwise]
): Cond<Cases, Otherwise, 'values'> {
  return computed(firstHolding(cases, otherwise.length === 0 ? noCase : otherwise[0], outermost));
}

export interface LazyCond<in out Cases = _1, in out Otherwise = NoCase>
  extends Form<[Cases, Otherwise], [Tuple, unknown]>, TakesList {
  result: Checked<
    FirstHolding<ReadShape<this['operand1'], 'Cond'>, Numbered<[Cases, Otherwise]>[1], this>,
    this['operand1']
  >;
  rebuilt: LazyCond<this['arg1'], this['arg2']>;
}

export const lazyCond: Builder<LazyCond> = /* @__PURE__ */ builder(
  ([cases, otherwise]) =>
    (frame) =>
      firstHolding(evaluate(cases, frame), otherwise, frame),
  _1,
  noCase,
);
