import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { read, type ElementOf, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { Flipped, Open } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Value } from '../../kernel/type/inference.js';
import { callback, type Called } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import { folded, type FoldedOn, type FoldedShape } from '../../lambda/loop.js';
import { _1 } from '../../lambda/placeholder.js';

/** A plain function as a fold's operation. `Value` keeps the tuples and literals that it returns from being widened. */
export type Reducer<State, Element> = (state: State, element: Element) => State | (NoInfer<State> & Value);

/**
 * Applies `Op` to the state and each element in turn, from the front, and gives the last state.
 * @example
 * Fold<[1, 2, 3], 0, lazy.Plus> // 6
 * fold([1, 2, 3], 0, lazy.plus) // 6
 */
export type Fold<S, State, Op extends Lambda> =
  Attempt<FoldedShape<ReadShape<S, 'Fold'>, State, Op>, S, State> extends infer Done ? Outcome<Done> : never;

export function fold<S extends Sequence, State extends Value, Op extends Lambda>(
  sequence: S,
  state: State,
  operation: Op,
): Fold<S, State, Called<Op>>;
export function fold<S extends Sequence, State>(
  sequence: S,
  state: State,
  operation: Reducer<State, ElementOf<S>>,
): State;
export function fold(sequence: unknown, state: unknown, operation: unknown): unknown {
  return folded(read('Fold', sequence), state, callback('Fold', operation, 2));
}

type BackwardPass<T, State, Backward> =
  T extends Open ? FoldedOn<Flipped<T>, State, Backward> : FoldedShape<Flipped<T>, State, Backward>;

/** Folds the shape `T` from the front with `Forward`, and then from the back. The default, `_1`, needs no first pass. */
export type FoldedBack<T, State, Backward, Forward> =
  T extends unknown ?
    Forward extends { '~slot': 'arg1' } ?
      FoldedShape<Flipped<T>, State, Backward>
    : BackwardPass<T, FoldedShape<T, State, Forward>, Backward>
  : never;

export function foldedBack(
  name: string,
  all: Tuple,
  state: unknown,
  backward: unknown,
  forward: unknown,
): unknown {
  const step = callback(name, backward, 2);
  const seed = forward === undefined ? state : folded(all, state, callback(name, forward));
  return folded(Array.from(all).reverse(), seed, step);
}

/**
 * Folds from the back with `Backward`. If `Forward` is given, a fold from the front with it runs first and gives
 * the starting state. Both are called with the state and then the element.
 * @example
 * ReverseFold<[1, 2, 3], [], lazy.PushBack> // [3, 2, 1]
 * reverseFold([1, 2], [], lazy.pushBack, lazy.pushBack) // [1, 2, 2, 1]
 */
export type ReverseFold<S, State, Backward extends Lambda, Forward extends Lambda = _1> =
  Attempt<FoldedBack<ReadShape<S, 'ReverseFold'>, State, Backward, Forward>, S, State> extends infer Done ?
    Outcome<Done>
  : never;

export function reverseFold<
  S extends Sequence,
  State extends Value,
  Backward extends Lambda,
  Forward extends Lambda = _1,
>(
  sequence: S,
  state: State,
  backward: Backward,
  forward?: Forward,
): ReverseFold<S, State, Called<Backward>, Called<Forward>>;
export function reverseFold<S extends Sequence, State>(
  sequence: S,
  state: State,
  backward: Reducer<State, ElementOf<S>>,
  forward?: Reducer<State, ElementOf<S>>,
): State;
export function reverseFold(
  sequence: unknown,
  state: unknown,
  backward: unknown,
  forward?: unknown,
): unknown {
  return foldedBack('ReverseFold', read('ReverseFold', sequence), state, backward, forward);
}
