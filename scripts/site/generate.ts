// Writes the generated pages of the site: docs/reference and docs/examples.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../root.js';
import { examplePages } from './example-pages.js';
import { linkedFilePages } from './linked-files.js';
import { referencePages } from './reference.js';

const docs = join(root, 'docs');
const pages = [...referencePages(), ...(await examplePages()), ...linkedFilePages()];

for (const folder of ['reference', 'examples']) rmSync(join(docs, folder), { recursive: true, force: true });

for (const { path, text } of pages) {
  const file = join(docs, `${path}.md`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
