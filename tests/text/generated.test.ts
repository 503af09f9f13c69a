// The answers come from plain JavaScript. Each case checks the function, and adds lines for the compilers.
import fc from 'fast-check';
import { text } from 'typefold';
import { expect, test } from 'vitest';
import { throws } from '../support/check.js';
import { compiles, compileTimeout, sameType } from '../support/compile.js';

const seed = 20_051;
const imports = "import { text, type Failure } from 'typefold';";
const alphabets = ['aabAB1 ,_-$&', 'eéÉßİΣσǅ\u0301 ,_', 'aB😀😁𐐨𐐀\u200d ,'].map((letters) => [...letters]);

/** Escaped, because the compilers read U+2028 as the end of a line. */
function spelled(value: unknown) {
  return JSON.stringify(value).replace(/[\u2028\u2029]/g, (c) => `\\u${c.charCodeAt(0).toString(16)}`);
}

function gives(name: string, operands: unknown[], expected: unknown, type = spelled(expected)) {
  const functionName = name[0].toLowerCase() + name.slice(1);
  const list = operands.map(spelled).join(', ');
  expect(Reflect.get(text, functionName)(...operands), `${name}(${list})`).toStrictEqual(expected);
  const declaredType = sameType('typeof value', type);
  return `{ const value = text.${functionName}(${list}); ${declaredType} ${sameType(`text.${name}<${list}>`, type)} }`;
}

function words(s: string) {
  const boundary = /[\s_./-]+|(?<=[\p{Ll}\d])(?=[\p{Lu}\p{Lt}])|(?<=[\p{Lu}\p{Lt}])(?=[\p{Lu}\p{Lt}]\p{Ll})/u;
  return s
    .split(boundary)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

const capital = ([initial = '', ...rest]: string) => initial.toUpperCase() + rest.join('');
const small = ([initial = '', ...rest]: string) => initial.toLowerCase() + rest.join('');

function compares(a: string, b: string) {
  const at = a.split('').findIndex((unit, i) => unit !== b[i]);
  const unlisted = a.charCodeAt(at) > 0x17f && b.charCodeAt(at) > 0x17f;
  return gives('Compare', [a, b], Number(a > b) - Number(a < b), unlisted ? '-1 | 1' : undefined);
}

function everyOperation([s, part, other, from, to]: [string, string, string, number, number]) {
  const parts = part === '' ? [...s] : s.split(part);
  const pattern = part.replace(/\$/g, '\\$');
  const padded = part + part + s + part;
  const [first = '', ...later] = words(s);
  return [
    gives('Length', [s], [...s].length),
    gives('Chars', [s], [...s]),
    gives('Split', [s, part], parts),
    gives('Join', [parts, other], parts.join(other)),
    gives('Concat', [s, other], s + other),
    gives('Slice', [s, from, to], [...s].slice(from, to).join('')),
    gives(
      'Replace',
      [s, part, other],
      s.replace(new RegExp(pattern, 'gu'), () => other),
    ),
    gives('Repeat', [other, Math.abs(to)], other.repeat(Math.abs(to))),
    gives('Trim', [s], s.trim()),
    gives('TrimStart', [padded, part], padded.replace(new RegExp(`^(${pattern})*`), '')),
    gives('TrimEnd', [padded, part], padded.replace(new RegExp(`(${pattern})*$`), '')),
    gives('StartsWith', [s, part], s.startsWith(part)),
    gives('EndsWith', [s, part], s.endsWith(part)),
    gives('Includes', [s, part], s.includes(part)),
    compares(s + part, s + other),
    gives('ToString', [s], s),
    gives('Upper', [s], s.toUpperCase()),
    gives('Lower', [s], s.toLowerCase()),
    gives('Capitalize', [s], capital(s)),
    gives('Uncapitalize', [s], small(s)),
    gives('CamelCase', [s], first + later.map(capital).join('')),
    gives('SnakeCase', [s], words(s).join('_')),
    gives('KebabCase', [s], words(s).join('-')),
  ];
}

function textCases(alphabet: string[]) {
  const upTo = (maxLength: number) =>
    fc.string({ unit: fc.constantFrom(...alphabet), maxLength, size: 'max' });
  const index = fc.integer({ min: -12, max: 12 });
  const operands = fc.tuple(upTo(14), upTo(2), upTo(2), index, index);
  return fc.sample(operands, { seed, numRuns: 15, unbiased: true }).flatMap(everyOperation);
}

function numberCases() {
  const exact = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), {
    seed,
    numRuns: 20,
    unbiased: true,
  });
  const spellings = fc.sample(fc.string({ unit: fc.constantFrom(...'0011.-+exb_ '), maxLength: 4 }), {
    seed,
    numRuns: 80,
  });
  return [
    ...exact.flatMap((n) => [gives('ToString', [n], String(n)), gives('ToNumber', [String(n)], n)]),
    ...spellings.map((s) => {
      const n = Number(s) + 0;
      if (s.trim() !== '' && Number.isFinite(n))
        return gives('ToNumber', [s], n, String(n) === s.trim() ? String(n) : 'number');
      const message = `text.ToNumber: expected a finite number, got "${s}"`;
      throws(() => text.toNumber(s), message);
      return sameType(`text.ToNumber<${spelled(s)}>`, `Failure<${spelled(message)}>`);
    }),
  ];
}

/** The source lists these characters one by one, so each is checked. */
function tableCases() {
  const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const spaces = units.filter((unit) => unit.trim() === '').join('');
  const pairs = units.slice(0xd800, 0xdc00).map((high, i) => high + units[0xdc00 + i]);
  return [
    gives('Trim', [`${spaces}a${spaces}`], 'a'),
    gives('TrimStart', [`${spaces}a `], 'a '),
    gives('TrimEnd', [` a${spaces}`], ' a'),
    gives('Length', [pairs.join('')], 1024),
    ...units.slice(0, 0x181).map((unit, code) => compares(unit, units[code + 1])),
  ];
}

test(
  'both worlds agree with JavaScript on ASCII, accented and emoji text',
  () => compiles([imports, ...alphabets.flatMap(textCases), ...numberCases(), ...tableCases()]),
  compileTimeout,
);
