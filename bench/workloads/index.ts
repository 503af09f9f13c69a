import { divide, plus, times } from './arithmetic.js';
import { everyday } from './everyday.js';
import { fold, negatives, reverseFold, sum } from './folds.js';
import { filter, find, transform } from './lambdas.js';
import { manyCalls } from './many-calls.js';
import { parseList, parseNested } from './parsing.js';
import { catalogue, machine, query, queryDeclared } from './programs.js';
import { atKey, fromEntries, mapValues, merge, omit, pick, pickBy } from './records.js';
import { camelKeys, get, paths, update } from './deep-records.js';
import { rangeC, reverse, sort, split, unique, zip } from './tuples.js';
import type { Workload } from './workload.js';

export type { Workload };

export const workloads: readonly Workload[] = [
  rangeC,
  fold,
  reverseFold,
  reverse,
  filter,
  sum,
  sort,
  transform,
  negatives,
  unique,
  zip,
  find,
  split,
  manyCalls,
  plus,
  times,
  divide,
  paths,
  get,
  camelKeys,
  update,
  pick,
  omit,
  merge,
  mapValues,
  pickBy,
  fromEntries,
  atKey,
  ...everyday,
  parseList,
  parseNested,
  query,
  queryDeclared,
  catalogue,
  machine,
];

export interface Case {
  workload: Workload;
  size: number;
}

export const usualSizes = [10, 100, 900];

export const casesOf = (chosen: readonly Workload[], sizes: readonly number[]): Case[] =>
  chosen.flatMap((workload) =>
    (workload.onlySize ? [workload.onlySize] : sizes).map((size) => ({ workload, size })),
  );

export const scalable = (chosen: readonly Workload[]) => chosen.filter(({ onlySize }) => !onlySize);
