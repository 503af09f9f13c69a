// Bundling the declarations must not change what an editor shows.
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { symbolsOf } from '../../scripts/exports.js';

describe.each(['index', 'lazy', 'boost', 'cjs/index', 'cjs/lazy', 'cjs/boost'])('%s', (entry) => {
  test('every export has a doc comment for its hover', () => {
    const { checker, symbols } = symbolsOf(entry);
    const bare = [...symbols].filter(
      ([, symbol]) => ts.displayPartsToString(symbol.getDocumentationComment(checker)) === '',
    );
    expect(symbols.size).toBeGreaterThan(0);
    expect(bare.map(([name]) => name)).toStrictEqual([]);
  });
});

// A hover shows the declared name. The name under which another file imports it is never shown.
test.each(['index', 'lazy', 'boost', 'declarations'])('no export of %s was given a suffix', (entry) => {
  const declared = [...symbolsOf(entry).symbols.values()].map(({ name }) => name);
  expect(declared).not.toStrictEqual([]);
  expect(declared.filter((name) => /\$\d+$/.test(name))).toStrictEqual([]);
});
