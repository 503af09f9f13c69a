import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Known } from '../../kernel/operation/outcome.js';
import { read, type Read, type Sequence } from '../../kernel/sequence/read.js';
import { intoInserter, type IntoInserter, type Output, type OutputBound } from '../machinery/output.js';

/**
 * The elements as they are, which is of use with an inserter.
 * @example
 * Copy<[1, 2], BackInserter<[0]>> // [0, 1, 2]
 * copy([1, 2], backInserter([0])) // [0, 1, 2]
 */
export type Copy<S, Out = undefined> =
  Attempt<IntoInserter<Read<S, 'Copy'>, Out, 'Copy'>, S, Out> extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<ArrayBound<S>, Out>
  : never;

export function copy<S extends Sequence, Out extends Output = undefined>(
  sequence: S,
  output?: Out,
): Copy<S, Out> {
  return intoInserter('Copy', Array.from(read('Copy', sequence)), output);
}
