// Holds our value, our type and our value's declared type against Boost's answers.
import { inspect, isDeepStrictEqual } from 'node:util';
import { compileFunction } from 'node:vm';
import * as root from 'typefold';
import * as boost from 'typefold/boost';
import { compileEverywhere, sameType } from '../support/compile.js';
import type { Answered } from './answers.js';

export function functionName(typeName: string) {
  return typeName === 'If' ? 'if_' : typeName[0].toLowerCase() + typeName.slice(1);
}

export function asType(program: string) {
  return program.replace(/(?<![\w.])(?=[A-Z_]|lazy\.)/g, 'root.');
}

export function asValue(program: string) {
  return asType(program)
    .replace(/(\w+)</g, (_, name: string) => `${functionName(name)}(`)
    .replaceAll('>', ')');
}

function evaluate(program: string): unknown {
  try {
    return compileFunction(`return ${asValue(program)}`, ['root', 'boost'])(root, boost);
  } catch (error) {
    return String(error);
  }
}

export function wrongValues(answers: Answered[]) {
  return answers.flatMap(({ program, answer }) => {
    const value = evaluate(program);
    return isDeepStrictEqual(value, JSON.parse(answer)) ?
        []
      : [`${asValue(program)} is ${inspect(value)}, not ${answer}`];
  });
}

/** The errors in the types and the declared types, from every compiler. */
export async function wrongTypes(answers: Answered[]) {
  const lines = answers.flatMap(({ program, answer }) => [
    sameType(asType(program), answer),
    `{ const value = ${asValue(program)}; ${sameType('typeof value', answer)} }`,
  ]);
  const imports = ["import * as root from 'typefold';", "import * as boost from 'typefold/boost';"];
  const errors = await compileEverywhere([...imports, ...lines].join('\n'));
  return Object.entries(errors).flatMap(([label, found]) =>
    found.map((error) => `TypeScript ${label}: ${error}`),
  );
}
