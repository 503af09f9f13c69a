import type { IndexSum } from '../../kernel/digits/integer.js';
import { refuse, type Failed, type FailureOf } from '../../kernel/failure/failure.js';
import type { Mismatch } from '../../kernel/failure/mismatch.js';
import type { Glued } from '../../text/join.js';
import type { Length } from '../../text/length.js';
import type { Replace } from '../../text/replace.js';
import type { Split } from '../../text/split.js';
import type { ParserNode } from './node.js';

// The words of a failed parse, the same in both worlds.

export const endOfText = 'the end of the text';
export const readsNothing = 'a repeated parser reads nothing, and would never end';
export const oneQuote = 'a quote is one character';
export const arrayOfParsers = 'an array of parsers';
export const objectOfRules = 'an object of rules';

/** What is wrong with `P`, which is no parser. */
export type NoParser<P> =
  Failed<P> extends true ? P
  : [P] extends [never] ? Mismatch<'Parse', 'a parser', P>
  : P extends { kind: 'seq' | 'oneOf'; parts: infer Parts } ? Mismatch<'Parse', typeof arrayOfParsers, Parts>
  : P extends { kind: 'grammar'; rules: infer Rules } ? Mismatch<'Parse', typeof objectOfRules, Rules>
  : Mismatch<'Parse', 'a parser', P>;

type WithEscapes<S> = Replace<Replace<Replace<S, '\n', '\\n'>, '\r', '\\r'>, '\t', '\\t'>;

/** A text as a message quotes it. */
export type Shown<S extends string> =
  S extends `${string}${'\n' | '\r' | '\t'}${string}` ? `'${WithEscapes<S> & string}'` : `'${S}'`;

export function shown(text: string): string {
  if (!/[\n\r\t]/.test(text)) return `'${text}'`;
  return `'${text.replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t')}'`;
}

/** What `NotAhead<P>` would have matched. */
export type OtherThan<P> =
  P extends string ? `anything but ${Shown<P>}`
  : P extends { kind: 'literal'; text: string } ? `anything but ${Shown<P['text']>}`
  : P extends { kind: 'named'; text: string } ? `anything but ${P['text']}`
  : 'something else';

export function otherThan(parser: unknown): string {
  if (typeof parser === 'string') return `anything but ${shown(parser)}`;
  const { kind, text } = parser as ParserNode;
  if (kind === 'literal') return otherThan(text);
  return kind === 'named' ? `anything but ${text}` : 'something else';
}

type Alternatives<All> =
  All extends [...infer Earlier extends [string, ...string[]], infer Last extends string] ?
    `${Glued<Earlier, ', '> & string} or ${Last}`
  : All extends [infer Only extends string] ? Only
  : 'something else';

type LineAndColumn<Lines> =
  Lines extends [...string[], infer Last] ?
    `line ${Lines['length']}, column ${IndexSum<Length<Last> & number, 1>}`
  : 'a far line';

type PlaceAfter<Before> = LineAndColumn<Split<Replace<Replace<Before, '\r\n', '\n'>, '\r', '\n'>, '\n'>>;

/** The failure to match any of `Expected` where `Rest` is left of `Whole`. */
export type Unexpected<Expected, Whole, Rest extends string> =
  Whole extends `${infer Before}${Rest}` ?
    FailureOf<'Parse', `expected ${Alternatives<Expected>} at ${PlaceAfter<Before>}`>
  : never;

export function unexpected(expected: string[], whole: string, at: number): never {
  const earlier = [...new Set(expected)];
  const last = earlier.pop() ?? 'something else';
  const lines = whole.slice(0, at).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${[...lines[lines.length - 1]].length + 1}`;
  return refuse(
    'Parse',
    `expected ${earlier.length > 0 ? `${earlier.join(', ')} or ` : ''}${last} at ${place}`,
  );
}
