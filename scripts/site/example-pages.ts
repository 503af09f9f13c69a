import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { computedTypes, type ComputedExport } from '../computed-types.js';
import { typeNameOf } from './entries.js';
import { exampleList } from './example-list.js';
import { code, fence, page, table, type Page } from './markdown.js';

const ON_ONE_LINE = { depth: null, breakLength: Infinity, compact: true };

/** A comment is plain text, in which `<` opens no tag. */
const asProse = (comment: string) =>
  comment.replace(/`[^`]*`|[<_*]/g, (found) => (found.length > 1 ? found : `\\${found}`));

/** A row for each exported const, beside the type of the same name, and for each type that has no const. */
function resultRows(exported: ComputedExport[], values: Record<string, unknown>): string[][] {
  return exported.flatMap(({ kind, name, type }) => {
    const twin = exported.find((other) => other.kind !== kind && typeNameOf(other.name) === typeNameOf(name));
    if (kind === 'type') return twin ? [] : [[name, code(type), '']];
    if (typeof values[name] === 'function') return [];
    return [[name, code(twin?.type ?? type), code(inspect(values[name], ON_ONE_LINE))]];
  });
}

/** The list of the examples, and a page for each with its code and its results. */
export async function examplePages(): Promise<Page[]> {
  const exportsOf = computedTypes(exampleList.map(({ file }) => file));

  const pages = exampleList.map(async ({ file, name, title, introduction, source }) => {
    const values = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
    const rows = resultRows(exportsOf(file), values);
    return page(
      `examples/${name}`,
      '---\naside: false\npageClass: example\n---',
      `# ${title}`,
      asProse(introduction),
      `[Open in the playground](/playground/index.html?example=${name}){target="_self"}`,
      fence(source),
      ...(rows.length > 0 ?
        ['## Results', table(['export', 'type, from the compiler', 'value, from Node'], rows)]
      : []),
    );
  });

  const index = page(
    'examples/index',
    '# Examples',
    'Each is a complete program, shown with the types and the values that it computes. `npm start` runs them all.',
    exampleList.map(({ name, title }) => `1. [${title}](${name}.md)`).join('\n'),
  );
  return [index, ...(await Promise.all(pages))];
}
