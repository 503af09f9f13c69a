// Random grammars, as source text, each with a way to draw texts that it may read.
import fc from 'fast-check';

export interface Drawn {
  source: string;
  /** Mostly a text that the parser reads, though an earlier choice or a greedy part may spoil it. */
  text: (pick: Pick, depth: number) => string;
}

/** Draws one of the options. */
export type Pick = <T>(options: readonly T[]) => T;

export function picker(seed: number): Pick {
  let batch = 0;
  let numbers: number[] = [];
  return (options) => {
    if (numbers.length === 0)
      numbers = fc.sample(fc.nat(), { seed: seed * 7919 + batch++, numRuns: 5000, unbiased: true });
    return options[(numbers.pop() ?? 0) % options.length];
  };
}

export const spelled = (text: string) => JSON.stringify(text).replaceAll('\u2028', '\\u2028');

const words = ['a', 'b', 'ab', ',', '(', ')', '-', '1', ' ', '\n', '\r', '\r\n', '😀', '😁', 'é', "'", ''];
const noise = [...words, '"', '\\', '.', 'e', '0', '_', '\t', '\u00a0', '\u2028'];
const sets = ['ab', '01', 'a😀', '\r\n', ',)', ''];
const names = ['x', 'y', 'z'];

const samples = {
  identifier: ['a', 'ab', '_1', 'B2_'],
  integer: ['0', '1', '-12', '007', '-0', '9007199254740991'],
  decimal: ['0', '-1.50', '10.0', '0.25', '100', '1e3', '2E-1', '-0', '0.0000001'],
  spaces: ['', ' ', '\r\n\t', '\u00a0\ufeff'],
};
const contents = ['', 'a b', '\\n\\\\', '\\"', "\\'", '😁', '\\u00e9', '\\u00g9', '\\q', '\\/x'];

const conversions = [
  'lazy.pushFront([], _1)',
  'always(7)',
  '_1',
  'lazy.negate',
  'lazy.size',
  'lazy.text.upper',
];
const folds = ['_1', '_3', 'lazy.record.create([_1, _2, _3])', 'lazy.text.concat(_1, _3)'];

const times = <T>(count: number, make: () => T) => Array.from({ length: count }, make);

const call = (name: string, operands: (Drawn | string)[], text: Drawn['text']): Drawn => ({
  source: `p.${name}(${operands.map((each) => (typeof each === 'string' ? each : each.source)).join(', ')})`,
  text,
});

function terminal(pick: Pick): Drawn {
  const [word, set, quote] = [pick(words), pick(sets), pick(['"', '"', '"', "'", "'", '😀', '😀', '<>'])];
  const plain = { source: spelled(word), text: () => word };
  return pick<Drawn>([
    ...times(5, () => plain),
    call('literal', [plain], () => word),
    call('chars', [spelled(set)], (pick) => times(pick([1, 3]), () => pick([...(set || 'a')])).join('')),
    call('charsExcept', [spelled(set)], (pick) => pick(['c', 'é😁', 'x y'])),
    call('until', [plain], (pick) => pick(['', 'c', 'c😁\n'])),
    call('quoted', [spelled(quote)], (pick) => quote + pick(contents) + quote),
    ...Object.entries(samples).map(([name, texts]) => ({
      source: `p.${name}`,
      text: (pick: Pick) => pick(texts),
    })),
  ]);
}

type Rules = Record<string, Drawn | undefined>;

function ruleOf(pick: Pick, rules: Rules): Drawn {
  const name = pick([...names, ...names, ...names, 'toString']);
  // Most of these statements are wrong, and the declared type has to hold the result all the same.
  const stated = pick(['', '', '', 'string', 'number', 'unknown[]']);
  return call(`rule${stated && `<'${name}', ${stated}>`}`, [`'${name}'`], (pick, depth) =>
    depth > 0 && names.includes(name) ? (rules[name]?.text(pick, depth - 1) ?? '') : '',
  );
}

function grammarOf(pick: Pick, levels: number): Drawn {
  const rules: Rules = {};
  const members = names.map((name) => `${name}: ${(rules[name] = parserOf(pick, levels, rules)).source}`);
  return call('grammar', [`{ ${members.join(', ')} }`, "'x'"], (...how) => rules.x?.text(...how) ?? '');
}

function parserOf(pick: Pick, levels: number, rules?: Rules): Drawn {
  if (levels === 0) return rules && pick([true, false, false]) ? ruleOf(pick, rules) : terminal(pick);
  const part = () => parserOf(pick, pick([0, levels - 1, levels - 1]), rules);
  const [a, b, c] = [part(), part(), part()];
  const parts = [a, b, c].slice(0, pick([0, 1, 2, 2, 2, 2, 3, 3, 3, 3]));
  const list = `[${parts.map(({ source }) => source).join(', ')}]`;
  const inTurn =
    (all: Drawn[]): Drawn['text'] =>
    (...how) =>
      all.map(({ text }) => text(...how)).join('');
  const repeated =
    (counts: number[], between: Drawn[]): Drawn['text'] =>
    (pick, depth) =>
      times(pick(counts), () => a.text(pick, depth)).join(inTurn(between)(pick, depth));
  const seq = () => call('seq', [list], inTurn(parts));
  const oneOf = () => call('oneOf', [list], (pick, depth) => pick([a, ...parts]).text(pick, depth));

  return pick([
    ...[seq, seq, oneOf, oneOf, oneOf],
    () => call('token', [a], (pick, depth) => a.text(pick, depth) + pick(samples.spaces)),
    () => call('optional', [a, ...pick([[], ['0'], ["['none']"]])], repeated([0, 1], [])),
    () => call('many', [a], repeated([0, 1, 3], [])),
    () => call('separatedBy', [a, b], repeated([0, 1, 3], [b])),
    () => call('between', [a, b, c], inTurn([a, b, c])),
    () => call('seq', [`[p.notAhead(${a.source}), ${b.source}]`], b.text),
    () => call('convert', [a, pick(conversions)], a.text),
    () => call('chain', [a, b, pick(folds)], repeated([1, 2, 3], [b])),
    () => call('named', [a, pick(["'a thing'", "'another'"])], a.text),
    () => (pick([true, false]) ? grammarOf(pick, levels - 1) : seq()),
  ])();
}

export const drawGrammar = (pick: Pick) =>
  pick([true, false]) ? grammarOf(pick, 2) : parserOf(pick, pick([0, 1, 2, 2, 3, 3]));

/** Inserts, drops or replaces one character, or cuts the text short. */
export function mutated(pick: Pick, text: string, inserts = noise): string {
  const characters = [...text];
  const at = pick([...characters.keys(), characters.length]);
  characters.splice(at, pick([0, 0, 1, 1, 1, Infinity]), pick(['', pick(inserts), pick(inserts)]));
  return characters.join('');
}
