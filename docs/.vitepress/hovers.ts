import { join } from 'node:path';
import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import type { MarkdownRenderer } from 'vitepress';
import { root } from '../../scripts/root.js';

/** Hovers cost a compilation for each block. */
const PAGES_WITH_HOVERS = ['index.md', 'tutorial.md'];

/** A result that the block declares. The hover of an imported or generic name is mostly its implementation. */
const RESULT = /^(?:type \w+ =|const \w+:)/;

export const twoslash = transformerTwoslash({
  twoslashOptions: {
    compilerOptions: {
      types: [],
      lib: ['lib.es2023.d.ts'],
      paths: { typefold: [join(root, 'dist/index.d.ts')], 'typefold/*': [join(root, 'dist/*.d.ts')] },
    },
    filterNode: (node) => node.type !== 'hover' || RESULT.test(node.text),
  },
});

/** Asks for hovers here, so that the pages stay plain Markdown. */
export function addHovers(md: MarkdownRenderer) {
  md.core.ruler.push('hovers', ({ tokens, env }) => {
    if (!PAGES_WITH_HOVERS.includes(env.relativePath)) return;
    for (const token of tokens) if (token.type === 'fence' && token.info === 'ts') token.info = 'ts twoslash';
  });
}
