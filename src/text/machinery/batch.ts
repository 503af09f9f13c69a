// The compiler stops after 1,000 tail calls, so a string is cut up a hundred parts at a time.
import type { Successor } from '../../kernel/tuple/cursor.js';
import { allowedText } from '../../kernel/failure/limit.js';
import type { Peeled } from './character.js';

/** Up to a hundred parts, and the text still to be cut, which is `false` after the last part. */
export interface Batch<Parts extends string[] = string[], Rest = unknown> {
  parts: Parts;
  rest: Rest;
}

type CharacterBatch<S, Done extends string[] = [], Count extends string = '0'> =
  S extends '' ? Batch<Done, false>
  : Count extends 'end' ? Batch<Done, S>
  : Peeled<S> extends [infer C extends string, infer Rest] ?
    CharacterBatch<Rest, [...Done, C], Successor<Count>>
  : never;

type LastBatch<S extends string, Sep extends string, Done extends string[]> =
  S extends `${infer Part}${Sep}${infer Rest}` ? LastBatch<Rest, Sep, [...Done, Part]>
  : Batch<[...Done, S], false>;

/** Five parts a step, for twenty steps. {@link LastBatch} takes the few that are left at the end. */
type SeparatedBatch<
  S extends string,
  Sep extends string,
  Done extends string[] = [],
  Tally extends string = '',
> =
  Tally extends '||||||||||||||||||||' ? Batch<Done, S>
  : S extends (
    `${infer A}${Sep}${infer B}${Sep}${infer C}${Sep}${infer D}${Sep}${infer E}${Sep}${infer Rest}`
  ) ?
    SeparatedBatch<Rest, Sep, [...Done, A, B, C, D, E], `${Tally}|`>
  : LastBatch<S, Sep, Done>;

/** The first {@link Batch} of a literal string. The empty separator cuts between characters. */
export type FirstBatch<S extends string, Sep extends string> =
  Sep extends '' ? CharacterBatch<S> : SeparatedBatch<S, Sep>;

export function partsOf(text: string, separator: string): string[] {
  return separator === '' ? [...text] : text.split(separator);
}

export function joinedText(name: string, parts: string[], separator: string): string {
  allowedText(
    name,
    parts.reduce((length, part) => length + part.length, (parts.length - 1) * separator.length),
  );
  return parts.join(separator);
}
