import ts from 'typescript';
import { expect, test } from 'vitest';
import { visitExports } from '../../scripts/exports.js';
import { vocabulary } from '../sweep/operations.js';

test.each(['index', 'boost'])('each export of %s has a summary, and each operation an example', (entry) => {
  const lacking: string[] = [];
  visitExports(entry, (name, symbol, checker) => {
    const hasSummary = ts.displayPartsToString(symbol.getDocumentationComment(checker)) !== '';
    const hasExample = symbol.getJsDocTags(checker).some((tag) => tag.name === 'example');
    if (!hasSummary || !(hasExample || vocabulary.includes(name))) lacking.push(name);
  });
  expect(lacking).toStrictEqual([]);
});
