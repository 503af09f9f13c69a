// Steps through a fold in the compiler: every step becomes an alias, which is computed only if it is read.
import ts from 'typescript';
import { limits } from '../limits.js';
import type { Direction, FoldKind, Step, Trace } from '../protocol.js';
import { printType } from './print-type.js';
import type { Compilation } from './project.js';
import { foldKindOf, isPlainAlias, unwrapped } from './top-level.js';

export interface TypeFold {
  name: string;
  kind: FoldKind;
  sequence: string;
  initial: string;
  passes: { direction: Direction; operation: string }[];
}

export function foldsIn({ checker, source }: Compilation): TypeFold[] {
  return source.statements.filter(isPlainAlias).flatMap((alias): TypeFold[] => {
    const node = unwrapped(alias.type);
    if (!ts.isTypeReferenceNode(node)) return [];
    const kind = foldKindOf(checker, node.typeName);
    const [sequence, initial, operation, forward] = node.typeArguments?.map((type) => type.getText()) ?? [];
    if (!kind || !operation) return [];

    const passes: TypeFold['passes'] = [{ direction: kind === 'Fold' ? 'forward' : 'backward', operation }];
    if (kind === 'ReverseFold' && forward) passes.unshift({ direction: 'forward', operation: forward });
    return [{ name: alias.name.text, kind, sequence, initial, passes }];
  });
}

const aliasFor = (fold: TypeFold, ...parts: (string | number)[]) => ['__step', fold.name, ...parts].join('$');

export function stepAliases(fold: TypeFold): string {
  const typefold = "import('typefold')";
  const lines: string[] = [];
  let seed = fold.initial;
  for (const { direction, operation } of fold.passes) {
    const elements = aliasFor(fold, direction);
    const state = (step: number) => aliasFor(fold, direction, step);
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
  const stateAt = (direction: Direction, step: number) => print(typeOf(aliasFor(fold, direction, step)));

  const steps: Step[] = [];
  const initial = stateAt(fold.passes[0].direction, 0).text;
  const trace: Trace = {
    name: fold.name,
    kind: fold.kind,
    initial,
    steps,
    cut: false,
    result: print(typeOf(fold.name)),
  };

  for (const { direction } of fold.passes) {
    const sequence = typeOf(aliasFor(fold, direction));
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
