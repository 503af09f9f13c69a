// Random JSON, in every spelling that it allows, and texts that are one slip away from it.
import { deepStrictEqual, throws } from 'node:assert/strict';
import { parse } from 'typefold/parse';
import { json } from '../../examples/19-json.js';
import { claimsAbout, type Tally } from './agreement.js';
import { mutated, picker, type Pick } from './grammars.js';

const blanks = ['', '', '', ' ', '\t', '\r\n', '\n '];
const numbers = ['0', '7', '-12', '1.50', '-0.25', '10.0', '123456789'];
const oddNumbers = ['-0', '1e3', '2E-2', '1.5e+400', '12345678901234567890'];
const characters = [
  'a',
  'b',
  ' ',
  'é',
  '😀',
  "'",
  '/',
  '\u2028',
  '\x7f',
  ...[...'"\\/bfnrt'].map((c) => `\\${c}`),
];
const codes = ['\\u00e9', '\\uD83D\\ude00', '\\ud800'];
const keys = ['"a"', '"a"', '"b"', '""', '"1"', '"__proto__"', '"constructor"', '"a.b"'];
const slips = [...'{}[]",:\\.-+eEu01 \t\n\f\0\u00a0\ufeffx😀', 'null', 'true'];

function valueText(pick: Pick, depth: number): string {
  const some = (make: () => string) => Array.from({ length: pick([0, 1, 2, 3]) }, make);
  const padded = (text: string) => pick(blanks) + text + pick(blanks);
  const rarely = (odd: string[], usual: string[]) => pick(pick([odd, ...Array<string[]>(9).fill(usual)]));
  const string = () => `"${some(() => rarely(codes, characters)).join('')}"`;
  const inner = () => valueText(pick, depth - 1);
  const simple = [string, () => rarely(oddNumbers, numbers), () => pick(['true', 'false', 'null'])];
  const nested = [
    () => `[${some(inner).join() || pick(blanks)}]`,
    () => `{${some(() => `${padded(pick([string(), pick(keys)]))}:${inner()}`).join() || pick(blanks)}}`,
  ];
  return padded(pick(depth > 0 ? [...simple, ...nested, ...nested, ...nested] : simple)());
}

/** `count` valid texts, each followed by three mutations of it. */
export function jsonTexts(seed: number, count: number): string[] {
  const pick = picker(seed);
  return Array.from({ length: count }, () => valueText(pick, pick([1, 2, 3]))).flatMap((text) => [
    text,
    ...[1, 2, 3].map(() => mutated(pick, text, slips)),
  ]);
}

/** Throws unless the grammar does as `JSON.parse` does. Gives whether the text is valid. */
export function compareWithJsonParse(text: string): boolean {
  let expected: unknown;
  try {
    expected = JSON.parse(text);
  } catch {
    const failure = { name: 'TypefoldError', message: /^Parse: expected .+ at line \d+, column \d+$/ };
    throws(() => parse(json, text), failure, `${JSON.stringify(text)} is no JSON`);
    return false;
  }
  deepStrictEqual({ text, value: parse(json, text) }, { text, value: expected });
  return true;
}

export const jsonLines = (texts: string[], tally: Tally) =>
  texts.map((text) => `{ ${claimsAbout('json', json, text, tally)} }`);
