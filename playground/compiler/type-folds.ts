// Finds the folds that the compiler can step through, and spells their operands as types.
import ts from 'typescript';
import { areTwins } from '../names.js';
import type { Direction, FoldKind } from '../protocol.js';
import type { Compilation } from './project.js';
import { constantsIn, foldCallIn, foldKindOf, isPlainAlias, unwrapped } from './top-level.js';

export interface TypeFold {
  name: string;
  kind: FoldKind;
  /** Statements that the types below refer to. */
  setup: string[];
  sequence: string;
  initial: string;
  passes: { direction: Direction; operation: string }[];
  result: string;
}

export const typefold = "import('typefold')";

export const hiddenName = (...parts: (string | number)[]) => ['__step', ...parts].join('$');

function operandsOf(kind: FoldKind, [sequence, initial, operation, forward]: string[]) {
  const passes: TypeFold['passes'] = [{ direction: kind === 'Fold' ? 'forward' : 'backward', operation }];
  if (kind === 'ReverseFold' && forward) passes.unshift({ direction: 'forward', operation: forward });
  return { kind, sequence, initial, passes };
}

function inAlias(checker: ts.TypeChecker, { name, type }: ts.TypeAliasDeclaration): TypeFold[] {
  const node = unwrapped(type);
  if (!ts.isTypeReferenceNode(node)) return [];
  const kind = foldKindOf(checker, node.typeName);
  const operands = node.typeArguments?.map((operand) => operand.getText()) ?? [];
  if (!kind || operands.length < 3) return [];
  return [{ name: name.text, setup: [], result: name.text, ...operandsOf(kind, operands) }];
}

/** With a plain callback the compiler takes no steps: it keeps the type of the state. */
function inConstant(checker: ts.TypeChecker, constant: ts.VariableDeclaration): TypeFold[] {
  const found = foldCallIn(checker, constant);
  if (!found) return [];
  const { name, kind, call } = found;
  const lambdas = call.arguments.slice(2);
  if (lambdas.length === 0 || !lambdas.every((f) => checker.getTypeAtLocation(f).getProperty('result')))
    return [];

  const held = hiddenName(name, 'arguments');
  const written = call.arguments.map((argument) => argument.getText()).join(', ');
  const setup = [`const ${held} = (<Args extends ${typefold}.Value[]>(...args: Args) => args)(${written});`];
  const operands = call.arguments.map((_, at) =>
    at < 2 ? `(typeof ${held})[${at}]` : `${typefold}.Called<(typeof ${held})[${at}]>`,
  );
  return [{ name, setup, result: `typeof ${name}`, ...operandsOf(kind, operands) }];
}

/** A constant is stepped by its declared type, unless a type of its name is a fold already. */
export function foldsIn({ checker, source }: Compilation): TypeFold[] {
  const types = source.statements.filter(isPlainAlias).flatMap((alias) => inAlias(checker, alias));
  const constants = source.statements.flatMap(constantsIn).flatMap((each) => inConstant(checker, each));
  return [...types, ...constants.filter(({ name }) => !types.some((type) => areTwins(type.name, name)))];
}
