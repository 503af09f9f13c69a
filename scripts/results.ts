import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import type { ComputedExport } from './computed-types.js';

/** An example's result as text. A type that has no const of the same name has no value. */
export interface Result {
  name: string;
  type: string;
  value?: string;
}

const IN_FULL = {
  depth: null,
  maxArrayLength: null,
  maxStringLength: null,
  breakLength: Infinity,
  compact: true,
};

const capitalize = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

/** A function or a grammar is how an example computes, and no result of it. */
const isTool = (value: unknown) =>
  typeof value === 'function' || (value instanceof Object && 'kind' in value && value.kind === 'grammar');

/** Runs an example, and pairs each exported const with the type of the same name, or else with its own. */
export async function resultsOf(file: string, exported: ComputedExport[]): Promise<Result[]> {
  const values = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
  return exported.flatMap(({ kind, name, type }) => {
    const twin = exported.find((other) => other.kind !== kind && capitalize(other.name) === capitalize(name));
    if (kind === 'type') return twin ? [] : [{ name, type }];
    if (isTool(values[name])) return [];
    return [{ name, type: twin?.type ?? type, value: inspect(values[name], IN_FULL) }];
  });
}
