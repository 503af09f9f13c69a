import type { Tuple } from '../type/basic.js';
import type { AnyFunction } from '../type/object.js';
import type { IsAny } from '../type/tests.js';
import { refuse, type FailureOf } from './failure.js';
import { evaluator } from './lambda-mark.js';

const misplacedLambda = 'a lambda; placeholders need the forms in typefold/lazy';

// The type and the function both name a value by its kind alone, which is all that a wide type knows of it.
type KindDescription<X> =
  [X] extends [never] ? 'never'
  : IsAny<X> extends true ? 'any'
  : unknown extends X ? 'unknown'
  : X extends null ? 'null'
  : X extends undefined ? 'undefined'
  : X extends string ? 'a string'
  : X extends number ? 'a number'
  : X extends bigint ? 'a bigint'
  : X extends boolean ? 'a boolean'
  : X extends symbol ? 'a symbol'
  : X extends Tuple ? 'an array'
  : X extends { readonly [evaluator]: unknown } ? typeof misplacedLambda
  : X extends AnyFunction ? 'a function'
  : X extends object ? 'an object'
  : 'undefined';

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function' && evaluator in value) return misplacedLambda;
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/**
 * The failure for a wrong kind of argument: `Mismatch<'At', 'an integer', 'x'>` has the message
 * `At: expected an integer, got a string`. The `infer` hides it from generic callers (see
 * ../operation/outcome.ts).
 */
export type Mismatch<Name extends string, Expected extends string, Actual> =
  KindDescription<Actual> extends infer Got ?
    Got extends string ?
      FailureOf<Name, `expected ${Expected}, got ${Got}`>
    : never
  : never;

export function mismatch(name: string, expected: string, actual: unknown): never {
  return refuse(name, `expected ${expected}, got ${describe(actual)}`);
}

const lambdaInList = 'a lambda; to put placeholders in an array, use lazy.record.create';

/** The failure for a lambda among the elements of an operand, which a lazy form would not fill in either. */
export type LambdaAsElement<Name extends string, Expected extends string> = FailureOf<
  Name,
  `expected ${Expected}, got ${typeof lambdaInList}`
>;

export function refuseLambda(name: string, expected: string, element: unknown): void {
  if (typeof element === 'function' && evaluator in element)
    refuse(name, `expected ${expected}, got ${lambdaInList}`);
}
