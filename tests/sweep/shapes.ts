// The checklist: the shapes that an argument of each kind can have.
import { functionName, repeatsItsFirst, rowsFor, type Literal, type Program } from './program.js';
import { spell } from './spell.js';
import { elementKind, holesFor, sample, sampleCall, sampleValue } from './samples.js';

type Shape = Omit<Literal, 'kind'>;

function ofSequence(kind: string): Shape[] {
  const value = sampleValue(kind) as unknown[];
  const [a, b, c] = value.map(spell);
  const any = `(${a} | ${b} | ${c})[]`;
  return [
    { value: [] },
    { value: value.slice(0, 1) },
    { value, wide: `readonly [${a}, ${b}, ${c}]`, exact: true },
    { value, wide: `[a: ${a}, b: ${b}, c: ${c}]`, exact: true },
    { value, wide: `([${a}, ${b}, ${c}] & { tag?: never })`, exact: true },
    { value, wide: `NoInfer<[${a}, ${b}, ${c}]>`, exact: true },
    { value, wide: `[${a}, ${b}?, ${c}?]` },
    { value: value.slice(0, 1), wide: `[${a}, ${b}?, ${c}?]` },
    { value, wide: `[...${any}, ${c}]` },
    { value, wide: `[${a}, ...${any}, ${c}]` },
    { value, wide: `[${a}, ...${any}]` },
    { value, wide: any },
    { value: [], wide: `readonly ${any}` },
    { value, wide: `[${a}] | [${a}, ${b}, ${c}]` },
    { value, wide: `[${a}, ${b} | ${c}, ${c}]` },
  ];
}

function ofObject(value: object): Shape[] {
  const members = (before: string, after: string) =>
    Object.entries(value).map(([key, member]) => `${before}${key}${after}: ${spell(member)}`);
  return [
    { value: {} },
    { value, wide: `NoInfer<${spell(value)}>`, exact: true },
    { value, wide: `{ ${members('readonly ', '').join('; ')} }` },
    { value, wide: `{ ${members('', '?').join('; ')} }` },
    { value, wide: `${spell(value)} | { c: 3 }` },
    { value, wide: `${spell(value)} & { tag?: never }` },
    { value, wide: `Record<string, ${Object.values(value).map(spell).join(' | ')}>` },
  ];
}

const others: Record<string, string> = { number: '4', bigint: '4n', string: '"b"', boolean: 'false' };

function ofPrimitive(value: unknown): Shape[] {
  const wides = [
    typeof value,
    `${spell(value)} | ${others[typeof value]}`,
    `(${typeof value} & { tag?: never })`,
  ];
  return wides.map((wide) => ({ value, wide }));
}

function shapesOf(kind: string): Shape[] {
  if (elementKind(kind)) return ofSequence(kind);
  const value = sampleValue(kind);
  return typeof value === 'object' && value !== null ? ofObject(value) : ofPrimitive(value);
}

const beginning = (kind: string, sequence: Program) => ({ kind, pattern: 'Begin<$1>', args: [sequence] });

function programsWith(shapes: (kind: string) => Shape[]): Program[] {
  return holesFor('int')
    .filter(({ row, kind }) => ![kind, row.gives].includes('inserter'))
    .flatMap(({ kind, filledWith }) => {
      const source = kind.replace('*', '[]');
      const args = shapes(source).map((shape) => ({ kind: source, ...shape }));
      return args.map((argument) => filledWith(kind === source ? argument : beginning(kind, argument)));
    });
}

/** Every operation, with each of its arguments in each shape. */
export const inEveryShape = () => programsWith(shapesOf);

/** Every operation, with each of its sequences at this length. */
export const atLength = (length: number) =>
  programsWith((kind) => (elementKind(kind) ? [{ value: sampleValue(kind, 0, length) }] : []));

/** The lazy form of every operation, with its first operand passed through a placeholder. */
export const lazily = () =>
  rowsFor('int')
    .filter((row) => row.lazily && row.gives !== 'inserter' && !row.holes[0].includes('=>'))
    .map(sampleCall)
    .map((call): Program => {
      const placeholder = { kind: call.args[0].kind, pattern: '_1', args: [] };
      const form = { ...call, lazy: true, args: call.args.with(0, placeholder) };
      return { kind: call.kind, pattern: 'Apply<$1, $2>', args: [form, call.args[0]] };
    });

/** Each function of one or two data arguments as a callback, where all that is known of it is its generic signature. */
export const asCallbacks = (): Program[] =>
  rowsFor('int').flatMap(({ pattern, holes, gives }) => {
    const name = /^([\w.]+)<\$1(, \$2)?>$/.exec(pattern)?.[1];

    if (!name || holes.some((kind) => kind.includes('=>')) || /\*|inserter/.test(gives)) return [];
    const args = holes.map((kind) => ({ kind: 'other', pattern: '[$1]', args: [sample(kind)] }));
    const each = holes.length === 1 ? 'Transform<$1' : 'ZipWith<$1, $2';
    const first = `Front<${each}, ${functionName(name)}>>`;
    return [{ kind: gives, pattern: first, args, exact: false }];
  });

/** The lazy form of every operation, with each operand in a type that only may be right. */
export const onVagueOperands = () =>
  holesFor('int')
    .filter(
      ({ row, kind }) =>
        row.lazily && row.gives !== 'inserter' && !repeatsItsFirst(row.pattern) && kind !== 'other',
    )
    .flatMap(({ kind, filledWith }) => {
      const form = { ...filledWith({ kind, pattern: '_1', args: [] }), lazy: true };
      const ofElements = elementKind(kind) ? ['unknown[]', '{}[]', 'Iterable<unknown>'] : [];
      return ['unknown', '{}', ...ofElements].map((wide): Program => ({
        kind: form.kind,
        pattern: 'Apply<$1, $2>',
        args: [form, { ...sample(kind), wide }],
        exact: false,
      }));
    });
