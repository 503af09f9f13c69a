import type { Failure } from '../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import type { Printable } from '../kernel/type/basic.js';
import type { IsUnit } from '../kernel/type/tests.js';

export const printable = 'a primitive other than a symbol';

type EachPrinted<X, Name extends string> =
  X extends Printable ?
    IsUnit<X> extends true ?
      `${X}`
    : string
  : X extends Failure ? X
  : Mismatch<Name, typeof printable, X>;

/** `X` as a template literal spells it, or the failure of the operation `Name`. */
export type Printed<X, Name extends string> =
  [X] extends [never] ? Mismatch<Name, typeof printable, X>
  : unknown extends X ? string
  : EachPrinted<X, Name>;

export function printed(name: string, value: unknown): string {
  const refused = typeof value === 'symbol' || Object(value) === value;
  return refused ? mismatch(name, printable, value) : String(value);
}

/**
 * A primitive, spelled as `String` spells it. Fails on an object or a symbol.
 * @example
 * text.ToString<-1.5> // '-1.5'
 * text.toString(null) // 'null'
 */
export type ToString<X> =
  Attempt<Printed<X, 'text.ToString'>, X> extends infer Done ? Outcome<Done, string> : never;

export function toString<X extends Printable>(value: X): ToString<X> {
  return computed(printed('text.ToString', value));
}
