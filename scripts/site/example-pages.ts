import { computedTypes } from '../computed-types.js';
import { resultsOf } from '../results.js';
import { exampleList } from './example-list.js';
import { code, fence, page, table, type Page } from './markdown.js';

/** A comment is plain text, in which `<` opens no tag. */
const asProse = (comment: string) =>
  comment.replace(/`[^`]*`|[<_*]/g, (found) => (found.length > 1 ? found : `\\${found}`));

/** The list of the examples, and a page for each with its code and its results. */
export async function examplePages(): Promise<Page[]> {
  const exportsOf = computedTypes(exampleList.map(({ file }) => file));

  const pages = exampleList.map(async ({ file, name, title, introduction, source }) => {
    const results = await resultsOf(file, exportsOf(file));
    const rows = results.map(({ name, type, value }) => [name, code(type), value ? code(value) : '']);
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
