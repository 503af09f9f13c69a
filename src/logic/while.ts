import { verdict, type Verdict } from '../kernel/failure/condition.js';
import type { FailureOf, Failed, Hidden } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { World } from '../kernel/operation/world.js';
import type { Successor } from '../kernel/tuple/cursor.js';
import type { Value } from '../kernel/type/inference.js';
import type { Call1 } from '../lambda/call.js';
import { callback, type Called, type Giving } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import type { Settled } from '../lambda/settle.js';

interface WhileProgress<Ended, State> {
  ended: Ended;
  state: State;
}

type WhileHundredSteps<State, Pred, Op, Count extends string> =
  Count extends 'end' ? WhileProgress<false, State>
  : Failed<State> extends true ? WhileProgress<true, State>
  : Verdict<Call1<Pred, State>, 'While'> extends infer Go ?
    [Go] extends [true] ? WhileHundredSteps<Call1<Op, State>, Pred, Op, Successor<Count>>
    : [Go] extends [false] ? WhileProgress<true, State>
    : WhileProgress<true, [Go] extends [boolean] ? Settled<State, Op> : Go>
  : never;

/** The limit is what simple steps can reach within the compiler's budget for one expression. */
type WhileSteps<Now extends WhileProgress<unknown, unknown>, Pred, Op, In, Hundreds extends string = '0'> =
  Now['ended'] extends true ? Now['state']
  : Hundreds extends '50' ?
    Verdict<Call1<Pred, Now['state']>, 'While'> extends false ? Now['state']
    : In extends 'values' ? Settled<Now['state'], Op>
    : Hidden<FailureOf<'While', 'a type may take at most 5,000 steps'>>
  : WhileSteps<WhileHundredSteps<Now['state'], Pred, Op, '0'>, Pred, Op, In, Successor<Hundreds>>;

/** Without the gate (see kernel/operation/outcome.ts), a generic hover would show the first round. */
type WhileLoop<State, Pred, Op, In> =
  [State] extends [infer Given] ? WhileSteps<WhileProgress<false, Given>, Pred, Op, In> : never;

/**
 * Applies `Op` to the state for as long as `Pred` holds of it. The type fails after 5,000 steps; the function has
 * no limit.
 * @example
 * While<1, lazy.Less<_1, 100>, lazy.Times<_1, 2>> // 128
 * while_(1, lazy.less(_1, 100), lazy.times(_1, 2)) // 128
 */
export type While<State, Pred extends Lambda, Op extends Lambda, In extends World = 'types'> =
  Attempt<WhileLoop<State, Giving<Pred, boolean>, Op, In>, State> extends infer Done ? Outcome<Done> : never;

export function while_<State extends Value, Pred extends Lambda, Op extends Lambda>(
  state: State,
  predicate: Pred,
  operation: Op,
): While<State, Called<Pred>, Called<Op>, 'values'>;
export function while_<State>(state: State, predicate: Lambda, operation: (state: State) => State): State;
export function while_<State>(
  state: State,
  predicate: (state: State) => boolean,
  operation: (state: State) => State,
): State;
export function while_<State, Op extends Lambda>(
  state: State,
  predicate: (state: Settled<State, Called<Op>>) => boolean,
  operation: Op,
): Settled<State, Called<Op>>;
export function while_(initial: unknown, predicate: unknown, operation: unknown): unknown {
  const holds = callback('While', predicate);
  const step = callback('While', operation);
  let state = initial;
  while (verdict('While', holds(state))) state = step(state);
  return state;
}
