import { libraries, type Library } from '../libraries.js';
import { fold, reverseFold } from './folds.js';
import { range } from './inputs.js';
import { filter, find, transform } from './lambdas.js';
import { reverse, split, zip } from './tuples.js';
import type { Solution, Workload } from './workload.js';

const CALLS = 200;
const ELEMENTS = 5;

// No arithmetic: the peers' would outweigh all the rest.
const mix = [transform, filter, fold, reverseFold, reverse, find, zip, split];
const calls = range(CALLS).map((index) => mix[index % mix.length]);

const distinct = (texts: string[]) => [...new Set(texts)];

function solutionFor(library: Library): Solution | undefined {
  const parts = calls.map(({ solutions }) => solutions[library]);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    imports: distinct(parts.flatMap(({ imports = '' }) => imports.split(', '))).join(', '),
    setup: distinct(parts.map(({ setup = '' }) => setup)).join('\n'),
    answer: `[${parts.map(({ answer }, index) => answer.replaceAll('Input', `Input['${index}']`)).join(',\n')}]`,
  };
}

export const manyCalls: Workload = {
  name: 'many-calls',
  summary: `${CALLS} calls in one file, each on its own ${ELEMENTS} elements: ${mix.map(({ name }) => name).join(', ')} in turn`,
  onlySize: CALLS,
  sample: () => {
    const samples = calls.map(({ sample }, index) => sample(ELEMENTS, index * ELEMENTS));
    return {
      input: Object.fromEntries(samples.map(({ input }, index) => [index, input])),
      expected: samples.map(({ expected }) => expected),
    };
  },
  solutions: Object.fromEntries(libraries.map((library) => [library, solutionFor(library)])),
};
