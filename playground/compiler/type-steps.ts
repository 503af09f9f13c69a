// Steps through a fold in the compiler: every step becomes an alias, which is computed only if it is read.
import ts from 'typescript';
import { limits } from '../limits.js';
import type { Direction, Step, Trace } from '../protocol.js';
import { printType } from './print-type.js';
import type { Compilation } from './project.js';
import { isPlainAlias } from './top-level.js';
import { hiddenName, typefold, type TypeFold } from './type-folds.js';

export function stepAliases(fold: TypeFold): string {
  const lines = [...fold.setup, `type ${hiddenName(fold.name, 'result')} = ${fold.result};`];
  let seed = fold.initial;
  for (const { direction, operation } of fold.passes) {
    const elements = hiddenName(fold.name, direction);
    const state = (step: number) => hiddenName(fold.name, direction, step);
    lines.push(
      `type ${elements} = ${typefold}.${direction === 'forward' ? 'ToTuple' : 'Reverse'}<${fold.sequence}>;`,
      `type ${state(0)} = ${seed};`,
    );
    for (let step = 0; step < limits.stepsInPass; step++) {
      lines.push(
        `type ${state(step + 1)} = ${typefold}.Fold<[${elements}[${step}]], ${state(step)}, ${operation}>;`,
      );
    }
    seed = `${typefold}.Fold<${fold.sequence}, ${seed}, ${operation}>`;
  }
  return lines.join('\n');
}

function fixedElements(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] | undefined {
  if (!checker.isTupleType(type)) return undefined;
  const tuple = type as ts.TupleTypeReference;
  const isFixed = tuple.target.elementFlags.every((flags) => flags & ts.ElementFlags.Required);
  return isFixed ? checker.getTypeArguments(tuple) : undefined;
}

/** The compilation must include the fold's {@link stepAliases}. */
export function traceOf({ checker, source }: Compilation, fold: TypeFold): Trace {
  const aliases = new Map(source.statements.filter(isPlainAlias).map(({ name }) => [name.text, name]));
  const typeOf = (name: string) => checker.getTypeAtLocation(aliases.get(name)!);
  const print = (type: ts.Type) => printType(checker, type, limits.charactersInStep);
  const stateAt = (direction: Direction, step: number) =>
    print(typeOf(hiddenName(fold.name, direction, step)));

  const steps: Step[] = [];
  const initial = stateAt(fold.passes[0].direction, 0).text;
  const trace: Trace = {
    name: fold.name,
    kind: fold.kind,
    initial,
    steps,
    cut: false,
    result: print(typeOf(hiddenName(fold.name, 'result'))),
  };

  for (const { direction } of fold.passes) {
    const sequence = typeOf(hiddenName(fold.name, direction));
    const elements = fixedElements(checker, sequence);
    if (!elements) {
      return print(sequence).failed ? trace : (
          { ...trace, note: 'The compiler steps only through a sequence of one known length.' }
        );
    }
    let state = stateAt(direction, 0);
    for (const [index, element] of elements.slice(0, limits.stepsInPass).entries()) {
      if (state.failed) return trace;
      const after = stateAt(direction, index + 1);
      steps.push({ direction, number: index + 1, element: print(element).text, before: state.text, after });
      state = after;
    }
    trace.cut ||= elements.length > limits.stepsInPass;
  }
  return trace;
}
