import { mismatch, type Mismatch } from '../../kernel/failure/mismatch.js';
import { mark, type Marks } from '../../kernel/marks.js';
import { computed } from '../../kernel/operation/world.js';
import type { Closed, Shape } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import { isObject } from '../../kernel/type/object.js';

// An algorithm computes its elements, and then hands them to its inserter, if it was given one.

export const insertAll: Marks['inserter'] = /* @__PURE__ */ mark('inserter');

/** Where an algorithm's output goes. */
export interface AnyInserter {
  readonly [insertAll]: unknown;
}

/**
 * An inserter is called as a lambda is: an intersection fills in `'~elements'`, and `'~inserted'` reads it from `this`.
 */
export interface Inserting extends AnyInserter {
  '~elements': unknown;
  '~inserted': unknown;
}

export type Output = AnyInserter | undefined;

/** The result of the algorithm `Name`, whose elements are `Result`. */
export type IntoInserter<Result, Out, Name extends string> =
  [Out] extends [never] ? Mismatch<Name, 'an inserter', Out>
  : Out extends undefined ? Result
  : Result extends Tuple ?
    Out extends Inserting ? (Out & { '~elements': Closed<Shape<Result>> })['~inserted']
    : Out extends AnyInserter ? unknown
    : Mismatch<Name, 'an inserter', Out>
  : Result;

export function intoInserter(name: string, result: unknown[], output: unknown): never {
  if (output === undefined) return computed(result);
  if (!isObject(output) || !(insertAll in output)) return mismatch(name, 'an inserter', output);
  return computed((output[insertAll] as (result: Tuple) => unknown)(result));
}

/** What generic callers know of an algorithm whose elements are a `Result`. */
export type OutputBound<Result, Out> = Out extends undefined ? Result : IntoInserter<Result, Out, never>;
