import type { LazyPushFront } from '../../generated/sequence/forms.js';
import type { Appended } from '../../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import type { LengthOf } from '../../kernel/sequence/access.js';
import { read, type Read, type ReadWithoutOptional, type Sequence } from '../../kernel/sequence/read.js';
import { stackOf, type Stacked, type Top } from '../../kernel/sequence/stack.js';
import type { Closed, Flipped, Shape } from '../../kernel/tuple/shape.js';
import type { Tuple, Untyped } from '../../kernel/type/basic.js';
import type { Value } from '../../kernel/type/inference.js';
import type { Always } from '../../lambda/always.js';
import { callback, type Called } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import { folded, type FoldedShape } from '../../lambda/loop.js';
import { insertAll, type AnyInserter, type Inserting } from '../machinery/output.js';

function inserting(into: (result: Tuple) => unknown): never {
  return computed({ [insertAll]: into });
}

export interface AtBack<T, In> extends Inserting {
  '~inserted': Appended<T, this['~elements'], 'BackInserter', In>;
}

type BackInserterOf<T, In> = T extends Tuple ? AtBack<T, In> : T;

/**
 * Sends an algorithm's output to the back of `S`.
 * @example
 * Transform<[1, 2], lazy.Negate, BackInserter<[0]>> // [0, -1, -2]
 * transform([1, 2], lazy.negate, backInserter([0])) // [0, -1, -2]
 */
export type BackInserter<S = [], In extends World = 'types'> =
  Attempt<BackInserterOf<ReadWithoutOptional<S, 'BackInserter'>, In>> extends infer Done ?
    Outcome<Done, AnyInserter>
  : never;

export function backInserter<S extends Sequence = []>(sequence?: S): BackInserter<S, 'values'> {
  const start = sequence === undefined ? [] : Array.from(read('BackInserter', sequence));
  return inserting((result) => [...start, ...result]);
}

export interface AtFront<S, In> extends Inserting {
  '~inserted': S extends Stacked ? FoldedShape<Shape<this['~elements']>, S, LazyPushFront>
  : Appended<
      Closed<Flipped<Shape<this['~elements']>>>,
      ReadWithoutOptional<S, 'FrontInserter'>,
      'FrontInserter',
      In
    >;
}

type FrontInserterOf<S, In, Size = LengthOf<Read<Top<S>, 'FrontInserter'>>> =
  Size extends number ? AtFront<S, In> : Size;

/**
 * Sends each element of an algorithm's output to the front of `S`, which reverses them. A list stays a list.
 * @example
 * Transform<[1, 2], lazy.Negate, FrontInserter<[0]>> // [-2, -1, 0]
 * transform([1, 2], lazy.negate, frontInserter([0])) // [-2, -1, 0]
 */
export type FrontInserter<S = [], In extends World = 'types'> =
  Attempt<FrontInserterOf<S, In>> extends infer Done ? Outcome<Done, AnyInserter> : never;

export function frontInserter<S extends Sequence = []>(sequence?: S): FrontInserter<S, 'values'> {
  if (stackOf(sequence))
    return inserting((result) => result.reduce((list, x) => stackOf(list)?.push(x), sequence));
  const end = sequence === undefined ? [] : Array.from(read('FrontInserter', sequence));
  return inserting((result) => [...Array.from(result).reverse(), ...end]);
}

export interface Folding<State, Op> extends Inserting {
  '~inserted': FoldedShape<Shape<this['~elements']>, State, Op>;
}

/**
 * Folds an algorithm's output into `State`.
 * @example
 * Transform<[1, 2], lazy.Negate, Inserter<0, lazy.Plus>> // -3
 * transform([1, 2], lazy.negate, inserter(0, lazy.plus)) // -3
 */
export type Inserter<State, Op extends Lambda> =
  Attempt<Folding<State, Op>, State> extends infer Done ? Outcome<Done, AnyInserter> : never;

export function inserter<State extends Value, Op extends Lambda>(
  state: State,
  operation: Op,
): Inserter<State, Called<Op>>;
export function inserter<State>(
  state: State,
  operation: (state: State, element: Untyped) => State,
): Folding<State, Always<State>>;
export function inserter(state: unknown, operation: unknown): unknown {
  const step = callback('Inserter', operation);
  return inserting((result) => folded(result, state, step));
}
