// npm run fuzz -- [--programs 20000] [--seed 1] [--strict] [--only operations|parse] [5.4] [6] [7]
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { compilers } from '../../scripts/compilers.js';
import { select } from '../../scripts/select.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    programs: { type: 'string', default: '2000' },
    seed: { type: 'string', default: `${randomInt(2 ** 30)}` },
    only: { type: 'string', multiple: true },
    strict: { type: 'boolean', default: false },
  },
});

export const on = select(compilers, ({ label }) => label, positionals);
export const parts = select(['operations', 'parse'], (name) => name, values.only);
export const programs = Number(values.programs);
export const { strict } = values;

/** One seed for each batch. */
export const seedsFor = (count: number, batch: number) =>
  Array.from({ length: Math.ceil(count / batch) }, (_, at) => Number(values.seed) + at);
