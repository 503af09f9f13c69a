import ts from 'typescript';
import { capped } from '../limits.js';
import type { Outcome } from '../protocol.js';

const { NoTruncation, UseSingleQuotesForStringLiteralType, UseAliasDefinedOutsideCurrentScope, InTypeAlias } =
  ts.TypeFormatFlags;
const BY_NAME = NoTruncation | UseSingleQuotesForStringLiteralType | UseAliasDefinedOutsideCurrentScope;

/** A type that makes a new member at every level has no end to reach. */
const deepest = 50;

function isFailure({ symbol }: ts.Type): boolean {
  return symbol?.name === 'Failure' && !!symbol.declarations?.[0].getSourceFile().isDeclarationFile;
}

function hasFlags(type: ts.Type, flags: ts.ObjectFlags): boolean {
  return !!(type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & flags);
}

/** Numbers ascend, and `null` and `undefined` come last. The compiler's own order is that of creation. */
function inReadingOrder(a: ts.Type, b: ts.Type): number {
  const rank = (type: ts.Type) =>
    type.isNumberLiteral() ? 0
    : type.flags & ts.TypeFlags.Undefined ? 3
    : type.flags & ts.TypeFlags.Null ? 2
    : 1;
  return a.isNumberLiteral() && b.isNumberLiteral() ? a.value - b.value : rank(a) - rank(b);
}

/** The compiler prints an alias inside a type as its name. This expands those too, until a type contains itself. */
export function printType(checker: ts.TypeChecker, whole: ts.Type, length: number): Outcome {
  const enclosing = new Set<ts.Type>();
  let written = 0;

  function leaf(type: ts.Type, flags = BY_NAME | InTypeAlias): string {
    const text = checker
      .typeToString(type, undefined, flags)
      .replaceAll('import("/node_modules/', 'import("');
    written += text.length;
    return text;
  }

  function print(type: ts.Type): string {
    if (written++ > length) return '…';
    if (enclosing.has(type) || enclosing.size > deepest) return type.aliasSymbol ? leaf(type, BY_NAME) : '…';
    enclosing.add(type);
    const text = expand(type);
    enclosing.delete(type);
    return text;
  }

  function operand(type: ts.Type): string {
    const text = print(type);
    const isCompound = type.isUnionOrIntersection() && text !== 'boolean';
    return isCompound || /^(\(|<|new |readonly )/.test(text) ? `(${text})` : text;
  }

  function tuple(type: ts.TupleTypeReference): string {
    const { elementFlags, readonly } = type.target;
    const types = checker.getTypeArguments(type);
    const elements = elementFlags.map((flags, index) => {
      if (flags & ts.ElementFlags.Rest) return `...${operand(types[index])}[]`;
      return flags & ts.ElementFlags.Optional ? `${operand(types[index])}?` : print(types[index]);
    });
    return `${readonly ? 'readonly ' : ''}[${elements.join(', ')}]`;
  }

  function union({ types }: ts.UnionType): string {
    const members = types.toSorted(inReadingOrder).map(operand);
    const isBoolean = members.includes('true') && members.includes('false');
    const merged = members.map((text) => (isBoolean && /^(true|false)$/.test(text) ? 'boolean' : text));
    return [...new Set(merged)].join(' | ');
  }

  /** Only the compiler's own rendering knows which members of a mapped type are readonly. */
  function object(type: ts.Type): string {
    const node = checker.typeToTypeNode(
      type,
      undefined,
      ts.NodeBuilderFlags.InTypeAlias | ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.IgnoreErrors,
    );
    const properties = type.getProperties();
    if (!node || !ts.isTypeLiteralNode(node) || node.members.length !== properties.length) return leaf(type);
    const signatures: readonly ts.TypeElement[] = node.members;
    if (!signatures.every(ts.isPropertySignature)) return leaf(type);
    const members = signatures.map(({ modifiers, questionToken }, index) => {
      const property = properties[index];
      const name = `${modifiers?.length ? 'readonly ' : ''}${checker.symbolToString(property)}${questionToken ? '?' : ''}`;
      return `${name}: ${print(checker.getTypeOfSymbol(property))}`;
    });
    return members.length > 0 ? `{ ${members.join('; ')} }` : '{}';
  }

  function expand(type: ts.Type): string {
    if (checker.isTupleType(type)) return tuple(type as ts.TupleTypeReference);
    if (checker.isArrayType(type)) {
      const [element] = checker.getTypeArguments(type as ts.TypeReference);
      return `${type.symbol.name === 'ReadonlyArray' ? 'readonly ' : ''}${operand(element)}[]`;
    }
    if (type.isUnion() && !(type.flags & ts.TypeFlags.EnumLike)) return union(type);
    if (type.isIntersection()) return type.types.map(operand).join(' & ');
    if (hasFlags(type, ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped)) return object(type);
    if (hasFlags(type, ts.ObjectFlags.Reference)) {
      const reference = type as ts.TypeReference;
      const types = checker
        .getTypeArguments(reference)
        .slice(0, reference.target.typeParameters?.length ?? 0);
      // A short list has no second block to speak of.
      if (type.symbol.name === 'List' && types[1] === checker.getUndefinedType()) types.pop();
      if (types.length > 0) return `${type.symbol.name}<${types.map(print).join(', ')}>`;
    }
    return leaf(type);
  }

  return { text: capped(print(whole), length), failed: isFailure(whole) };
}
