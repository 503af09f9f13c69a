import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Known } from '../../kernel/operation/outcome.js';
import { read, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { Closed, Flipped } from '../../kernel/tuple/shape.js';
import { intoInserter, type IntoInserter, type Output, type OutputBound } from '../machinery/output.js';

/**
 * The elements from back to front.
 * @example
 * Reverse<[1, ...2[]]> // [...2[], 1]
 * reverse([1, 2, 3]) // [3, 2, 1]
 */
export type Reverse<S, Out = undefined> =
  Attempt<IntoInserter<Closed<Flipped<ReadShape<S, 'Reverse'>>>, Out, 'Reverse'>, S, Out> extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<ArrayBound<S>, Out>
  : never;

export function reverse<S extends Sequence, Out extends Output = undefined>(
  sequence: S,
  output?: Out,
): Reverse<S, Out> {
  return intoInserter('Reverse', Array.from(read('Reverse', sequence)).reverse(), output);
}
