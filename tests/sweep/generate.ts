// Random nested programs over the table of operations.
import fc from 'fast-check';
import { plainCallback } from './callbacks.js';
import { hasLiterals, literal, pick, wider, type Random } from './literals.js';
import { ordinary, vagueType } from './ordinary.js';
import {
  isCall,
  nodesOf,
  repeatsItsFirst,
  rowsFor,
  rowsOf,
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
  return {
    kind: row.gives,
    pattern: row.pattern,
    holes: row.holes,
    args,
    exact: row.exact,
    lazy: scope !== undefined,
  };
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
  const leaves = nodesOf(program).filter((node) => 'value' in node && !node.source);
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

/** Calls that show their faults only on ordinary data or with a plain function. */
const furtherRows = [
  'record.MapKeys<{object}, {str => str}>: ~object',
  'record.MapKeysDeep<{tree}, {str => str}>: ~tree',
  'record.MapValues<{tree}, {data => data}>: ~tree',
  'record.PickBy<{tree}, {data => bool}>: ~tree',
  'record.OmitBy<{object}, {int => bool}>: ~object',
  'record.Merge<{tree[]}>: ~tree',
  'record.Values<{tree}>: ~data[]',
  'Transform<{int[][]}, {int[] => int[]}>: ~int[][]',
  'FlatMap<{int[][]}, {int[] => int[]}>: ~int[]',
].flatMap((line) => rowsOf(line, ['data']));

const onRecords = [...furtherRows, ...rows.filter(({ pattern }) => /^(record\.|GroupBy)/.test(pattern))];
const withLambdas = [
  ...furtherRows,
  ...observable.filter(({ holes }) => holes.some((kind) => kind.includes('=>'))),
];

/** `invoke` and the adapters hold a plain function to the number of its parameters, and have tests of their own. */
const takesPlainFunctions = (call: Call) =>
  /^(?!Invoke|Valid|OrElse|boost\.Invoke)[\w.]+<\$1(, \$\d)*>$/.test(call.pattern);

function withPlainCallbacks(random: Random, program: Program): Program {
  if (!isCall(program)) return program;
  const args = program.args.map((argument, at) => {
    const kind = program.holes?.[at] ?? '';
    const plain =
      kind.includes('=>') && takesPlainFunctions(program) && plainCallback(random, kind, !program.lazy);
    return plain && random(4) > 0 ? plain : withPlainCallbacks(random, argument);
  });
  return { ...program, args };
}

/** The call as a lambda, applied to one of its operands in a type that only may be right. */
function withVagueOperand(random: Random, call: Call): Program {
  const at = random(call.args.length);
  const operand = call.args[at];
  if (isCall(operand) || operand.source) return call;
  const form = {
    ...call,
    lazy: true,
    args: call.args.with(at, { kind: operand.kind, pattern: '_1', args: [] }),
  };
  const vague = { ...operand, wide: vagueType(random, operand.value) };
  return { kind: call.kind, pattern: 'Apply<$1, $2>', args: [form, vague], exact: false };
}

function withOrdinaryData(random: Random, program: Program): Program {
  const isRich = (kind: string) => /^(object|tree|data|key|entry|path)/.test(kind);
  return withLiterals(program, (leaf) =>
    !leaf.source && random(isRich(leaf.kind) ? 4 : 8) < (isRich(leaf.kind) ? 3 : 1) ?
      ordinary(random, leaf.kind)
    : leaf,
  );
}

const anyCall = (random: Random, among: Row[], depth = 1 + random(3)) =>
  callOf(random, pick(random, among), depth);

/** Programs in fives: on literals, the same with wider types, on ordinary data, with plain functions, and on `unknown`. */
export function generate(seed: number, count: number): Program[] {
  return randomly(seed, count / 5, (random) => {
    const onLiterals = anyCall(random, observable);
    const withCallbacks = withPlainCallbacks(random, anyCall(random, withLambdas, 1 + random(2)));
    return [
      onLiterals,
      widened(random, onLiterals),
      withOrdinaryData(random, anyCall(random, random(3) ? onRecords : observable, 1 + random(2))),
      pick(random, [withOrdinaryData, widened, (_: Random, program: Program) => program])(
        random,
        withCallbacks,
      ),
      withVagueOperand(random, anyCall(random, observable.filter(fitsInLambda), 1)),
    ];
  }).flat();
}
