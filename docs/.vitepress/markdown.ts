import type { MarkdownRenderer } from 'vitepress';
import { pageFor } from '../../scripts/site/linked-files.js';

/** Points each link that leaves docs/ at the generated page that shows its file. */
export function linkToFiles(md: MarkdownRenderer) {
  md.core.ruler.push('files', ({ tokens, env }) => {
    if (env.relativePath?.includes('/')) return;
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const path = /^\.\.\/([^#]+)/.exec(token.attrGet('href') ?? '')?.[1];
      if (path) token.attrSet('href', `/${pageFor(path)}.md`);
    }
  });
}

/** Renders a page for the search index without its code blocks, in which every name turns up many times. */
export function renderForSearch(source: string, env: object, md: MarkdownRenderer): string {
  if (/^search: false$/m.test(source)) return '';
  return md.render(source.replace(/^(`{3,}).*\r?\n[^]*?^\1$/gm, ''), env);
}
