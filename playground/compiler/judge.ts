// Runs an exercise's checks on the types of the learner's code.
import ts from 'typescript';
import { limits } from '../limits.js';
import { actualName, checkingLines } from '../practice/checks.js';
import type { Requests, Verdict } from '../protocol.js';
import { printType } from './print-type.js';
import { compiledAfresh } from './project.js';

const checksFile = '/checks.ts';

export const judge: Requests['judge'] = (text, exercise) => {
  const lines = checkingLines(exercise, './main.js');
  const { program, checker } = compiledAfresh(text, new Map([[checksFile, lines.join('\n')]]));
  const source = program.getSourceFile(checksFile)!;
  const errors = program.getSemanticDiagnostics(source);
  const errorOn = (line: number) =>
    errors.find(({ start = 0 }) => source.getLineAndCharacterOfPosition(start).line === line);
  const symbols = checker.getSymbolsInScope(source, ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Variable);

  return exercise.checks.map(({ kind }, index): Verdict => {
    if (errorOn(0)) return { passed: false, why: 'Keep the “export” and the name from the starting code.' };
    if (!errorOn(lines.length - exercise.checks.length + index)) return { passed: true };
    const symbol = symbols.find(({ name }) => name === actualName(index))!;
    const type = kind === 'type' ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
    const got = printType(checker, type, limits.charactersInStep).text;
    return { passed: false, why: kind === 'type' ? 'Yours gives' : 'Your type is', got };
  });
};
