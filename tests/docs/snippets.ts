// Every example in the doc comments, the README and docs/, as a module whose stated results are checks.
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { exportsOf } from '../../scripts/exports.js';
import { readText } from '../../scripts/read-text.js';
import { root } from '../../scripts/root.js';

export interface Snippet {
  origin: string;
  lines: string[];
}

const read = (path: string) => readText(join(root, path));

const filesIn = (folder: string, extension: string, recursive = false) =>
  readdirSync(join(root, folder), { recursive, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(folder, file));

const typeIs = (type: string, result: string) => `same<${type}, ${result}>();`;

/** `[2, 1]` or `[2, 1], typed [number, number]`. With no type, the declared one has to hold the value. */
function valueIs(name: string, stated: string) {
  const [result, type] = stated.split(', typed ');
  return `expectValue(${name}, ${result}); ${type ? typeIs(`typeof ${name}`, type) : `holds<typeof ${name}, ${result}>();`}`;
}

/** In a comment, an expression is followed by its result. A type begins with a capital. */
function checkedExpression(line: string) {
  const [expression, result] = line.split(' // ');
  if (result === undefined) return line;
  return /^(\w+\.)*[A-Z]\w*</.test(expression) ?
      typeIs(expression, result)
    : `{ const value = ${expression}; ${valueIs('value', result)} }`;
}

/** In a page, a declaration is followed by its result. Any other trailing comment would go unchecked. */
function checkedDeclaration(line: string) {
  const [, code, result] = /^(\s*[^\s/].*?) \/\/ (.*)$/.exec(line) ?? [];
  if (result === undefined) return line;
  const [, keyword, name] = /^(type|const) (\w+) = .*;$/.exec(code) ?? [];
  if (!name) throw new Error(`Only a one-line declaration can state a result: ${line}`);
  return `${code} ${keyword === 'type' ? typeIs(name, result) : valueIs(name, result)}`;
}

function importOf(entry: string, from: string, extra: string[] = []) {
  const { types, values } = exportsOf(entry);
  const names = new Set([...types, ...values, ...extra].map((name) => name.split('.')[0]));
  return `import { ${[...names].join(', ')} } from '${from}';`;
}

export function inComments(): Snippet[] {
  const ofRoot = [importOf('index', 'typefold', ['lazy']), importOf('boost', 'typefold/boost')];
  // The names of typefold/parse need not differ from the root's.
  const ofParse = [
    importOf('parse', 'typefold/parse'),
    "import { _1, _2, _3, Failure, lazy, Transform, transform } from 'typefold';",
  ];
  return filesIn('src', '.ts', true).flatMap((origin) => {
    const examples = Array.from(read(origin).matchAll(/@example\n([^]*?)\n *\*\//g), ([, text]) =>
      ['{', ...text.split('\n').map((line) => checkedExpression(line.replace(/^ *\* ?/, ''))), '}'].join(
        '\n',
      ),
    );
    const imports = origin.startsWith(join('src', 'parse') + sep) ? ofParse : ofRoot;
    return examples.length === 0 ? [] : [{ origin, lines: [...imports, ...examples] }];
  });
}

export const inPages = (): Snippet[] =>
  ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', '.md')].flatMap((page) =>
    Array.from(read(page).matchAll(/^```ts\b.*\n([^]*?)^```/gm), ([, code], at) => ({
      origin: `${page}, example ${at + 1}`,
      lines: code.split('\n').map(checkedDeclaration),
    })),
  );
