import type { Attempt, Known } from '../kernel/outcome.js';
import { integer, type Integer } from '../kernel/position.js';
import type { ElementOf, Elements, Sequence } from '../kernel/read.js';
import type { Top } from '../kernel/stack.js';
import { computed, type IsAny, type Tuple } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1, _2 } from '../lambda/placeholder.js';
import { elementAt, type ElementAt } from './element.js';

/**
 * The element at an index, counted from the end if it is negative. Fails out of range.
 * @example
 * At<['a', 'b', 'c'], -1> // 'c'
 * at(['a', 'b', 'c'], -1) // 'c'
 */
export type At<S, I> =
  Attempt<ElementAt<S, Integer<I, 'At'>, 'At'>, S, I> extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<S>>
  : never;

export function at<S extends Sequence, I extends number>(sequence: S, index: I): At<S, I> {
  return computed(elementAt('At', sequence, () => integer('At', index)));
}

export interface LazyAt<in out S = _1, in out I = _2> extends Form<[S, I], [Tuple, number]> {
  result: At<this['operand1'], this['operand2']>;
  rebuilt: LazyAt<this['arg1'], this['arg2']>;
}

export const lazyAt: Builder<LazyAt> = /* @__PURE__ */ lazily(at, _1, _2);

/**
 * The first element. Fails on an empty sequence.
 * @example
 * Front<['a', 'b']> // 'a'
 * front(['a', 'b']) // 'a'
 */
export type Front<S> =
  Attempt<ElementAt<Top<S>, 0, 'Front'>> extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<S>>
  : never;

export function front<S extends Sequence>(sequence: S): Front<S> {
  return computed(elementAt('Front', sequence, () => 0));
}

export interface LazyFront<in out S = _1> extends Form<[S], [Tuple]> {
  result: Front<this['operand1']>;
  rebuilt: LazyFront<this['arg1']>;
}

export const lazyFront: Builder<LazyFront> = /* @__PURE__ */ lazily(front, _1);

/** From a branded tuple the compiler infers `unknown`. */
type Last<S> =
  S extends readonly [...unknown[], infer X] ?
    unknown extends X ?
      ElementAt<S, -1, 'Back'>
    : X
  : ElementAt<S, -1, 'Back'>;

/**
 * The last element. Fails on an empty sequence.
 * @example
 * Back<['a', 'b']> // 'b'
 * back(['a', 'b']) // 'b'
 */
export type Back<S> =
  Attempt<
    IsAny<S> extends false ?
      [S] extends [never] ?
        Elements<S, 'Back'>
      : Last<S>
    : S
  > extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<S>>
  : never;

export function back<S extends Sequence>(sequence: S): Back<S> {
  return computed(elementAt('Back', sequence, () => -1));
}

export interface LazyBack<in out S = _1> extends Form<[S], [Tuple]> {
  result: Back<this['operand1']>;
  rebuilt: LazyBack<this['arg1']>;
}

export const lazyBack: Builder<LazyBack> = /* @__PURE__ */ lazily(back, _1);

/**
 * The first of a pair. Fails on an empty sequence.
 * @example
 * First<['key', 1]> // 'key'
 * first(['key', 1]) // 'key'
 */
export type First<Pair> =
  Attempt<ElementAt<Pair, 0, 'First'>> extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<Pair>>
  : never;

export function first<Pair extends Sequence>(pair: Pair): First<Pair> {
  return computed(elementAt('First', pair, () => 0));
}

export interface LazyFirst<in out Pair = _1> extends Form<[Pair], [Tuple]> {
  result: First<this['operand1']>;
  rebuilt: LazyFirst<this['arg1']>;
}

export const lazyFirst: Builder<LazyFirst> = /* @__PURE__ */ lazily(first, _1);

/**
 * The second of a pair. Fails on a sequence of fewer than two elements.
 * @example
 * Second<['key', 1]> // 1
 * second(['key', 1]) // 1
 */
export type Second<Pair> =
  Attempt<ElementAt<Pair, 1, 'Second'>> extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<Pair>>
  : never;

export function second<Pair extends Sequence>(pair: Pair): Second<Pair> {
  return computed(elementAt('Second', pair, () => 1));
}

export interface LazySecond<in out Pair = _1> extends Form<[Pair], [Tuple]> {
  result: Second<this['operand1']>;
  rebuilt: LazySecond<this['arg1']>;
}

export const lazySecond: Builder<LazySecond> = /* @__PURE__ */ lazily(second, _1);
