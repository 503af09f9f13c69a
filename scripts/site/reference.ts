import { areas } from './areas.js';
import { readEntries, type Entry } from './entries.js';
import type { Forms } from './forms.js';
import { code, fence, page, table, type Page } from './markdown.js';

const INTRODUCTION = `Each entry shows an operation's [four forms](../concepts.md#four-forms), with \`?\` after a
parameter that you may leave out. A lazy form is shown with the placeholders that its operands default to. \`Out\` is an
[inserter](algorithm.md#Inserter), which collects the result.`;

const anchorOf = ({ name }: Entry) => name.replace('.', '-');

const linkTo = (entry: Entry, label = entry.name) =>
  `[${code(label)}](${entry.folder}.md#${anchorOf(entry)})`;

function importNote(folder: string, [{ name }]: Entry[]): string {
  if (folder === 'boost')
    return 'Import these from `typefold/boost`, which has a `lazy` namespace of its own.';
  if (folder === 'parse')
    return 'Import these from `typefold/parse`. They have no lazy forms. [Parsing](../parsing.md) introduces them.';
  return name.includes('.') ? `These are in the \`${folder}\` namespace of \`typefold\`.` : '';
}

function formsTable({ type, value, lazyType, lazyValue }: Forms): string {
  const eager = [type, value];
  const lazy = [lazyType, lazyValue];
  const present = <T>(cells: T[]) => cells.filter((_, column) => eager[column]);
  const rows = [eager, lazy].filter((row) => row.some(Boolean));
  return table(
    present(['type', 'value']),
    rows.map((row) => present(row).map((form) => (form ? code(form) : ''))),
  );
}

/** The index of the reference, and a page for each area. */
export function referencePages(): Page[] {
  const entries = readEntries();
  const entryNamed = (name: string, near: string) => {
    const found = entries.filter((entry) => entry.name === name);
    return found.find(({ folder }) => (folder === 'parse') === (near === 'parse')) ?? found.at(0);
  };
  const inArea = (folder: string) => entries.filter((entry) => entry.folder === folder);

  const stray = entries.find((entry) => !areas.some(({ folder }) => folder === entry.folder));
  if (stray) throw new Error(`${stray.name} is in src/${stray.folder}, which scripts/site/areas.ts lacks.`);

  // As in the source, a name means the one in the same namespace before the one in the root.
  const withLinks = (from: Entry) =>
    from.summary.replace(/`((?:[a-z]+\.)?[A-Z]\w*)`/g, (span, name: string) => {
      const target = entryNamed(`${from.folder}.${name}`, from.folder) ?? entryNamed(name, from.folder);
      return target && target !== from && !from.typeParameters.includes(name) ? linkTo(target, name) : span;
    });

  const section = (entry: Entry) => [
    `## ${entry.name.replaceAll('_', '\\_')} {#${anchorOf(entry)}}`,
    withLinks(entry),
    formsTable(entry.forms),
    ...entry.examples.map((example) => fence(example)),
  ];

  return [
    page(
      'reference/index',
      '---\nsearch: false\npageClass: names\n---',
      '# Reference',
      INTRODUCTION,
      ...areas.flatMap(({ folder, title }) => [
        `## [${title}](${folder}.md)`,
        inArea(folder)
          .map((entry) => linkTo(entry))
          .join(' '),
      ]),
    ),
    ...areas.map(({ folder, title }) =>
      page(
        `reference/${folder}`,
        '---\npageClass: reference\n---',
        `# ${title}`,
        importNote(folder, inArea(folder)),
        ...inArea(folder).flatMap(section),
      ),
    ),
  ];
}
