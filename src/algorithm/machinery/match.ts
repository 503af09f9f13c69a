// The predicates by which an algorithm compares elements when it is given none. `sameValue` is their function.
import type { Same } from '../../kernel/equality/same.js';
import { sameValue } from '../../kernel/equality/same-value.js';
import type { Called } from '../../lambda/callback.js';
import type { Callback, Fn } from '../../lambda/fn.js';
import type { WorldOf } from '../../lambda/scope.js';

/** Whether the argument is the element `X`. */
export interface Matches<X, In> extends Fn {
  result: Same<this['arg1'], X, In>;
}

/** Whether the two arguments are the same, in the world of the call. */
export interface Alike extends Fn {
  result: Same<this['arg1'], this['arg2'], WorldOf<this>>;
}

export function matches(wanted: unknown): Callback {
  return (element) => sameValue(element, wanted);
}

/**
 * The metafunction of an optional lambda argument, or `Default` if it is left out. The compiler then infers the
 * constraint of `F`, which admits `undefined`. With `F = Default` instead, a plain callback's parameters would get no
 * types.
 */
export type CalledOr<F, Default> = Called<undefined extends F ? Default : F>;
