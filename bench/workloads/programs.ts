import { readFileSync } from 'node:fs';
import { range } from './inputs.js';
import { callsOn, keyAt } from './tree.js';
import type { Workload } from './workload.js';
import { typeOf, Written } from './written.js';

const CALLS = 50;

const sourceOf = (name: string) => readFileSync(new URL(`../programs/${name}.ts`, import.meta.url), 'utf8');

/** A program and its twin, each followed by the same lines of use. */
const twins = (name: string, use: string[], answer: string): Workload['solutions'] => ({
  typefold: { program: [sourceOf(name), ...use].join('\n'), answer },
  'by hand': { program: [sourceOf(`${name}.by-hand`), ...use].join('\n'), answer },
});

const [text, number] = [new Written('string'), new Written('number')];

const columnOf = (table: number, column: number) => keyAt(table * 20 + column);
const typeAt = (column: number) => (column % 2 === 0 ? number : text);
const qualified = (table: number, column: number) => `'table${table}.${columnOf(table, column)}'`;

const database = Object.fromEntries(
  range(20).map((table) => {
    const row = Object.fromEntries(range(20).map((column) => [columnOf(table, column), typeAt(column)]));
    return [`table${table}`, new Written(`${typeOf(row)}[]`)];
  }),
);

/** No two queries join the same pair of tables. */
const joins = range(CALLS).map((index) => [index % 20, (index + 1 + Math.floor(index / 20)) % 20]);

export const query: Workload = {
  name: 'query',
  summary: `A query builder: ${CALLS} queries with a join, over 20 tables of 20 columns`,
  onlySize: CALLS,
  sample: () => ({
    input: database,
    expected: joins.map(([a, b]) => ({
      [columnOf(a, 1)]: text,
      [columnOf(b, 2)]: number,
      [columnOf(b, 3)]: text,
    })),
  }),
  solutions: twins(
    'query',
    [
      'declare const data: Input;',
      ...joins.map(
        ([a, b], index) => `const rows${index} = query(data, 'table${a}')
          .join('table${b}', ${qualified(a, 0)}, ${qualified(b, 0)})
          .where(${qualified(b, 4)}, ${index})
          .select(${qualified(a, 1)}, ${qualified(b, 2)}, ${qualified(b, 3)});`,
      ),
    ],
    callsOn(joins, (_, index) => `(typeof rows${index})[number]`),
  ),
};

export const queryDeclared: Workload = {
  name: 'query-declared',
  summary: 'The query builder alone, before any call',
  onlySize: 1,
  sample: () => ({ input: null, expected: null }),
  solutions: twins('query', [], 'null'),
};

const blanksOf = (message: number) => range(1 + (message % 3), message).map(keyAt);
const messageAt = (message: number) => `Note ${message} names :${blanksOf(message).join(' and :')} today`;
const fillings = (message: number, value: unknown) =>
  Object.fromEntries(blanksOf(message).map((name) => [name, value]));

const group = (name: string, size: number, memberAt: (index: number) => unknown) =>
  Object.fromEntries(range(size).map((index) => [`${name}${index}`, memberAt(index)]));

const messages = group('page', 5, (page) =>
  group('part', 10, (part) => group('line', 10, (line) => messageAt(page * 100 + part * 10 + line))),
);
const idOf = (message: number) =>
  `page${Math.floor(message / 100)}.part${Math.floor(message / 10) % 10}.line${message % 10}`;
const shown = range(CALLS).map((index) => index * 10 + (index % 7));

export const catalogue: Workload = {
  name: 'catalogue',
  summary: `Translations: ${CALLS} calls on a catalogue of 500 messages with blanks to fill`,
  onlySize: CALLS,
  sample: () => ({ input: null, expected: shown.map((message) => fillings(message, text)) }),
  solutions: twins(
    'catalogue',
    [
      `const translate = translator(${JSON.stringify(messages)});`,
      ...shown.map(
        (message) =>
          `const said${message} = translate('${idOf(message)}', ${JSON.stringify(fillings(message, 'x'))});`,
      ),
    ],
    callsOn(shown, (message) => `typeof said${message}.fillings`),
  ),
};

/** A ring of 25 states. The first lap takes one event of each state, and the second the other. */
const rules = range(CALLS).map((index) => ({
  from: `state${index % 25}`,
  on: `event${index}`,
  to: `state${(index + 1) % 25}`,
}));

export const machine: Workload = {
  name: 'machine',
  summary: `A state machine: ${CALLS} events through a table of ${CALLS} transitions`,
  onlySize: CALLS,
  sample: () => ({ input: null, expected: rules.map(({ to }) => to) }),
  solutions: twins(
    'machine',
    [
      `const step0 = new Machine(${JSON.stringify(rules)}, 'state0');`,
      ...rules.map(({ on }, index) => `const step${index + 1} = step${index}.fire('${on}');`),
    ],
    callsOn(rules, (_, index) => `typeof step${index + 1}.state`),
  ),
};
