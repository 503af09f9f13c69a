import type { Gathered } from '../../kernel/failure/first-failure.js';
import type { Attempt, Known } from '../../kernel/operation/outcome.js';
import { read, type ElementOf, type Read, type Sequence } from '../../kernel/sequence/read.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Args1 } from '../../lambda/call.js';
import { callback, type Called, type Operation, type ResultBound } from '../../lambda/callback.js';
import type { Callback, Lambda } from '../../lambda/fn.js';
import type { Guarded } from '../../lambda/fn-of.js';
import { intoInserter, type IntoInserter, type Output, type OutputBound } from '../machinery/output.js';

type AppliedToEach<T, Op> = { [Key in keyof T]: (Op & Args1<T[Key]>)['result'] };

/** `Op` of each of the elements `T`, or the first failure. */
export type Mapped<T, Op> = T extends Tuple ? Gathered<AppliedToEach<T, Guarded<Op>>> : T;

export function mapped(all: Tuple, operation: Callback): unknown[] {
  const results = new Array<unknown>(all.length);
  for (let index = 0; index < results.length; index++) results[index] = operation(all[index]);
  return results;
}

/**
 * Applies `Op` to each element.
 * @example
 * Transform<[1, 2, 3], lazy.Times<_1, 10>> // [10, 20, 30]
 * transform([1, 2, 3], lazy.times(_1, 10)) // [10, 20, 30]
 */
export type Transform<S, Op extends Lambda, Out = undefined> =
  Attempt<IntoInserter<Mapped<Read<S, 'Transform'>, Op>, Out, 'Transform'>, S, Out> extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<ResultBound<Op>[], Out>
  : never;

export function transform<
  S extends Sequence,
  Op extends Operation<[ElementOf<S>]>,
  Out extends Output = undefined,
>(sequence: S, operation: Op, output?: Out): Transform<S, Called<Op>, Out> {
  return intoInserter(
    'Transform',
    mapped(read('Transform', sequence), callback('Transform', operation, 1)),
    output,
  );
}
