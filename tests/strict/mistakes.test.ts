import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, type Compiler } from '../../scripts/compilers.js';
import { compileEverywhere, compileTimeout, strictChecks } from '../support/compile.js';
import { always, correct, declarations, strictOnly, type Mistake } from './mistakes.js';

const lines = [
  ...declarations.split('\n'),
  ...correct,
  ...[...strictOnly, ...always].map(([source]) => source),
];

/** The messages, by the source of the line that they are reported on. */
async function messagesOn(compiler: Compiler, others = {}) {
  const errors = await compileEverywhere(lines.join('\n'), { on: [compiler], others });
  const messages = new Map<string, string[]>();
  for (const error of errors[compiler.label]) {
    const [, line, message] = /^source\.mts\((\d+),\d+\): error TS\d+: ([^]*)\n {2}in: /.exec(error) ?? [];
    if (!line) throw new Error(error);
    const source = lines[Number(line) - 1];
    messages.set(source, [...(messages.get(source) ?? []), message]);
  }
  return messages;
}

const sourcesOf = (mistakes: Mistake[]) => mistakes.map(([source]) => source);

describe.each(compilers)('on TypeScript $label', (compiler) => {
  let strict: Map<string, string[]>;
  let lenient: Map<string, string[]>;
  beforeAll(async () => {
    [strict, lenient] = await Promise.all([messagesOn(compiler, strictChecks), messagesOn(compiler)]);
  }, compileTimeout);

  test('the lines with an error are the mistakes', () => {
    expect([...strict.keys()]).toStrictEqual(sourcesOf([...strictOnly, ...always]));
    expect([...lenient.keys()]).toStrictEqual(sourcesOf(always));
  });

  test.each(strictOnly)('typefold/strict refuses %s', (source, ...words) => {
    const [message = '', ...others] = strict.get(source) ?? [];
    for (const word of words) expect(message).toContain(word);
    // The compiler prints a namespace with the path of its module, whose length is not ours to choose.
    expect(message.replace(/import\(".*?"/g, '').length, message).toBeLessThanOrEqual(300);
    expect(others).toStrictEqual([]);
  });

  test.each(always)('%s is always refused', (source, ...words) => {
    for (const messages of [strict, lenient])
      for (const word of words) expect(messages.get(source)?.join('\n')).toContain(word);
  });
});
