import { allowed } from '../../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import { read, type ElementOf, type ReadWithoutOptional, type Sequence } from '../../kernel/sequence/read.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Args1 } from '../../lambda/call.js';
import { callback, type Called, type Giving, type Operation } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { Guarded } from '../../lambda/fn-of.js';
import { chained, type Chained } from '../machinery/parts.js';

type FlatMapParts<T, Op> = {
  [Key in keyof T]: ReadWithoutOptional<(Op & Args1<T[Key]>)['result'], 'FlatMap'>;
};

type FlatMapped<T, Op, In> = T extends Tuple ? Chained<FlatMapParts<T, Guarded<Op>>, 'FlatMap', In> : T;

/**
 * The sequences that `Op` gives for the elements, end to end. Fails if it gives anything else, and the type
 * fails past 9,999 elements.
 * @example
 * FlatMap<[1, 2], lazy.Repeat<_1, _1>> // [1, 2, 2]
 * flatMap([1, 2], lazy.repeat(_1, _1)) // [1, 2, 2]
 */
export type FlatMap<S, Op extends Lambda, In extends World = 'types'> =
  Attempt<FlatMapped<ReadWithoutOptional<S, 'FlatMap'>, Giving<Op, Tuple>, In>, S> extends infer Done ?
    Outcome<Done, unknown[]>
  : never;

export function flatMap<S extends Sequence, Op extends Operation<[ElementOf<S>], Sequence>>(
  sequence: S,
  operation: Op,
): FlatMap<S, Called<Op>, 'values'> {
  const [all, step] = [read('FlatMap', sequence), callback('FlatMap', operation)];
  // Each part is copied, as the operation may hand back one array that it keeps changing.
  let size = 0;
  const parts = Array.from(all, (element) => {
    const part = read('FlatMap', step(element));
    size = allowed('FlatMap', size + part.length);
    return part.slice();
  });
  return computed(chained('FlatMap', parts));
}
