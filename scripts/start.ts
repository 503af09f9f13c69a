// Runs the examples, and prints each result twice: as the compiler computed it, and as Node did.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { computedTypes } from './computed-types.js';
import { examples } from './examples.js';

const IN_FULL = {
  depth: null,
  maxArrayLength: null,
  maxStringLength: null,
  breakLength: Infinity,
  compact: true,
};

const capitalize = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

/** The first line of the file's leading comment. */
function titleOf(file: string): string {
  const firstLine = /^\s*(?:\/\/+|\/\*+)[\s*]*(.*?)\s*(?:\*\/)?$/my.exec(readFileSync(file, 'utf8'));
  return firstLine?.[1] ?? basename(file);
}

const exportsOf = computedTypes(examples);

for (const file of examples) {
  const exported = exportsOf(file);
  const values = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
  const title = titleOf(file);
  console.log(`${title}\n${'='.repeat(title.length)}\n`);

  for (const { kind, name, type } of exported) {
    if (kind === 'type') {
      const hasConst = exported.some((other) => other.kind === 'const' && capitalize(other.name) === name);
      if (!hasConst) console.log(`${name}\n  type   ${type}\n`);
    } else if (typeof values[name] !== 'function') {
      const twin = exported.find((other) => other.kind === 'type' && other.name === capitalize(name));
      console.log(`${name}\n  type   ${twin?.type ?? type}\n  value  ${inspect(values[name], IN_FULL)}\n`);
    }
  }
}
