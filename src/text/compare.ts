import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Successor } from '../kernel/tuple/cursor.js';
import type { AnyOrder } from '../number/order.js';
import type { Latin } from './machinery/alphabet.js';
import type { LastRound, WithinLimit } from './machinery/limit.js';
import { asString, type Text } from './machinery/operand.js';

/** The order of two different characters. Whatever is not in `Latin` comes after all of it. */
type CharacterOrder<X extends string, Y extends string> =
  Latin extends `${infer Earlier}${X}${string}` ?
    Earlier extends `${string}${Y}${string}` ?
      1
    : -1
  : Latin extends `${string}${Y}${string}` ? 1
  : -1 | 1;

/** The order of two different strings, or what is left of them after a hundred equal characters. */
type OrderInHundred<A, B, Count extends string = '0'> =
  Count extends 'end' ? [A, B]
  : A extends `${infer X}${infer Xs}` ?
    B extends `${infer Y}${infer Ys}` ?
      X extends Y ?
        OrderInHundred<Xs, Ys, Successor<Count>>
      : CharacterOrder<X, Y>
    : 1
  : -1;

/** Runs while the state is a pair of strings. It is called twice: see machinery/limit.ts. */
type CompareLoop<State, Rounds extends string = ''> =
  State extends [infer A, infer B] ?
    Rounds extends LastRound ?
      State
    : CompareLoop<OrderInHundred<A, B>, `${Rounds}|`>
  : State;

type TextOrder<A, B, In> =
  A extends string ?
    B extends string ?
      string extends A | B ? AnyOrder
      : A extends B ? 0
      : WithinLimit<CompareLoop<CompareLoop<[A, B]>>, 'text.Compare', 'characters', In, -1 | 1>
    : B
  : A;

/**
 * -1, 0 or 1, as `<` orders two strings. The type is `-1 | 1` if they first differ in two characters past U+017F.
 * @example
 * text.Compare<'apple', 'apply'> // -1
 * text.compare('a', 'Z') // 1
 */
export type Compare<A, B, In extends World = 'types'> =
  Attempt<TextOrder<Text<A, 'text.Compare'>, Text<B, 'text.Compare'>, In>, A, B> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Compare<A, B>
    : AnyOrder
  : never;

export function compare<A extends string, B extends string>(first: A, second: B): Compare<A, B, 'values'> {
  const a = asString('text.Compare', first);
  const b = asString('text.Compare', second);
  return computed(Number(a > b) - Number(a < b));
}
