// The loop that every fold stands on. kernel/tuple/cursor.ts explains `Hundreds` and `Units`.
import type { Failed, Failure, Probe, SuccessesIfAny } from '../kernel/failure/failure.js';
import type { FirstUnits, Successor } from '../kernel/tuple/cursor.js';
import type { Open } from '../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { Args2, Call2 } from './call.js';
import type { Callback, Fn } from './fn.js';
import type { Guarded } from './fn-of.js';
import type { Settled } from './settle.js';

/** Folds a fixed tuple. A failed state ends the loop. */
export type Folded<T extends Indexed, State, Op, Keys = keyof T, Hundreds extends string = ''> =
  `${Hundreds}${FirstUnits<Hundreds>}` extends Keys ?
    Folded<
      T,
      FoldedHundred<T, State, Op, `${T['length']}` | `${Hundreds}end`, Hundreds, FirstUnits<Hundreds>>,
      Op,
      Keys,
      Successor<Hundreds>
    >
  : State;

type FoldedHundred<T extends Indexed, State, Op, End, Hundreds extends string, Units extends string> =
  `${Hundreds}${Units}` extends End ? State
  : Probe extends State ?
    FoldedHundred<
      T,
      FoldStepUnlessFailed<State, Op, T[`${Hundreds}${Units}`]>,
      Op,
      End,
      Hundreds,
      Successor<Units>
    >
  : FoldedHundred<
      T,
      (Op & Args2<State, T[`${Hundreds}${Units}`]>)['result'],
      Op,
      End,
      Hundreds,
      Successor<Units>
    >;

type FoldStepUnlessFailed<State, Op, Element> =
  Failed<State> extends true ? State : Call2<Op, SuccessesIfAny<State>, Element>;

interface FoldStepOn<Op, Element> extends Fn {
  result: Call2<Op, this['arg1'], Element>;
}

/**
 * Goes on folding after an open part, whose state may have been widened to `unknown`. An `Op` that looks into its
 * state would fail on that, though the real state is fine. A trial with a `symbol` finds such an `Op`, and the
 * result is then `unknown`.
 */
export type FoldedOn<T, State, Op> =
  unknown extends State ?
    [IsAny<State>, Failed<FoldedShape<T, symbol, Op>>] extends [false, true] ?
      unknown
    : FoldedShape<T, State, Op>
  : FoldedShape<T, State, Op>;

/** Folds each case of a sequence that was read. Over an open part, the state is widened until it settles. */
export type FoldedShape<T, State, Op> =
  T extends Tuple ? Folded<T, State, Guarded<Op>>
  : T extends Open ?
    FoldedOn<T['tail'], Settled<Folded<T['head'], State, Guarded<Op>>, FoldStepOn<Op, T['rest']>>, Op>
  : Extract<T, Failure>;

export function folded(all: Tuple, initial: unknown, step: Callback): unknown {
  let state = initial;
  for (let index = 0; index < all.length; index++) state = step(state, all[index]);
  return state;
}
