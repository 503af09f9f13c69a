import type { Verdict } from '../kernel/failure/condition.js';
import type { UnlessAnyFails } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { Call1 } from '../lambda/call.js';
import type { Lambda } from '../lambda/fn.js';

type MemberIfWanted<Member, Answer, Wanted> =
  Wanted extends Answer ? Member
  : Answer extends boolean ? never
  : Answer;

/** Each result is in a box, so that `any` or `unknown` cannot swallow another member's failure. */
type EachMemberIfWanted<U, Pred, Wanted, Name extends string> =
  U extends unknown ? [MemberIfWanted<U, Verdict<Call1<Pred, U>, Name>, Wanted>] : never;

type AttemptUnionFilter<U, Pred, Wanted, Name extends string> = Attempt<
  UnlessAnyFails<EachMemberIfWanted<U, Pred, Wanted, Name>>,
  U
>;

/**
 * The members for which `Pred` holds, or may hold. Fails if it gives anything but a boolean.
 * @example
 * union.Filter<1 | 2 | 3, lazy.Greater<_1, 1>> // 2 | 3
 */
export type Filter<U, Pred extends Lambda> =
  AttemptUnionFilter<U, Pred, true, 'union.Filter'> extends infer Done ? Outcome<Done, U> : never;

/**
 * Drops the members for which `Pred` is sure to hold. Fails if it gives anything but a boolean.
 * @example
 * union.RemoveIf<1 | 'a' | null, lazy.Extends<_1, string>> // 1 | null
 */
export type RemoveIf<U, Pred extends Lambda> =
  AttemptUnionFilter<U, Pred, false, 'union.RemoveIf'> extends infer Done ? Outcome<Done, U> : never;
