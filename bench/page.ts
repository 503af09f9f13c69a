import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../scripts/root.js';
import type { Findings } from './sections/section.js';

const docs = join(root, 'docs');
const page = join(docs, 'performance.md');

/** Replaces what lies between a section's two markers in the page. */
export async function publish(name: string, { markdown, files = {} }: Findings): Promise<void> {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const text = readFileSync(page, 'utf8');
  if (!text.includes(open) || !text.includes(close)) throw new Error(`${page} needs ${open} and ${close}.`);

  const parts = [text.slice(0, text.indexOf(open)) + open, markdown, text.slice(text.indexOf(close))];
  writeFileSync(page, await format(parts.join('\n\n'), { ...(await resolveConfig(page)), filepath: page }));
  for (const [file, content] of Object.entries(files)) writeFileSync(join(docs, file), content);
}
