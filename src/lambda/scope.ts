// The lambda parameter of a lazy form has its own placeholders. It runs in a scope that remembers the
// enclosing call, for `Outer` to reach, and the world that the whole expression is evaluated in.
import { evaluator } from '../kernel/failure/lambda-mark.js';
import type { Presumed } from '../kernel/operation/presumed.js';
import type { Indexed } from '../kernel/type/basic.js';
import type { Args0 } from './call.js';
import { isLambda, type Callback, type Fn, type Frame } from './fn.js';
import type { Guarded } from './fn-of.js';

export interface Within<Enclosing extends Indexed> {
  '~scope': Within<Enclosing>;
  '~outer': Enclosing;
  '~world': Enclosing['~world'];
}

/** The scope in which the functions are declared. */
export type AmongValues = Within<{ '~world': 'values' }>;

/** A call with no arguments, in a world. */
export type Outermost<In> = In extends 'values' ? Args0 & AmongValues : Args0;

/** The scope that a call encloses. It keeps the call's arguments and scope, but not the lambda that was called. */
export type Inside<Call extends Indexed> = [Within<Fn & Call['~slots'] & Call['~scope']>][0];

export type WorldOf<Call extends Indexed> = Call['~world'] extends 'values' ? 'values' : 'types';

/** Applies `F` to the arguments of a call, in its scope. */
export type Forwarded<F, Call extends Indexed> = (F & Call['~slots'] & Call['~scope'])['result'];

export type InScope<F, Call extends Indexed, Scope> = (Guarded<F> & Call['~slots'] & Scope)['result'];

/** `F` in the scope of a call, ready for other arguments. */
export type Alongside<F, Call extends Indexed> = F & Call['~scope'];

export function closure(f: Callback, outer: Frame | undefined): Callback {
  return isLambda(f) ? (...args) => f[evaluator]({ args, outer }) : f;
}

/** `X`, which the call `Call` needs to be a `Kind`. */
export type Needed<X, Kind, Call extends Indexed> = WorldOf<Call> extends 'values' ? Presumed<X, Kind> : X;
