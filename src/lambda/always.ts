import type { WithOwnBound } from '../kernel/operation/bound.js';
import type { Value } from '../kernel/type/inference.js';
import type { Expression } from './callback.js';
import { lambda } from './fn.js';

/**
 * The lambda that gives `X`, whatever its arguments.
 * @example
 * Transform<[1, 2], Always<'x'>> // ['x', 'x']
 * transform([1, 2], always('x')) // ['x', 'x']
 */
export interface Always<X> extends Expression {
  '~holds': X;
  '~always': X;
  result: X;
}

export function always<X extends Value>(value: X): Always<WithOwnBound<X>> {
  return lambda(() => value);
}
