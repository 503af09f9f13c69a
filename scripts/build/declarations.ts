// Rolls the declarations into a few files, as the compiler's time to import a package goes by their number.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { rollup, type Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { layers, namespaces } from '../layers.js';
import { withoutLinks, withSharedComments } from './share-comments.js';
import { withStrictChecks } from './strict-checks.js';

/**
 * The bundler adds a `$1` to the second of two equal names in a file, which hovers would show. So each namespace has a
 * file of its own, and so have the operations that are named like a global type or an internal one. The rest
 * is cut in two, which TypeScript 7 reads at the same time.
 */
function chunkOf(module: string): string | undefined {
  if (/^(record\/(pick|record|modifiers)|text\/letter-case|logic\/kind-tests)$/.test(module))
    return `types-${module.split('/')[0]}-shadowing`;
  const [folder, ...rest] = module.replace(/^generated\/(?=.*\/forms$)/, '').split('/');
  if (rest.length === 0 || folder === 'generated' || module === 'boost/lazy') return undefined;
  if ([...namespaces, 'parse'].includes(folder)) return `types-${folder}`;
  return layers.indexOf(folder) < layers.indexOf('algorithm') ? 'types-core' : 'types-algorithm';
}

/** Writes the declarations of `entries`, from those in the folder `from` to the folder `to`. */
export async function bundleDeclarations(entries: string[], from: string, to: string) {
  const moduleOf = (file: string) =>
    relative(from, file)
      .replaceAll(sep, '/')
      .replace(/\.(d\.ts|js)$/, '');

  // A namespace stays a module, as the bundler would make one of aliases that have no comments.
  const outputs = new Map<string, string>([
    ...entries.map((entry) => [entry, entry] as const),
    ...namespaces.flatMap((name) => [
      [`generated/${name}/index`, name] as const,
      [`generated/${name}/lazy`, `lazy-${name}`] as const,
    ]),
    ['boost/lazy', 'lazy-boost'],
  ]);

  const own: Plugin = {
    name: 'typefold',
    resolveId(id, importer) {
      const output = importer && outputs.get(moduleOf(resolve(dirname(importer), id)));
      return output ? { id: `./${output}.js`, external: 'absolute' } : undefined;
    },
    load: (file) =>
      withoutLinks(withStrictChecks(withSharedComments(readFileSync(file, 'utf8')), moduleOf(file))),
  };

  const bundle = await rollup({
    input: Object.fromEntries(
      Array.from(outputs, ([module, output]) => [output, join(from, `${module}.d.ts`)]),
    ),
    plugins: [own, dts()],
    onwarn(warning) {
      if (!['CIRCULAR_CHUNK', 'CIRCULAR_DEPENDENCY', 'EMPTY_BUNDLE'].includes(warning.code ?? ''))
        throw new Error(warning.message);
    },
  });
  const { output } = await bundle.generate({
    chunkFileNames: '[name].d.ts',
    manualChunks: (file) => chunkOf(moduleOf(file)),
    onlyExplicitManualChunks: true,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    // The bundler drops the statement by which an entry point loads the names that users' declarations need.
    footer: ({ name }) =>
      entries.includes(name) && name !== 'declarations' ?
        `export type {} from './${name === 'index' ? 'declarations' : 'index'}.js';`
      : '',
  });
  for (const file of output) if (file.type === 'chunk') writeFileSync(join(to, file.fileName), file.code);
  return output.map(({ fileName }) => fileName);
}
