// The lambda parameters of lazy forms, which are passed on rather than evaluated.
import type { Failure } from '../kernel/failure/failure.js';
import type { Mismatch } from '../kernel/failure/mismatch.js';
import type { Indexed } from '../kernel/type/basic.js';
import type { AnyFunction } from '../kernel/type/object.js';
import { callback, type AsLambda } from './callback.js';
import { evaluate, isLambda, type Fn, type Frame, type Lambda } from './fn.js';
import { unprotected } from './reference.js';
import { closure, type InScope, type Inside, type WorldOf } from './scope.js';

/** A lambda parameter that was left out: the lambda comes from the call's argument `Slot`. */
export interface Passed<Slot extends string> extends Lambda {
  '~passed': Slot;
}

type ResolvedParameter<F, Call extends Indexed> =
  F extends { '~passed': infer Slot extends string } ? AsLambda<Call[Slot]>
  : F extends { '~protected': infer Inner } ? AsLambda<Inner>
  : AsLambda<F>;

/** What is no function fails in the name of the operation that was given it. */
type Blaming<F, Name extends string> =
  F extends { '~function': infer Given } ?
    Given extends AnyFunction | Lambda | Failure ? F
    : (() => never) extends Given ? F
    : { result: Mismatch<Name, 'a lambda', Given> }
  : F;

/** The lambda parameter `F` of the lazy form that `Call` is a call of. */
export interface Parameter<F, Call extends Indexed, Name extends string = 'Apply'> extends Fn {
  '~within': WorldOf<Call>;
  '~lambda': ResolvedParameter<F, Call>;
  '~in': Inside<Call>;
  result: InScope<Blaming<ResolvedParameter<F, Call>, Name>, this, Inside<Call>>;
}

class Default {
  constructor(
    readonly source?: unknown,
    readonly operation = 'Apply',
  ) {}
}

/** A lambda parameter of `operation` that was left out, and so is the argument that the placeholder `source` names. */
export function passed(source: unknown, operation: string): Default {
  return new Default(source, operation);
}

/** A lambda parameter that the eager function has a default for. */
export const optional = /* @__PURE__ */ new Default();

export function isParameter(operand: unknown): operand is Default {
  return operand instanceof Default;
}

export function resolveParameter(operand: unknown, frame: Frame): unknown {
  if (operand === optional) return undefined;
  if (typeof operand !== 'function' && !isParameter(operand)) return operand;
  // An argument that is no lambda fails when it is first applied, as its type does.
  return (...args: unknown[]) => {
    const f =
      isParameter(operand) ? evaluate(operand.source, frame)
      : isLambda(operand) ? unprotected(operand)
      : operand;
    return closure(
      isLambda(f) ? f : callback(isParameter(operand) ? operand.operation : 'Apply', f),
      frame,
    )(...args);
  };
}
