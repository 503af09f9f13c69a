// Lambdas over the steps of a view that may fail part of the way: see kernel/sequence/step.ts. They give the failure
// of a step that has one, and otherwise call `Op` on its element.
import type { Checked } from '../../kernel/failure/failure.js';
import type { Reading } from '../../kernel/sequence/step.js';
import type { Call1, Call2 } from '../../lambda/call.js';
import type { Fn } from '../../lambda/fn.js';

export type AppliedTo<Op, X> = Checked<Call1<Op, Checked<X>>, X>;

type AppliedToBoth<Op, A, B> = Checked<Call2<Op, Checked<A>, Checked<B>>, A, B>;

export interface OnStep<in out Op> extends Fn {
  result: AppliedTo<Op, Reading<this['arg1']>>;
}

export interface OnSteps<in out Op> extends Fn {
  result: AppliedToBoth<Op, Reading<this['arg1']>, Reading<this['arg2']>>;
}
