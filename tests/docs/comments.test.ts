import ts from 'typescript';
import { expect, test } from 'vitest';
import { symbolsOf } from '../../scripts/exports.js';
import { vocabulary } from '../sweep/operations.js';

test.each(['index', 'parse', 'boost'])(
  'each export of %s has a summary, and each operation an example',
  (entry) => {
    const { checker, symbols } = symbolsOf(entry);
    const lacking = [...symbols].filter(([name, symbol]) => {
      const hasSummary = ts.displayPartsToString(symbol.getDocumentationComment(checker)) !== '';
      const hasExample = symbol.getJsDocTags(checker).some((tag) => tag.name === 'example');
      return (
        !name.startsWith('lazy.') &&
        !(hasSummary && (hasExample || [...vocabulary, 'AnyParser'].includes(name)))
      );
    });
    expect(lacking.map(([name]) => name)).toStrictEqual([]);
  },
);
