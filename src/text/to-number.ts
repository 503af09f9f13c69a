import { refuse, type FailureOf, type Hidden } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { asString, type Text } from './machinery/operand.js';
import type { Trim } from './trim.js';

type NoNumber<S extends string> = Hidden<FailureOf<'text.ToNumber', `expected a finite number, got "${S}"`>>;

/** The compiler infers a literal only from the spelling that it would write itself, and `number` from the others. */
type ParsedNumber<S> =
  string extends S ? number
  : S extends string ?
    Trim<S> extends `${infer N extends number}` ?
      N
    : NoNumber<S>
  : S;

/**
 * The number that a string spells, as `Number` reads it. The type is exact for the spelling that `String` writes,
 * and `number` for others, such as `'0x1f'`. Fails on a blank string and on whatever is no finite number.
 * @example
 * text.ToNumber<'-1.5'> // -1.5
 * text.toNumber('42') // 42
 */
export type ToNumber<S> =
  Attempt<ParsedNumber<Text<S, 'text.ToNumber'>>, S> extends infer Done ? Outcome<Done, number> : never;

export function toNumber<S extends string>(text: S): ToNumber<S> {
  const n = asString('text.ToNumber', text).trim() === '' ? NaN : Number(text);
  // Adding zero turns -0 into 0.
  return Number.isFinite(n) ?
      computed(n + 0)
    : refuse('text.ToNumber', `expected a finite number, got "${text}"`);
}
