import type { Untyped } from '../type/basic.js';
import type { IsUnion } from '../type/tests.js';

type Descending = '9876543210';

/** Placeholders side by side match one digit each, and the last matches the rest. */
type Longest<At, Width extends string = '', Longer = Extract<At, `${Width}${Untyped}${Untyped}${string}`>> =
  [Longer] extends [never] ? At : Longest<Longer, `${Width}${Untyped}`>;

/** Of positions of one length, it keeps those with the greatest next digit until `Start` is one of them. */
type Greatest<At, Start extends string = '', Digits = Descending> =
  Start extends At ? Start
  : Digits extends `${infer Digit}${infer Lower}` ?
    [Extract<At, `${Start}${Digit}${string}`>] extends [never] ?
      Greatest<At, Start, Lower>
    : Greatest<Extract<At, `${Start}${Digit}${string}`>, `${Start}${Digit}`>
  : never;

/** The last of a union of positions: `'9' | '10'` gives `'10'`. Comparing each with each would not reach a thousand. */
export type LastPosition<At> = IsUnion<At> extends false ? At : Greatest<Longest<At>>;
