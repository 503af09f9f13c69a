// An algorithm computes its elements, and then pours them into its inserter, if it was given one.
import type { LazyPushFront } from '../generated/sequence/forms.js';
import type { LengthOf } from '../kernel/access.js';
import type { Appended } from '../kernel/limit.js';
import { mismatch, type Mismatch } from '../kernel/mismatch.js';
import { isObject } from '../kernel/object.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import { read, type Elements, type Sequence, type Spread } from '../kernel/read.js';
import type { Closed, Flipped, Shape } from '../kernel/shape.js';
import { stackOf, type Stacked, type Top } from '../kernel/stack.js';
import { computed, type Tuple, type Untyped, type Value, type World } from '../kernel/value.js';
import { callback, type Called } from '../lambda/callback.js';
import type { Always } from '../lambda/constant.js';
import type { Lambda } from '../lambda/fn.js';
import { folded, type FoldedShape } from '../lambda/loop.js';

export const pour: unique symbol = Symbol('typefold.inserter');

/** Where an algorithm's output goes. */
export interface AnyInserter {
  readonly [pour]: unknown;
}

interface Pouring extends AnyInserter {
  '~elements': unknown;
  '~poured': unknown;
}

export type Output = AnyInserter | undefined;

/** The result of the algorithm `Name`, whose elements are `Result`. */
export type Poured<Result, Out, Name extends string> =
  [Out] extends [never] ? Mismatch<Name, 'an inserter', Out>
  : Out extends undefined ? Result
  : Result extends Tuple ?
    Out extends Pouring ? (Out & { '~elements': Closed<Shape<Result>> })['~poured']
    : Out extends AnyInserter ? unknown
    : Mismatch<Name, 'an inserter', Out>
  : Result;

export function poured(name: string, result: unknown[], output: unknown): never {
  if (output === undefined) return computed(result);
  if (!isObject(output) || !(pour in output)) return mismatch(name, 'an inserter', output);
  return computed((output[pour] as (result: Tuple) => unknown)(result));
}

function pouring(into: (result: Tuple) => unknown): never {
  return computed({ [pour]: into });
}

export interface AtBack<T, In> extends Pouring {
  '~poured': Appended<T, this['~elements'], 'BackInserter', In>;
}

type Backed<T, In> = T extends Tuple ? AtBack<T, In> : T;

/**
 * Sends an algorithm's output to the back of `S`.
 * @example
 * Transform<[1, 2], lazy.Negate, BackInserter<[0]>> // [0, -1, -2]
 * transform([1, 2], lazy.negate, backInserter([0])) // [0, -1, -2]
 */
export type BackInserter<S = [], In extends World = 'types'> =
  Attempt<Backed<Spread<S, 'BackInserter'>, In>> extends infer Done ? Outcome<Done, AnyInserter> : never;

export function backInserter<S extends Sequence = []>(sequence?: S): BackInserter<S, 'values'> {
  const start = sequence === undefined ? [] : Array.from(read('BackInserter', sequence));
  return pouring((result) => [...start, ...result]);
}

export interface AtFront<S, In> extends Pouring {
  '~poured': S extends Stacked ? FoldedShape<Shape<this['~elements']>, S, LazyPushFront>
  : Appended<Closed<Flipped<Shape<this['~elements']>>>, Spread<S, 'FrontInserter'>, 'FrontInserter', In>;
}

type Fronted<S, In, Size = LengthOf<Elements<Top<S>, 'FrontInserter'>>> =
  Size extends number ? AtFront<S, In> : Size;

/**
 * Sends each element of an algorithm's output to the front of `S`, which reverses them. A list stays a list.
 * @example
 * Transform<[1, 2], lazy.Negate, FrontInserter<[0]>> // [-2, -1, 0]
 * transform([1, 2], lazy.negate, frontInserter([0])) // [-2, -1, 0]
 */
export type FrontInserter<S = [], In extends World = 'types'> =
  Attempt<Fronted<S, In>> extends infer Done ? Outcome<Done, AnyInserter> : never;

export function frontInserter<S extends Sequence = []>(sequence?: S): FrontInserter<S, 'values'> {
  if (stackOf(sequence))
    return pouring((result) => result.reduce((list, x) => stackOf(list)?.push(x), sequence));
  const end = sequence === undefined ? [] : Array.from(read('FrontInserter', sequence));
  return pouring((result) => [...Array.from(result).reverse(), ...end]);
}

export interface Folding<State, Op> extends Pouring {
  '~poured': FoldedShape<Shape<this['~elements']>, State, Op>;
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
  return pouring((result) => folded(result, state, step));
}

/** What generic callers know of an algorithm whose elements are an `Elements`. */
export type PouredBound<Elements, Out> = Out extends undefined ? Elements : Poured<Elements, Out, never>;
