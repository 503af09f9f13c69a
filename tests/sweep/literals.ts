// Random inputs of each kind, and random wider types that hold them.
import { spell } from './spell.js';

/** A whole number from 0 up to, but not including, `limit`. */
export type Random = (limit: number) => number;

export const pick = <T>(random: Random, choices: readonly T[]) => choices[random(choices.length)];

export const several = <T>(count: number, make: () => T) => Array.from({ length: count }, make);

const choices: Record<string, unknown[]> = {
  bool: [true, false],
  count: [0, 1, 1, 2, 2, 3, 4],
  index: [0, 0, 1, 1, 2, 3, 5, -1, -2, -4],
  int: [
    0, 0, 1, 1, 2, 2, 3, 3, 4, 5, 7, 9, 10, 99, 100, -1, -1, -2, -3, -10, 12_345_678, 9_007_199_254_740_991,
  ],
  big: [0n, 1n, 2n, -3n, 99n, 10n ** 20n, -(2n ** 70n)],
  real: [0, 1, -2, 0.5, -0.25, 1.5, 1e-7, 10],
  piece: ['', 'a', 'b', '_', ' ', 'ab', ','],
  key: ['a', 'b', 'c', '0'],
  path: ['a', 'b', 'a.a', 'a.b', 'a.0', 'b.1', 'c.a.0'],
  numeral: ['0', '12', '-3', ' 7 ', 'x', ''],
};

const fragments = ['a', 'b', 'ab', 'B', 'Id', '_', '-', ' ', ',', '1', 'é', '$&'];

function objectOf(random: Random, member: () => unknown) {
  return Object.fromEntries(['a', 'b', 'c'].filter(() => random(4) > 0).map((key) => [key, member()]));
}

function data(random: Random, depth: number): unknown {
  const form = random(depth > 0 ? 4 : 2);
  if (form < 2) return pick(random, [0, 1, 2, 'a', '1', '', true, false, null, undefined, 1n]);
  const member = () => data(random, depth - 1);
  return form === 2 ? several(random(3), member) : objectOf(random, member);
}

export function hasLiterals(kind: string) {
  return !kind.endsWith('*') && kind !== 'inserter' && kind !== 'other';
}

export function literal(random: Random, kind: string): unknown {
  if (kind.endsWith('[]'))
    return several(pick(random, [0, 1, 2, 2, 3, 3, 4]), () => literal(random, kind.slice(0, -2)));
  if (kind === 'str') return several(random(5), () => pick(random, fragments)).join('');
  if (kind === 'entry') return [literal(random, 'key'), literal(random, 'int')];
  if (kind === 'object') return objectOf(random, () => literal(random, 'int'));
  if (kind === 'tree') return objectOf(random, () => data(random, 2));
  return kind === 'data' ? data(random, 2) : pick(random, choices[kind]);
}

export const union = (types: string[]) => `(${[...new Set(types)].join(' | ')})`;

function widerArray(random: Random, types: string[], another: string) {
  const from = random(types.length + 1);
  const to = from + random(types.length - from + 1);
  const rest = `...${union([another, ...types.slice(from, to)])}[]`;
  return pick(random, [
    `[${types.join(', ')}]`,
    `readonly [${types.join(', ')}]`,
    `[${[...types, another].map((type, at) => (at < from ? type : `${type}?`)).join(', ')}]`,
    `[${[...types.slice(0, from), rest, ...types.slice(to)].join(', ')}]`,
    `${union([another, ...types])}[]`,
  ]);
}

function widerObject(random: Random, members: [string, string][]) {
  const written = members.map(
    ([key, type]) => `${pick(random, ['', 'readonly '])}${key}${pick(random, ['', '', '?'])}: ${type}`,
  );
  return pick(random, [
    `{ ${written.join('; ')} }`,
    `{ ${[...written, 'd?: 4'].join('; ')} }`,
    `Record<string, ${union(['4', ...members.map(([, type]) => type)])}>`,
  ]);
}

/** A type that holds `value`, and only values of its kind. */
export function wider(random: Random, kind: string, value: unknown): string {
  const perhaps = (part: string, member: unknown) =>
    random(3) === 0 ? `(${wider(random, part, member)})` : spell(member);
  if (random(5) === 0) return union([spell(value), spell(literal(random, kind))]);
  if (kind === 'entry' && Array.isArray(value))
    return `[${perhaps('key', value[0])}, ${perhaps('int', value[1])}]`;
  if (Array.isArray(value)) {
    const part = kind.replace(/\[]$/, '');
    return widerArray(
      random,
      value.map((member) => perhaps(part, member)),
      spell(literal(random, part)),
    );
  }
  if (typeof value === 'object' && value !== null) {
    const part = kind === 'object' ? 'int' : 'data';
    return widerObject(
      random,
      Object.entries(value).map(([key, member]) => [key, perhaps(part, member)]),
    );
  }
  if (typeof value === 'string' && /^\w/.test(value) && random(3) === 0) return `\`${value[0]}\${string}\``;
  return value === null || value === undefined ? `${value} | 0` : typeof value;
}
