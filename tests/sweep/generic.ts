// Each row of the table as a library author would write it: over type parameters, with its result passed on.
import { asJavaScript, asType, isCall, rowsFor, type Call, type Program, type Row } from './program.js';

/** For each kind of argument, the constraint of its type parameter and a value. */
const parameters: Record<string, [constraint: string, sample: unknown]> = {
  bool: ['boolean', true],
  count: ['number', 2],
  index: ['number', 1],
  int: ['number', 3],
  real: ['number', 4],
  big: ['bigint', 5n],
  str: ['string', 'a_b'],
  piece: ['string', '_'],
  numeral: ['string', '12'],
  key: ['string', 'a'],
  path: ['string', 'a'],
  object: ['{ a: number; b: number }', { a: 1, b: 2 }],
  tree: ['{ a: number; b: object }', { a: 1, b: { c: 2 } }],
  'int[]': ['readonly number[]', [3, 1, 2]],
  'index[]': ['readonly number[]', [1, 0]],
  'data[]': ['readonly unknown[]', [1, ['a']]],
  'str[]': ['readonly string[]', ['a', 'b']],
  'key[]': ["readonly ('a' | 'b')[]", ['a']],
  'object[]': ['readonly object[]', [{ a: 1 }, { b: 2 }]],
  'tree[]': ['readonly object[]', [{ a: { b: 1 } }, { a: { c: 2 } }]],
  'entry[]': ['readonly (readonly [string, number])[]', [['a', 1]]],
  'int[][]': ['readonly (readonly number[])[]', [[1], [2, 3]]],
};

/** The arguments that are written in place. */
const fixed: Record<string, string> = {
  inserter: 'BackInserter<[0]>',
  ' => int': 'Always<1>',
  'data => int': 'Always<1>',
  'int => int': 'lazy.Negate<_1>',
  'int int => int': 'lazy.Plus<_1, _2>',
  'int => bool': 'lazy.Less<_1, 3>',
  'int int => bool': 'lazy.Less<_1, _2>',
  'int => key': 'lazy.text.ToString<_1>',
  'int => int[]': 'lazy.Repeat<_1, 2>',
  'int[] => int': 'lazy.Size<_1>',
  'int[] int => int[]': 'lazy.PushBack<_1, _2>',
  'str => str': 'lazy.text.Upper<_1>',
  'object => object': 'lazy.record.MapValues<_1, lazy.Negate<_1>>',
};

/** For each kind of result, an operation that takes it. */
function consumerOf(kind: string) {
  if (kind.endsWith('[]')) return 'Reverse<$1>';
  if (kind.endsWith('*')) return 'Next<$1>';
  const consumers: Record<string, string | undefined> = {
    int: 'Plus<$1, 1>',
    big: 'Plus<$1, 1n>',
    bool: 'Not<$1>',
    str: 'text.Upper<$1>',
    object: 'record.Keys<$1>',
    tree: 'record.Keys<$1>',
    inserter: 'Copy<[1], $1>',
  };
  return consumers[kind] ?? 'Identity<$1>';
}

const call = (pattern: string, ...args: Program[]): Call => ({ kind: '', pattern, args });

const angled = (list: string) => list && `<${list}>`;

/** The call and the calls that give its data, as lazy forms. */
function lazily(program: Program): Program {
  const hasOperands = isCall(program) && program.args.length > 0;
  return hasOperands ? { ...program, lazy: true, args: program.args.map(lazily) } : program;
}

export interface Generic {
  row: Row;
  /** The type parameters `<A extends …>` and the parameters `(a: A)`. */
  typeParameters: string;
  signature: string;
  /** The parameters again, as arguments. */
  names: string;
  /** The call, on the parameters. */
  type: string;
  value: string;
  /** The lazy form over placeholders, applied to the parameters. */
  applied: string;
  appliedType: string;
  /** The same call on literals, and those literals as `<types>` and as `(values)`. */
  literal: Call;
  typeArguments: string;
  samples: string;
  /** Another operation applied to the result. */
  passedOn: (result: string, write: typeof asType) => string;
}

function generic(row: Row): Generic {
  const kinds: string[] = [];
  const sampleOf = (kind: string): Program => ({ kind, value: parameters[kind][1] });
  function argument(kind: string): Program {
    if (kind in fixed) return call(fixed[kind]);
    if (kind === 'entry*') return call('Begin<$1>', call('MakeMap<$1>', argument('entry[]')));
    if (kind === 'int*') return call('Next<$1>', call('Begin<$1>', argument('int[]')));
    return call(`#${kinds.push(kind) - 1}`);
  }
  const open = call(row.pattern, ...row.holes.map(argument));
  const filled = (program: Program): Program =>
    !isCall(program) ? program
    : program.pattern.startsWith('#') ? sampleOf(kinds[Number(program.pattern.slice(1))])
    : { ...program, args: program.args.map(filled) };
  const list = (each: (kind: string, at: number) => string) => kinds.map(each).join(', ');
  const typeParameters = angled(list((kind, at) => `P${at} extends ${parameters[kind][0]}`));
  const samples = list((kind) => asType(sampleOf(kind)));
  const names = list((_, at) => `p${at}`);
  const placed = (write: typeof asType) =>
    write(lazily(open)).replace(/#(\d)/g, (_, at: string) => `t._${Number(at) + 1}`);
  return {
    row,
    typeParameters,
    signature: `${typeParameters}(${list((_, at) => `p${at}: P${at}`)})`,
    names,
    type: asType(open).replaceAll('#', 'P'),
    value: asJavaScript(open).replaceAll('#', 'p'),
    applied: `t.apply(${placed(asJavaScript)}, ${names})`,
    appliedType: `t.Apply<${[placed(asType), ...kinds.map((_, at) => `P${at}`)].join(', ')}>`,
    literal: { ...open, args: open.args.map(filled) },
    typeArguments: angled(samples),
    samples: `(${samples})`,
    passedOn: (result, write) => write(call(consumerOf(row.gives), call('#'))).replace('#', result),
  };
}

export const generics = rowsFor('int').map(generic);
