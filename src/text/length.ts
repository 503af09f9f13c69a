import type { IndexSum } from '../kernel/integer.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import { computed } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1 } from '../lambda/placeholder.js';
import type { Batch, FirstBatch } from './batch.js';
import { string, type Text } from './operand.js';

type Counted<S, Total extends number = 0> =
  S extends string ?
    FirstBatch<S, ''> extends Batch<infer Parts, infer Rest> ?
      Counted<Rest, IndexSum<Total, Parts['length']>>
    : never
  : Total;

type Measured<S> =
  string extends S ? number
  : S extends string ? Counted<S>
  : S;

/**
 * The number of characters, which are code points, as in `[...text].length`.
 * @example
 * text.Length<'a😀'> // 2
 * text.length('a😀') // 2
 */
export type Length<S> =
  Attempt<Measured<Text<S, 'text.Length'>>, S> extends infer Done ? Outcome<Done, number> : never;

export function length<S extends string>(text: S): Length<S> {
  return computed([...string('text.Length', text)].length);
}

export interface LazyLength<in out S = _1> extends Form<[S], [string]> {
  result: Length<this['operand1']>;
  rebuilt: LazyLength<this['arg1']>;
}

export const lazyLength: Builder<LazyLength> = /* @__PURE__ */ lazily(length, _1);
