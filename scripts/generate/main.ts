// Writes src/generated: for each folder of operations, its regular lazy forms and its export lists.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { layers, namespaces } from '../layers.js';
import { statements, type Reference } from './imports.js';
import { lazyFormOf, needsLazyForm } from './lazy-form.js';
import { exportsUnder, operationsIn, src, type Operation } from './operations.js';

const folders = layers.filter((layer) => layer !== 'kernel');

function write(module: string, text: string) {
  const file = join(src, `${module}.ts`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `// Written by scripts/generate. Do not edit.\n${text || 'export {};\n'}`);
}

const formsIn = (folder: string) => `generated/${folder}/forms`;

function lazyNamesOf(operation: Operation, folder: string): Reference[] {
  const { name, type, value, lazyType, lazyValue } = operation;
  const isDerived = needsLazyForm(operation);
  if (!isDerived && !lazyType) {
    // A function that makes a lambda, as `always` does, is its own lazy form.
    const makesLambda =
      value?.isFunction &&
      /^export interface [^{]+ extends (Fn|Expression)\b/.test(type?.node.getText() ?? '');
    return makesLambda && type ? [type, value] : [];
  }
  const module = lazyType?.module ?? formsIn(folder);
  const names = [{ name: `Lazy${name}`, as: name, module, isType: true }];
  const hasBuilder = value && (isDerived || lazyValue);
  return hasBuilder ? [...names, { name: `lazy${name}`, as: value.name, module, isType: false }] : names;
}

/** What the names in a folder's forms may refer to. Its own come first, and then those of the nearest layer. */
function scopeOf(folder: string): Reference[] {
  const below = layers.slice(0, layers.indexOf(folder) + 1).reverse();
  return below.flatMap((layer) => [
    ...exportsUnder(layer),
    ...(layer === folder ? [] : operationsIn(layer).flatMap((each) => lazyNamesOf(each, layer))),
  ]);
}

function writeForms(folder: string, operations: Operation[]) {
  const forms = operations.filter(needsLazyForm).map(lazyFormOf).join('\n');
  const code = forms.replace(/\/\*[^]*?\*\/|'[^']*'|\b\w+:/g, '');
  const declared = new Set(
    Array.from(code.matchAll(/(?:interface|const|in out) (\w+)/g), ([, name]) => name),
  );
  const scope = scopeOf(folder);
  const used = [...new Set(code.match(/\w+/g))].flatMap((name) => {
    const found = scope.filter((each) => each.name === name);
    const nearest = found.filter(({ module }) => module === found[0].module);
    const isWanted =
      nearest.length > 0 && (!declared.has(name) || operations.some((each) => each.name === name));
    return isWanted ?
        [{ name, module: nearest[0].module, isType: nearest.every(({ isType }) => isType) }]
      : [];
  });
  write(formsIn(folder), forms && `${statements('import', used, formsIn(folder))}\n${forms}`);
}

function writeList(module: string, references: Reference[]) {
  // A placeholder is a type and a value of one name, which the value's export covers.
  const isCovered = (type: Reference) => references.some(({ name, isType }) => name === type.name && !isType);
  write(
    module,
    statements(
      'export',
      references.filter((each) => !each.isType || !isCovered(each)),
      module,
    ),
  );
}

/** In a module that does not import a namespace, the compiler cannot name the types inside it. */
function outsideNamespace(folder: string): Reference[] {
  const prefix = folder[0].toUpperCase() + folder.slice(1);
  return operationsIn(folder).flatMap((operation) => {
    const { name, type, lazyType } = operation;
    const [form] = lazyNamesOf(operation, folder) as Partial<Reference[]>;
    const isInterface = !lazyType || lazyType.node.getText().startsWith('export interface');
    return [
      ...(type ? [{ ...type, as: prefix + name }] : []),
      ...(form && isInterface ? [{ ...form, as: `Lazy${prefix}${name}` }] : []),
    ];
  });
}

rmSync(join(src, 'generated'), { recursive: true, force: true });
for (const folder of folders) {
  const operations = operationsIn(folder);
  writeForms(folder, operations);
  writeList(
    `generated/${folder}/index`,
    operations.flatMap(({ type, value }) => [type ?? [], value ?? []].flat()),
  );
  writeList(
    `generated/${folder}/lazy`,
    operations.flatMap((each) => lazyNamesOf(each, folder)),
  );
}
writeList('generated/namespaced', namespaces.flatMap(outsideNamespace));
