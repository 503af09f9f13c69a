import { iteratorAt, type SequenceIterator } from '../../iterator/iterator.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import type { IteratorAt } from '../../kernel/sequence/iterator.js';
import type { ReadShape, Sequence } from '../../kernel/sequence/read.js';
import type { Faltering, Places, ReadLazily } from '../../kernel/sequence/walk.js';
import type { Filled, ToIndex } from '../../kernel/tuple/blank.js';
import type { Open } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Value } from '../../kernel/type/inference.js';
import { callback, type Called } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import { folded, type FoldedShape } from '../../lambda/loop.js';
import { _1 } from '../../lambda/placeholder.js';
import { foldedBack, type FoldedBack, type Reducer } from './fold.js';

type IteratorAtEach<T, S> = { [Key in keyof T]: IteratorAt<S, ToIndex<Key>> };

type IteratorsInShape<T, S> =
  T extends Tuple ? IteratorAtEach<T, S>
  : T extends Open ? Open<IteratorAtEach<T['head'], S>, IteratorAt<S>, Filled<T['tail'], IteratorAt<S>>>
  : T extends Faltering ? IteratorsInShape<Places<T['steps']>, S>
  : T;

/** The shape of the iterators at each element. */
type Iterators<S, Name extends string> =
  [S] extends [never] ? ReadShape<S, Name>
  : S extends unknown ? IteratorsInShape<ReadLazily<S, Name>, S>
  : never;

function iterators(name: string, sequence: unknown): SequenceIterator[] {
  const all: SequenceIterator[] = [];
  for (let at: SequenceIterator | undefined = iteratorAt(name, sequence, 0); at?.cell(); at = at.moved(1))
    all.push(at);
  return all;
}

/**
 * As {@link Fold}, but `Op` gets the iterator at each element.
 * @example
 * IterFold<[1, 2], [], lazy.PushBack<_1, lazy.Deref<_2>>> // [1, 2]
 * iterFold([1, 2], [], lazy.pushBack(_1, lazy.deref(_2))) // [1, 2]
 */
export type IterFold<S, State, Op extends Lambda> =
  Attempt<FoldedShape<Iterators<S, 'IterFold'>, State, Op>, S, State> extends infer Done ? Outcome<Done>
  : never;

export function iterFold<S extends Sequence, State extends Value, Op extends Lambda>(
  sequence: S,
  state: State,
  operation: Op,
): IterFold<S, State, Called<Op>>;
export function iterFold<S extends Sequence, State>(
  sequence: S,
  state: State,
  operation: Reducer<State, IteratorAt<S>>,
): State;
export function iterFold(sequence: unknown, state: unknown, operation: unknown): unknown {
  return folded(iterators('IterFold', sequence), state, callback('IterFold', operation));
}

/**
 * As {@link ReverseFold}, but the operations get the iterator at each element.
 * @example
 * ReverseIterFold<[1, 2], [], lazy.PushBack<_1, lazy.Deref<_2>>> // [2, 1]
 * reverseIterFold([1, 2], [], lazy.pushBack(_1, lazy.deref(_2))) // [2, 1]
 */
export type ReverseIterFold<S, State, Backward extends Lambda, Forward extends Lambda = _1> =
  Attempt<FoldedBack<Iterators<S, 'ReverseIterFold'>, State, Backward, Forward>, S, State> extends (
    infer Done
  ) ?
    Outcome<Done>
  : never;

export function reverseIterFold<
  S extends Sequence,
  State extends Value,
  Backward extends Lambda,
  Forward extends Lambda = _1,
>(
  sequence: S,
  state: State,
  backward: Backward,
  forward?: Forward,
): ReverseIterFold<S, State, Called<Backward>, Called<Forward>>;
export function reverseIterFold<S extends Sequence, State>(
  sequence: S,
  state: State,
  backward: Reducer<State, IteratorAt<S>>,
  forward?: Reducer<State, IteratorAt<S>>,
): State;
export function reverseIterFold(
  sequence: unknown,
  state: unknown,
  backward: unknown,
  forward?: unknown,
): unknown {
  return foldedBack('ReverseIterFold', iterators('ReverseIterFold', sequence), state, backward, forward);
}
