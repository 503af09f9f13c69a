// What every text operation accepts, and how it refuses the rest.
import type { Failure } from '../../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../../kernel/failure/mismatch.js';
import type { IsAny, IsUnit } from '../../kernel/type/tests.js';

type EachText<S, Name extends string> =
  S extends string ?
    IsUnit<S> extends true ?
      `${S}`
    : string
  : IsAny<S> extends true ? never
  : S extends Failure ? S
  : Mismatch<Name, 'a string', S>;

/** Literal strings, `string` for one that is not known in full, or the failure of the operation `Name`. */
export type Text<S, Name extends string> =
  [S] extends [never] ? Mismatch<Name, 'a string', S> : EachText<S, Name>;

/**
 * TypeScript 7 matches whole characters, so unlike JavaScript it does not find half of a UTF-16 pair. A text that
 * starts or ends with such a half pairs up with the halves put around it here, fails the test, and becomes `string`.
 */
type Findable<S> =
  S extends '' ? S
  : S extends string ?
    `\ud800${S}\udc00` extends `\ud800${string}\udc00` ?
      S
    : string
  : S;

/** A {@link Text} to search for. */
export type Needle<S, Name extends string> = Findable<Text<S, Name>>;

export function asString(name: string, value: unknown): string {
  return typeof value === 'string' ? value : mismatch(name, 'a string', value);
}
