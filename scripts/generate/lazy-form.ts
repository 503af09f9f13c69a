// Derives an operation's lazy form from the parameters of its type and its function.
import ts from 'typescript';
import type { Declaration, Operation } from './operations.js';

/** What an operand has to be, by the constraint that the function gives it. Any other constraint stands for itself. */
const kinds: [constraint: RegExp, kind: string][] = [
  [/^(Sequences?|Associative|Numbers)$|Custom$/, 'Tuple'],
  [/^ObjectValue$/, 'object'],
  [/^AnyPath$/, 'string | number | readonly PropertyKey[]'],
  [/^(Value|Lambda)$/, 'unknown'],
];

interface Operand {
  name: string;
  /** What it is if left out, as a type and as a value. */
  fallback: [type: string, value: string];
  kind: string;
  /** What the eager type is given for it. */
  evaluated: string;
  /** What a call of the builder makes of it. */
  given: string;
}

function operandFor(
  parameter: ts.TypeParameterDeclaration,
  position: number,
  operation: string,
  constraint = 'unknown',
): Operand {
  const name = parameter.name.text;
  const declared = parameter.default?.getText();
  const argument = `this['arg${position}']`;
  if (parameter.constraint?.getText() === 'Lambda') {
    return {
      name,
      fallback:
        declared ?
          [declared, 'optional']
        : [`Passed<'arg${position}'>`, `/* @__PURE__ */ passed(_${position}, '${operation}')`],
      kind: 'unknown',
      evaluated: `Parameter<${name}, this, '${operation}'>`,
      given: `AsLambda<${argument}>`,
    };
  }
  if (/^(Operation|Predicate)\b/.test(constraint)) {
    throw new Error(
      `${parameter.getSourceFile().fileName}: the function takes ${name} as a lambda, so the type needs \`${name} extends Lambda\`.`,
    );
  }
  // A lazy form that is given no sequence takes the call's, even where the function would start from an empty one.
  const fallback = declared === undefined || position === 1 ? `_${position}` : declared;
  return {
    name,
    fallback: [fallback, fallback.replace('typeof ', '')],
    kind: kinds.find(([pattern]) => pattern.test(constraint))?.[1] ?? constraint,
    evaluated: `this['operand${position}']`,
    given: argument,
  };
}

const typeParametersOf = (declaration?: Declaration) =>
  declaration ? ts.getEffectiveTypeParameterDeclarations(declaration.node as ts.TypeAliasDeclaration) : [];

/** Whether the operation is a type that can be computed, and has no lazy form yet. A synonym has that of its original. */
export const needsLazyForm = ({ type, value, lazyType }: Operation) =>
  type !== undefined &&
  ts.isTypeAliasDeclaration(type.node) &&
  !/@(public|eager)\b/.test(type.comment) &&
  (!value || value.isFunction) &&
  !lazyType;

export function lazyFormOf({ name, fullName, type, value }: Operation): string {
  const parameters = typeParametersOf(type);
  const constraints = new Map(
    typeParametersOf(value).map((each) => [each.name.text, each.constraint?.getText()]),
  );
  const operands = parameters
    .filter((each) => each.name.text !== 'In')
    .map((each, at) => operandFor(each, at + 1, fullName, constraints.get(each.name.text)));
  const list = (part: (operand: Operand) => string) => operands.map(part).join(', ');

  const comment = type?.comment.replace(/ \* @example[^]*/, ' */');
  const kindList = operands.some(({ kind }) => kind !== 'unknown') ? `, [${list(({ kind }) => kind)}]` : '';
  const world = operands.length < parameters.length ? ', WorldOf<this>' : '';
  const rebuilt = value ? `\n  rebuilt: Lazy${name}<${list(({ given }) => given)}>;` : '';

  const form = `${comment}
export interface Lazy${name}<${list((each) => `in out ${each.name} = ${each.fallback[0]}`)}> extends Form<[${list((each) => each.name)}]${kindList}> {
  result: ${name}<${list(({ evaluated }) => evaluated)}${world}>;${rebuilt}
}
`;
  if (!value) return form;
  return `${form}
${comment}
export const lazy${name}: Builder<Lazy${name}> = /* @__PURE__ */ lazily(${value.name}, ${list(({ fallback }) => fallback[1])});
`;
}
