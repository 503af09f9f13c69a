import { allowedText } from '../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { asString, type Text } from './machinery/operand.js';

type ConcatenatedText<A, B> =
  A extends string ?
    B extends string ?
      `${A}${B}`
    : B
  : A;

/**
 * One string followed by another.
 * @example
 * text.Concat<'type', 'fold'> // 'typefold'
 * text.concat('type', 'fold') // 'typefold'
 */
export type Concat<A, B> =
  Attempt<ConcatenatedText<Text<A, 'text.Concat'>, Text<B, 'text.Concat'>>, A, B> extends infer Done ?
    Outcome<Done, string>
  : never;

export function concat<A extends string, B extends string>(first: A, second: B): Concat<A, B> {
  allowedText('text.Concat', asString('text.Concat', first).length + asString('text.Concat', second).length);
  return computed(first + second);
}
