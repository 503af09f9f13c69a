import type { ArrayOf, Attempt, Known } from '../kernel/outcome.js';
import { read, type Elements, type Read, type Sequence } from '../kernel/read.js';
import type { Closed, Flipped } from '../kernel/shape.js';
import { poured, type Output, type Poured, type PouredBound } from './inserter.js';

/**
 * The elements as they are, which is of use with an inserter.
 * @example
 * Copy<[1, 2], BackInserter<[0]>> // [0, 1, 2]
 * copy([1, 2], backInserter([0])) // [0, 1, 2]
 */
export type Copy<S, Out = undefined> =
  Attempt<Poured<Elements<S, 'Copy'>, Out, 'Copy'>, S, Out> extends infer Done ?
    Done extends Known ?
      Done['result']
    : PouredBound<ArrayOf<S>, Out>
  : never;

export function copy<S extends Sequence, Out extends Output = undefined>(
  sequence: S,
  output?: Out,
): Copy<S, Out> {
  return poured('Copy', Array.from(read('Copy', sequence)), output);
}

/**
 * The elements from back to front.
 * @example
 * Reverse<[1, ...2[]]> // [...2[], 1]
 * reverse([1, 2, 3]) // [3, 2, 1]
 */
export type Reverse<S, Out = undefined> =
  Attempt<Poured<Closed<Flipped<Read<S, 'Reverse'>>>, Out, 'Reverse'>, S, Out> extends infer Done ?
    Done extends Known ?
      Done['result']
    : PouredBound<ArrayOf<S>, Out>
  : never;

export function reverse<S extends Sequence, Out extends Output = undefined>(
  sequence: S,
  output?: Out,
): Reverse<S, Out> {
  return poured('Reverse', Array.from(read('Reverse', sequence)).reverse(), output);
}
