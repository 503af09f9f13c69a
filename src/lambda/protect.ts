import type { WithOwnBound } from '../kernel/operation/bound.js';
import type { Value } from '../kernel/type/inference.js';
import type { Expression } from './callback.js';
import { lambda } from './fn.js';
import { holding } from './reference.js';

/**
 * Passes a lambda through a lazy form as data, where it would otherwise be evaluated.
 * @example
 * Apply<lazy.PushBack<_1, Protect<_2>>, []> // [_2]
 * apply(lazy.pushBack(_1, protect(_2)), []) // [_2]
 */
export interface Protect<F> extends Expression {
  '~protected': F;
  result: F;
}

export function protect<F extends Value>(f: F): Protect<WithOwnBound<F>> {
  return holding(
    lambda(() => f),
    f,
  );
}
