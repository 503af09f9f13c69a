// One ordinary argument of each kind, and each operation's call with one of them changed.
import { rowsFor, type Call, type Program, type Row } from './program.js';

const letters = ['a', 'b', 'c'];

const samples: Record<string, (at: number) => unknown> = {
  bool: (at) => at !== 1,
  count: () => 2,
  index: (at) => 1 - (at % 2),
  int: (at) => (at * 7 + 3) % 5,
  big: () => 3n,
  real: () => 1.5,
  data: (at) => [1, 'x', null][at % 3],
  str: (at) => ['a_bC', ' b', ''][at % 3],
  piece: () => '_',
  key: (at) => letters[at] ?? `k${at}`,
  path: () => 'a.b',
  numeral: () => '12',
  entry: (at) => [sampleValue('key', at), at],
  object: (at) => ({ a: at, b: 2 }),
  tree: () => ({ a: { b: 1 } }),
};

export const elementKind = (kind: string) => (kind.endsWith('[]') ? kind.slice(0, -2) : undefined);

export function sampleValue(kind: string, at = 0, length = 3): unknown {
  const element = elementKind(kind);
  return element ? Array.from({ length }, (_, index) => sampleValue(element, at + index)) : samples[kind](at);
}

function sampleLambda(kind: string): Program {
  const [parameters, gives] = kind.split('=>').map((side) => side.trim());
  const at = parameters.split(' ').lastIndexOf(gives) + 1;
  const written = (pattern: string, ...args: Program[]) => ({ kind, pattern, args });
  if (at > 0) return written(elementKind(gives) ? `lazy.ToTuple<_${at}>` : `lazy.Identity<_${at}>`);
  if (kind === 'int => bool') return written('lazy.Less<_1, 3>');
  return kind === 'int int => bool' ? written('lazy.Less<_1, _2>') : written('Always<$1>', sample(gives));
}

export function sample(kind: string): Program {
  if (kind.includes('=>')) return sampleLambda(kind);
  if (kind.endsWith('*'))
    return { kind, pattern: 'Next<Begin<$1>>', args: [sample(kind.replace('*', '[]'))] };
  if (kind === 'inserter') return { kind, pattern: 'BackInserter<[0]>', args: [] };
  return { kind, value: sampleValue(kind) };
}

export function sampleCall({ gives, pattern, holes, exact }: Row): Call {
  return { kind: gives, pattern, exact, args: holes.map(sample) };
}

export interface Hole {
  row: Row;
  kind: string;
  /** The row's sample call with another argument here. */
  filledWith(argument: Program): Call;
}

/** Each data argument of each operation, with `T` standing for each of `elements`. */
export function holesFor(...elements: string[]): Hole[] {
  return rowsFor(...elements).flatMap((row) => {
    const usual = sampleCall(row);
    return row.holes
      .map((kind, at) => ({
        row,
        kind,
        filledWith: (argument: Program) => ({ ...usual, args: usual.args.with(at, argument) }),
      }))
      .filter(({ kind }) => !kind.includes('=>'));
  });
}
