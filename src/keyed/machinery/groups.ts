import type { AsGroupKey, GroupBy } from '../../algorithm/transformation/group-by.js';
import type { ReadWithoutOptional } from '../../kernel/sequence/read.js';
import type { Call1 } from '../../lambda/call.js';
import type { Giving } from '../../lambda/callback.js';
import type { Fn } from '../../lambda/fn.js';

interface KeyBy<in out Op, in out Name extends string> extends Fn {
  result: AsGroupKey<Call1<Giving<Op, PropertyKey>, this['arg1']>, Name>;
}

/** {@link GroupBy}, with the failures of the operation `Name`. */
export type GroupsFor<S, Op, Name extends string> =
  [S, Op] extends [infer Given, infer F] ? GroupBy<ReadWithoutOptional<Given, Name>, KeyBy<F, Name>> : never;
