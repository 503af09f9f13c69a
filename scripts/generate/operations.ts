// Finds the public declarations in a folder of src. One is public if its doc comment has an `@example` or `@public`.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { namespaces } from '../layers.js';
import { root } from '../root.js';
import type { Reference } from './imports.js';

export interface Declaration extends Reference {
  isFunction: boolean;
  node: ts.Statement;
  comment: string;
}

/** A public type with its function, or either alone, and the lazy forms that were written by hand. */
export interface Operation {
  name: string;
  /** As failures give it: `text.Split`. */
  fullName: string;
  type?: Declaration;
  value?: Declaration;
  lazyType?: Declaration;
  lazyValue?: Declaration;
}

export const src = join(root, 'src');

function exportsIn(file: string): Declaration[] {
  const text = readFileSync(join(src, file), 'utf8').replaceAll('\r\n', '\n');
  const module = file.replaceAll('\\', '/').replace(/\.ts$/, '');
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements.flatMap((node) => {
    const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
    const name = ts.getNameOfDeclaration(named as ts.Declaration)?.getText();
    const comment = ts.getJSDocCommentsAndTags(named).at(-1)?.getText() ?? '';
    const isType = ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
    const isFunction = ts.isFunctionDeclaration(node);
    return name && node.getText().startsWith('export ') ?
        [{ name, module, isType, isFunction, node, comment }]
      : [];
  });
}

const parsed = new Map<string, Declaration[]>();

export function exportsUnder(folder: string): Declaration[] {
  const files = readdirSync(join(src, folder), { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  );
  const all = parsed.get(folder) ?? files.sort().flatMap((file) => exportsIn(join(folder, file)));
  parsed.set(folder, all);
  return all;
}

/** `pushFront` gives `PushFront`, and `if_` gives `If`. */
const typeNameOf = (name: string) =>
  name.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/\B_$/, '');

export function operationsIn(folder: string): Operation[] {
  const all = exportsUnder(folder);
  const published = all.filter(({ comment }) => /@(example|public)\b/.test(comment));

  return Array.from(
    new Map(published.map(({ name, module }) => [typeNameOf(name), module])),
    ([name, module]) => {
      const named = (wanted: string) =>
        all.filter((each) => each.module === module && typeNameOf(each.name) === wanted);
      const lazy = named(`Lazy${name}`);
      // Only an operation brings its function along: `Lambda` is public, and `lambda` is not.
      const isOperation = named(name).some(({ comment }) => comment.includes('@example'));
      const eager = named(name).filter((each) => isOperation || each.name === name);
      return {
        name,
        fullName: namespaces.includes(folder) ? `${folder}.${name}` : name,
        type: eager.find(({ isType }) => isType),
        value: eager.find(({ isType }) => !isType),
        lazyType: lazy.find(({ isType }) => isType),
        lazyValue: lazy.find(({ isType }) => !isType),
      };
    },
  );
}
