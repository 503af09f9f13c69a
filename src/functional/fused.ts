import type { Refusing } from '../kernel/operation/strict.js';
import { read, type elements, type Sequence } from '../kernel/sequence/read.js';
import type { Tuple, Untyped } from '../kernel/type/basic.js';
import { callWith } from '../lambda/apply.js';
import type { Called } from '../lambda/callback.js';
import type { Accepting } from '../lambda/fit.js';
import { evaluate, type Fn, type Lambda } from '../lambda/fn.js';
import type { ArgumentsIn, Invoked } from '../lambda/invoke.js';
import { _1 } from '../lambda/placeholder.js';
import type { Alongside, Needed } from '../lambda/scope.js';
import { adapter } from './adapter.js';

/** Any kind of sequence whose elements are a valid argument list. */
export type SequenceOf<Args extends Tuple> = Readonly<Args> | { [elements](): Readonly<Args> };

/**
 * The lambda that takes one sequence, and calls `F` with its elements.
 * @example
 * Transform<[[3, 1], [5, 2]], Fused<lazy.Minus>> // [2, 3]
 * fused(lazy.minus)([3, 1]) // 2
 */
export interface Fused<F extends Lambda> extends Fn {
  <S extends Sequence>(
    this: Accepting<F, ArgumentsIn<S>, 'Fused'> & Refusing<Invoked<Called<F>, S, 'Fused'>>,
    sequence: S,
  ): Invoked<Called<F>, S, 'Fused'>;
  '~holds': F;
  result: Invoked<Alongside<F, this>, Needed<this['arg1'], Tuple, this>, 'Fused'>;
}

export function fused<F extends Lambda>(f: F): Fused<F>;
export function fused<Args extends Untyped[], Result>(
  f: (...args: Args) => Result,
): (sequence: SequenceOf<Args>) => Result;
export function fused(f: unknown): unknown {
  return adapter('Fused', f, (frame) =>
    callWith('Fused', f, read('Fused', evaluate(_1, frame)), frame.outer),
  );
}
