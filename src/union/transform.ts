import type { UnlessAnyFails } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { Call1 } from '../lambda/call.js';
import type { Lambda } from '../lambda/fn.js';

/** Each result is in a box, so that `any` or `unknown` cannot swallow another member's failure. */
type AppliedToMembers<U, Op> = U extends unknown ? [Call1<Op, U>] : never;

/**
 * Applies `Op` to each member of a union. Fails if it fails on any.
 * @example
 * union.Transform<1 | 2, lazy.Repeat<0, _1>> // [0] | [0, 0]
 */
export type Transform<U, Op extends Lambda> =
  Attempt<UnlessAnyFails<AppliedToMembers<U, Op>>, U> extends infer Done ? Outcome<Done> : never;
