import type { IndexSum } from '../kernel/digits/integer.js';
import type { ArrayBound } from '../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { integer, offset, type Integer, type IsNegative, type Offset } from '../kernel/sequence/position.js';
import { read, type ReadShape, type Sequence } from '../kernel/sequence/read.js';
import type { Closed, Open } from '../kernel/tuple/shape.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import { refuseEmpty, type NoElements } from './element.js';

type ReplacedAtKey<T, Key, X> = { [Each in keyof T]: Each extends Key ? X : T[Each] };

type ReplacedAnywhere<T, X> = { [Each in keyof T]: T[Each] | X };

type ReplacedAtOffset<T, At, X> = At extends number ? ReplacedAtKey<T, `${At}`, X> : At;

type ReplacedInOpen<T extends Open, I extends number, X> =
  `${I}` extends keyof T['head'] ? Closed<Open<ReplacedAtKey<T['head'], `${I}`, X>, T['rest'], T['tail']>>
  : `${IndexSum<T['tail']['length'], I>}` extends infer Key extends keyof T['tail'] ?
    IsNegative<I> extends true ?
      Closed<Open<T['head'], T['rest'], ReplacedAtKey<T['tail'], Key, X>>>
    : ReplacedAnywhere<Closed<T>, X>
  : ReplacedAnywhere<Closed<T>, X>;

type ReplacedAt<T, I, X> =
  T extends Tuple | Open ?
    I extends number ?
      T extends [] ? NoElements<'ReplaceAt'>
      : number extends I ? ReplacedAnywhere<Closed<T>, X>
      : T extends Tuple ? ReplacedAtOffset<T, Offset<I, T['length'], 'ReplaceAt'>, X>
      : ReplacedInOpen<Extract<T, Open>, I, X>
    : I
  : T;

/**
 * The sequence with `X` in place of the element at an index, counted from the end if it is negative. Fails out of
 * range.
 * @example
 * ReplaceAt<[1, 2, 3], 1, 'x'> // [1, 'x', 3]
 * replaceAt([1, 2, 3], 1, 'x') // [1, 'x', 3]
 */
export type ReplaceAt<S, I, X> =
  Attempt<ReplacedAt<ReadShape<S, 'ReplaceAt'>, Integer<I, 'ReplaceAt'>, X>, S, I, X> extends infer Done ?
    Outcome<Done, ArrayBound<S | [X]>>
  : never;

export function replaceAt<S extends Sequence, I extends number, X extends Value>(
  sequence: S,
  index: I,
  element: X,
): ReplaceAt<S, I, X> {
  const all = Array.from(read('ReplaceAt', sequence));
  const at = integer('ReplaceAt', index);
  if (all.length === 0) refuseEmpty('ReplaceAt');
  all[offset('ReplaceAt', at, all.length)] = element;
  return computed(all);
}
