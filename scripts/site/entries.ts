import ts from 'typescript';
import { symbolsOf } from '../exports.js';
import { operationsIn } from '../generate/operations.js';
import { layers, namespaces } from '../layers.js';
import { formsOf, type Forms } from './forms.js';

/** One entry of the reference: a type with its function, or either alone. */
export interface Entry {
  name: string;
  folder: string;
  summary: string;
  examples: string[];
  typeParameters: string[];
  forms: Forms;
}

/** The folder of src that declares each public type, or a function that has none. A name of `parse` may also be the root's. */
const folders = new Map(
  layers
    .filter((folder) => folder !== 'parse')
    .flatMap((folder) =>
      operationsIn(folder).map(({ name, type, value }) => {
        const prefix = namespaces.includes(folder) ? `${folder}.` : '';
        return [prefix + ((type ?? value)?.name ?? name), folder] as const;
      }),
    ),
);

/** `text.split` gives `text.Split`, and `if_` gives `If`. */
const typeNameOf = (name: string) =>
  name.replace(/\b([a-z])(\w*?)_?$/, (_, first: string, rest: string) => first.toUpperCase() + rest);

const typeParametersOf = ({ declarations = [] }: ts.Symbol) =>
  declarations
    .flatMap((declaration) => (declaration as ts.TypeAliasDeclaration).typeParameters ?? [])
    .map(({ name }) => name.text);

function entriesOf(entryPoint: 'index' | 'parse' | 'boost'): Entry[] {
  const { checker, symbols } = symbolsOf(entryPoint);
  const groups = new Map<string, [string, ts.Symbol][]>();
  for (const [name, symbol] of symbols) {
    if (name.startsWith('lazy.')) continue;
    const heading = symbols.has(typeNameOf(name)) ? typeNameOf(name) : name;
    const group = groups.get(heading) ?? [];
    groups.set(heading, name === heading ? [[name, symbol], ...group] : [...group, [name, symbol]]);
  }

  return Array.from(groups, ([name, group]) => {
    const summaries = group.map(([, symbol]) => symbol.getDocumentationComment(checker));
    const examples = group
      .flatMap(([, symbol]) => symbol.getJsDocTags(checker))
      .filter((tag) => tag.name === 'example');
    return {
      name,
      folder: entryPoint === 'parse' ? entryPoint : (folders.get(name) ?? 'kernel'),
      summary: [...new Set(summaries.map(ts.displayPartsToString))].join('\n\n').trim(),
      examples: [...new Set(examples.map((tag) => ts.displayPartsToString(tag.text)))],
      typeParameters: group.flatMap(([, symbol]) => typeParametersOf(symbol)),
      forms: formsOf(checker, group, symbols),
    };
  });
}

/** The entries of the entry points, read from the built declarations, in alphabetical order. */
export const readEntries = () =>
  [...entriesOf('index'), ...entriesOf('parse'), ...entriesOf('boost')].sort((a, b) =>
    a.name.localeCompare(b.name, 'en'),
  );
