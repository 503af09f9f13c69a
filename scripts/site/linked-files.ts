// A page may link to any file of the repository. The site has no repository to point at, so it shows the file.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { readText } from '../read-text.js';
import { root } from '../root.js';
import { fence, page, type Page } from './markdown.js';

const EXAMPLES = /^examples(?:\/(\d\d-.+)\.ts|\/)?$/;

/** The page under docs/ that shows a path of the repository. */
export function pageFor(path: string): string {
  const example = EXAMPLES.exec(path);
  if (example) return `examples/${example[1] ?? 'index'}`;
  return `reference/files/${path.replace(/\/$/, '').replace(/\W/g, '-')}`;
}

const listing = (file: string) => fence(readText(file), extname(file).slice(1));

function contentsOf(path: string): string[] {
  if (!statSync(path).isDirectory()) return [listing(path)];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .flatMap(({ name }) => [`## ${name}`, listing(join(path, name))]);
}

/** A page for each file or folder that docs/*.md links to. A missing one gets none, so its link fails the build. */
export function linkedFilePages(): Page[] {
  const paths = readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => [...readText(join(root, 'docs', name)).matchAll(/\]\(\.\.\/([^)#]+)/g)])
    .map(([, path]) => path);

  return [...new Set(paths)]
    .filter((path) => !EXAMPLES.test(path) && existsSync(join(root, path)))
    .map((path) =>
      page(
        pageFor(path),
        '---\nsearch: false\nprev: false\nnext: false\n---',
        `# ${path}`,
        ...contentsOf(join(root, path)),
      ),
    );
}
