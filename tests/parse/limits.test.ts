// The limits of the function. Those of the type are in type-tests/scale/parse.ts.
import * as p from 'typefold/parse';
import { expect, test } from 'vitest';
import { throws } from '../support/check.js';

const lists = p.grammar(
  {
    item: p.oneOf([p.identifier, p.rule('list')]),
    list: p.between('[', p.separatedBy(p.rule('item'), ','), ']'),
  },
  'list',
);

test('it reads 100,000 levels', () => {
  let [inner, levels]: [unknown, number] = [p.parse(lists, `${'['.repeat(1e5)}a${']'.repeat(1e5)}`), 0];
  for (; Array.isArray(inner); levels++) inner = inner[0];
  expect([inner, levels]).toStrictEqual(['a', 1e5]);
  throws(
    () => p.parse(lists, '['.repeat(1e5)),
    "Parse: expected an identifier, '[' or ']' at line 1, column 100001",
  );
});

test('it reads a million characters', () => {
  const long = 'a'.repeat(1e6);
  expect(p.parse(lists, `[${'a,'.repeat(5e5)}a]`)).toHaveLength(500_001);
  expect(p.parse(p.quoted('"'), `"${'\\n'.repeat(5e5)}"`) === '\n'.repeat(5e5)).toBe(true);
  for (const terminal of [p.identifier, p.chars('a'), p.charsExcept('b'), p.until('b')])
    expect(p.parse(terminal, long) === long).toBe(true);
  throws(
    () => p.parse(p.spaces, `${'\r\n'.repeat(5e5)}?`),
    'Parse: expected the end of the text at line 500001, column 1',
  );
});

test('it refuses a grammar that backtracks heavily', () => {
  const ending = (last: string) => p.seq(['(', p.rule('e'), ')', last]);
  const doubling = p.grammar({ e: p.oneOf([ending('x'), ending('y'), 'a']) }, 'e');
  expect(p.parse(doubling, '(a)y')).toStrictEqual(['(', 'a', ')', 'y']);
  throws(
    () => p.parse(doubling, `${'('.repeat(40)}a`),
    'Parse: the grammar backtracks too much: it may take 10,000,000 steps, and 200 more for each character',
  );
});

test('and one that reads the rest of the text again from each character', () => {
  const rereading = p.many(p.oneOf([p.seq([p.until('!'), '!']), 'a']));
  expect(() => p.parse(rereading, 'a'.repeat(100_000))).toThrow('Parse: the grammar backtracks too much');
});
