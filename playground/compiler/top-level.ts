// Finds the declarations that the playground reports on.
import ts from 'typescript';
import type { FoldKind } from '../protocol.js';

export function isPlainAlias(node: ts.Node): node is ts.TypeAliasDeclaration {
  return ts.isTypeAliasDeclaration(node) && !node.typeParameters;
}

/** The constants that a statement gives a value to. */
export function constantsIn(node: ts.Node): readonly ts.VariableDeclaration[] {
  if (!ts.isVariableStatement(node) || !(node.declarationList.flags & ts.NodeFlags.Const)) return [];
  return node.declarationList.declarations.filter((declaration) => declaration.initializer);
}

export function namesIn({ name }: ts.VariableDeclaration | ts.BindingElement): ts.Identifier[] {
  return ts.isIdentifier(name) ? [name] : [...name.elements].filter(ts.isBindingElement).flatMap(namesIn);
}

export function unwrapped(node: ts.Node): ts.Node {
  if (ts.isParenthesizedTypeNode(node)) return unwrapped(node.type);
  const isWrapper =
    ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node) || ts.isAsExpression(node);
  return isWrapper ? unwrapped(node.expression) : node;
}

const kinds = new Map<string, FoldKind>([
  ['Fold', 'Fold'],
  ['fold', 'Fold'],
  ['ReverseFold', 'ReverseFold'],
  ['reverseFold', 'ReverseFold'],
]);

/** Which of typefold's folds a name stands for, however it was imported. */
export function foldKindOf(checker: ts.TypeChecker, name: ts.Node): FoldKind | undefined {
  const local = checker.getSymbolAtLocation(name);
  const symbol = local && local.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(local) : local;
  const file = symbol?.declarations?.[0]?.getSourceFile().fileName;
  return symbol && file?.startsWith('/node_modules/typefold/') ? kinds.get(symbol.name) : undefined;
}

/** The call in `const name = fold(…)`. */
export function foldCallIn(checker: ts.TypeChecker, { name, initializer }: ts.VariableDeclaration) {
  const call = initializer && unwrapped(initializer);
  if (!call || !ts.isCallExpression(call) || !ts.isIdentifier(name)) return undefined;
  const kind = foldKindOf(checker, call.expression);
  return kind && { name: name.text, kind, call };
}
