import type { TooLong } from '../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Successor } from '../kernel/tuple/cursor.js';
import { partsOf, type Batch, type FirstBatch } from './machinery/batch.js';
import { asString, type Needle, type Text } from './machinery/operand.js';

type CollectedBatches<
  Next,
  Sep extends string,
  Name extends string,
  In,
  Done extends string[] = [],
  Hundreds extends string = '0',
> =
  Next extends Batch<infer Parts, infer Rest> ?
    `${Hundreds} ${Parts['length']}` extends '99 100' ? TooLong<Name, In, string[]>
    : Rest extends string ?
      CollectedBatches<FirstBatch<Rest, Sep>, Sep, Name, In, [...Done, ...Parts], Successor<Hundreds>>
    : [...Done, ...Parts]
  : never;

type SplitLiteral<S extends string, Sep extends string, Name extends string, In> =
  FirstBatch<S, Sep> extends Batch<infer Parts, false> ? Parts
  : CollectedBatches<FirstBatch<S, Sep>, Sep, Name, In>;

/** The parts of a {@link Text}, or the failure of the operation `Name`. */
export type Separated<S, Sep, Name extends string, In> =
  S extends string ?
    Sep extends string ?
      string extends S | Sep ? string[]
      : S extends `${string}${Sep}${string}` ? SplitLiteral<S, Sep, Name, In>
      : [S]
    : Sep
  : S;

/**
 * The parts between the separators. The empty separator gives the characters. The type fails past 9,999 parts.
 * @example
 * text.Split<'a,b,', ','> // ['a', 'b', '']
 * text.split('a,b,', ',') // ['a', 'b', '']
 */
export type Split<S, Sep, In extends World = 'types'> =
  Attempt<Separated<Text<S, 'text.Split'>, Needle<Sep, 'text.Split'>, 'text.Split', In>, S, Sep> extends (
    infer Done
  ) ?
    Outcome<Done, string[]>
  : never;

export function split<S extends string, Sep extends string>(
  text: S,
  separator: Sep,
): Split<S, Sep, 'values'> {
  return computed(partsOf(asString('text.Split', text), asString('text.Split', separator)));
}

/**
 * The characters, which are code points. The type fails past 9,999 of them.
 * @example
 * text.Chars<'a😀'> // ['a', '😀']
 * text.chars('a😀') // ['a', '😀']
 */
export type Chars<S, In extends World = 'types'> =
  Attempt<Separated<Text<S, 'text.Chars'>, '', 'text.Chars', In>, S> extends infer Done ?
    Outcome<Done, string[]>
  : never;

export function chars<S extends string>(text: S): Chars<S, 'values'> {
  return computed([...asString('text.Chars', text)]);
}
