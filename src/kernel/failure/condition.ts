import type { IsAny } from '../type/tests.js';
import type { Failure } from './failure.js';
import { mismatch, type Mismatch } from './mismatch.js';

type EachCondition<C, Name extends string, Expected extends string> =
  C extends boolean | Failure ? C : Mismatch<Name, Expected, C>;

type KnownCondition<C, Name extends string, Expected extends string> =
  [C] extends [never] ? Mismatch<Name, Expected, C>
  : IsAny<C> extends true ? boolean
  : [Extract<C, boolean>] extends [never] ? EachCondition<C, Name, Expected>
  : Extract<C, boolean>;

/**
 * For a `C` that is not plainly `true` or `false`: `boolean`, `any`, `never`, a failure, or no boolean. The gate (see
 * ../operation/outcome.ts) keeps the failures from generic callers.
 */
type UncertainCondition<C, Name extends string, Expected extends string> =
  [C, true] extends [unknown, infer IsKnown] ?
    IsKnown extends true ?
      KnownCondition<C, Name, Expected>
    : boolean
  : never;

/** `true`, `false`, `boolean` for "may be either", or the failure of the operation `Name`. */
export type Condition<C, Name extends string, Expected extends string = 'a boolean'> =
  boolean extends C ? UncertainCondition<C, Name, Expected>
  : true extends C ? true
  : false extends C ? false
  : UncertainCondition<C, Name, Expected>;

export function condition(name: string, value: unknown, expected = 'a boolean'): boolean {
  return typeof value === 'boolean' ? value : mismatch(name, expected, value);
}

const fromPredicate = 'a boolean from the predicate';

/** A predicate's answer as a {@link Condition}. */
export type Verdict<Answer, Name extends string> = Condition<Answer, Name, typeof fromPredicate>;

export function verdict(name: string, answer: unknown): boolean {
  return condition(name, answer, fromPredicate);
}
