// Random nested programs over the table of operations.
import fc from 'fast-check';
import { hasLiterals, literal, pick, wider, type Random } from './literals.js';
import {
  nodesOf,
  repeatsItsFirst,
  rowsFor,
  withLiterals,
  type Call,
  type Literal,
  type Program,
  type Row,
} from './program.js';

const rows = [
  ...rowsFor('int', 'data', 'str'),
  ...rowsFor('entry').filter(({ gives }) => gives === 'entry*'),
];

/** The kinds of the placeholders, inside a lambda. */
type Scope = string[] | undefined;

function lambda(random: Random, kind: string, depth: number): Program {
  const [parameters, gives] = kind.split('=>').map((side) => side.trim());
  const body = expression(random, gives, Math.max(depth, 1), parameters.split(' '));
  return 'value' in body ? { kind, pattern: 'Always<$1>', args: [body] } : body;
}

export function callOf(random: Random, row: Row, depth: number, scope?: Scope): Call {
  const args = row.holes.map((kind) =>
    kind.includes('=>') ? lambda(random, kind, depth - 1) : expression(random, kind, depth - 1, scope),
  );
  return { kind: row.gives, pattern: row.pattern, args, exact: row.exact, lazy: scope !== undefined };
}

/** A lambda would evaluate a repeated operand twice, and so make two sequences of one. */
const fitsInLambda = (row: Row) => row.lazily && !repeatsItsFirst(row.pattern);

function expression(random: Random, kind: string, depth: number, scope: Scope): Program {
  const calls = rows.filter((row) => row.gives === kind && (!scope || fitsInLambda(row)));
  if (!hasLiterals(kind) || (depth > 0 && calls.length > 0 && random(4) > 0)) {
    const shallow = depth > 0 ? calls : calls.filter(({ holes }) => holes.every(hasLiterals));
    return callOf(random, pick(random, shallow), depth, scope);
  }
  const placeholders = (scope ?? []).flatMap((each, at) => (each === kind ? [`_${at + 1}`] : []));
  return placeholders.length > 0 && random(4) > 0 ?
      { kind, pattern: pick(random, placeholders), args: [], lazy: true }
    : { kind, value: literal(random, kind) };
}

function widened(random: Random, program: Program): Program {
  const leaves = nodesOf(program).filter((node) => 'value' in node);
  const chosen = new Set([pick(random, leaves), pick(random, leaves)]);
  return withLiterals(program, (leaf): Literal =>
    chosen.has(leaf) ? { ...leaf, wide: wider(random, leaf.kind, leaf.value) } : leaf,
  );
}

const observable = rows.filter(({ gives }) => gives !== 'inserter');

export function randomly<T>(seed: number, count: number, make: (random: Random) => T) {
  const made = fc.gen().map((draw) => make((limit) => draw(fc.nat, Math.max(limit - 1, 0))));
  return fc.sample(made, { seed, numRuns: count, unbiased: true });
}

/** Programs in pairs: one on literals, and the same with some of them given wider types. */
export function generate(seed: number, count: number): Program[] {
  return randomly(seed, count / 2, (random) => {
    const program = callOf(random, pick(random, observable), 1 + random(3));
    return [program, widened(random, program)];
  }).flat();
}
