// The states are gathered a hundred at a time, as one growing tuple would cost the square of its length.
import type { Failed, SuccessesIfAny } from '../../kernel/failure/failure.js';
import type { Gathered } from '../../kernel/failure/first-failure.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { read, type ElementOf, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { FirstUnits, Successor } from '../../kernel/tuple/cursor.js';
import type { Open } from '../../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import type { Value } from '../../kernel/type/inference.js';
import type { Always } from '../../lambda/always.js';
import type { Call2 } from '../../lambda/call.js';
import { callback, type Called } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { FoldedShape } from '../../lambda/loop.js';
import { mapped, type Transform } from '../transformation/transform.js';
import type { Reducer } from './fold.js';

interface ScanProgress<State = unknown, States extends Tuple = Tuple> {
  state: State;
  states: States;
}

type ScanInHundred<
  T extends Indexed,
  State,
  Op,
  Keys,
  Hundreds extends string,
  Units extends string,
  States extends Tuple,
> =
  `${Hundreds}${Units}` extends Keys ?
    (
      Failed<State> extends true ?
        State
      : Call2<Op, SuccessesIfAny<State>, T[`${Hundreds}${Units}`]>
    ) extends infer Next ?
      ScanInHundred<T, Next, Op, Keys, Hundreds, Successor<Units>, [...States, Next]>
    : never
  : ScanProgress<State, States>;

/** The states for a fixed tuple. It is the outer of two loops: see kernel/tuple/cursor.ts. */
type ScanInFixed<
  T extends Indexed,
  State,
  Op,
  Keys = keyof T,
  Hundreds extends string = '',
  States extends Tuple = [],
> =
  `${Hundreds}${FirstUnits<Hundreds>}` extends Keys ?
    ScanInHundred<T, State, Op, Keys, Hundreds, FirstUnits<Hundreds>, []> extends (
      infer Block extends ScanProgress
    ) ?
      ScanInFixed<T, Block['state'], Op, Keys, Successor<Hundreds>, [...States, ...Block['states']]>
    : never
  : States;

type ScanPastHead<T extends Open, State, Op> = [
  ...Call2<Op, State, T['rest']>[],
  ...ScanInFixed<T['tail'], State, Op>,
];

type ScannedShape<T, State, Op> =
  T extends Tuple ? Gathered<ScanInFixed<T, State, Op>>
  : T extends Open ?
    Gathered<
      [
        ...ScanInFixed<T['head'], State, Op>,
        ...ScanPastHead<T, FoldedShape<Open<T['head'], T['rest'], []>, State, Op>, Op>,
      ]
    >
  : T;

/**
 * The state of a {@link Fold} after each element.
 * @example
 * Scan<[1, 2, 3], 0, lazy.Plus> // [1, 3, 6]
 * scan([1, 2, 3], 0, lazy.plus) // [1, 3, 6]
 */
export type Scan<S, State, Op extends Lambda> =
  Attempt<ScannedShape<ReadShape<S, 'Scan'>, State, Op>, S, State> extends infer Done ?
    Outcome<Done, unknown[]>
  : never;

export function scan<S extends Sequence, State extends Value, Op extends Lambda>(
  sequence: S,
  state: State,
  operation: Op,
): Scan<S, State, Called<Op>>;
export function scan<S extends Sequence, State>(
  sequence: S,
  state: State,
  operation: Reducer<State, ElementOf<S>>,
): Transform<S, Always<State>>;
export function scan(sequence: unknown, initial: unknown, operation: unknown): unknown {
  const all = read('Scan', sequence);
  const step = callback('Scan', operation);
  let state = initial;
  return mapped(all, (element) => (state = step(state, element)));
}
