import { allowedText } from '../kernel/limit.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import { computed } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1, _2 } from '../lambda/placeholder.js';
import { string, type Text } from './operand.js';

type Concatenated<A, B> =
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
  Attempt<Concatenated<Text<A, 'text.Concat'>, Text<B, 'text.Concat'>>, A, B> extends infer Done ?
    Outcome<Done, string>
  : never;

export function concat<A extends string, B extends string>(first: A, second: B): Concat<A, B> {
  allowedText('text.Concat', string('text.Concat', first).length + string('text.Concat', second).length);
  return computed(first + second);
}

export interface LazyConcat<in out A = _1, in out B = _2> extends Form<[A, B], [string, string]> {
  result: Concat<this['operand1'], this['operand2']>;
  rebuilt: LazyConcat<this['arg1'], this['arg2']>;
}

export const lazyConcat: Builder<LazyConcat> = /* @__PURE__ */ lazily(concat, _1, _2);
