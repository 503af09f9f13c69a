// How a caller writes each form of an operation: the names of the parameters, without their constraints.
import ts from 'typescript';

export interface Forms {
  type?: string;
  value?: string;
  lazyType?: string;
  lazyValue?: string;
}

type Named = [name: string, symbol: ts.Symbol];

const angled = (list: string[]) => (list.length > 0 ? `<${list.join(', ')}>` : '');

/** `In` is how a function tells its type which world it is in. No caller passes it. */
const visible = (node: ts.Declaration | undefined) =>
  node ?
    ts
      .getEffectiveTypeParameterDeclarations(node as ts.DeclarationWithTypeParameters)
      .filter(({ name }) => name.text !== 'In')
  : [];

const typeParametersOf = (symbol: ts.Symbol) =>
  visible(symbol.declarations?.find((node) => !ts.isVariableDeclaration(node)));

const typeParameter = (node: ts.TypeParameterDeclaration) => node.name.text + (node.default ? '?' : '');

/** The overload with the most parameters, which are optional where another overload does without them. */
function parametersOf(signatures: readonly ts.Signature[]): string[] {
  const lists = signatures.map(({ parameters }) => parameters).sort((a, b) => b.length - a.length);
  const fewest = lists.at(-1)?.length ?? 0;
  return lists[0].map(({ name, valueDeclaration }, index) => {
    const { dotDotDotToken, questionToken } = valueDeclaration as ts.ParameterDeclaration;
    return dotDotDotToken ? `...${name}` : name + (questionToken || index >= fewest ? '?' : '');
  });
}

/** A constant has none, even one that can be called, unless it is another name for a function. */
function signaturesOf(checker: ts.TypeChecker, symbol: ts.Symbol): readonly ts.Signature[] {
  const type = checker.getTypeOfSymbol(symbol);
  return (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Function ? type.getCallSignatures() : [];
}

function call(name: string, signatures: readonly ts.Signature[], hasType: boolean): string {
  if (signatures.length === 0) return name;
  const [signature] = signatures;
  const parameters = parametersOf(signatures);
  // A function with no parameters is there to take a type, and gives the function that takes the values.
  const next = parameters.length === 0 ? signature.getReturnType().getCallSignatures() : [];
  const explicit = next.length > 0 || !hasType ? visible(signature.getDeclaration()).map(typeParameter) : [];
  const curried = next.length > 0 ? `(${parametersOf(next).join(', ')})` : '';
  return `${name}${angled(explicit)}(${parameters.join(', ')})${curried}`;
}

/** The four forms of `group`, a type and its function. `all` holds the entry point's exports. */
export function formsOf(checker: ts.TypeChecker, group: Named[], all: Map<string, ts.Symbol>): Forms {
  const type = group.find(([, { flags }]) => flags & ts.SymbolFlags.Type);
  const value = group.find(([, { flags }]) => flags & ts.SymbolFlags.Value);
  const lazyType = type && all.get(`lazy.${type[0]}`);
  const lazyValue = value && all.get(`lazy.${value[0]}`);

  const typeParameters = type ? typeParametersOf(type[1]).map(typeParameter) : [];
  const signatures = value ? signaturesOf(checker, value[1]) : [];
  const defaults = lazyType ? typeParametersOf(lazyType).map((node) => node.default?.getText() ?? '') : [];
  const operands = (names: string[]) =>
    names.map((name, index) => (/^_\d$/.test(defaults[index] ?? '') ? defaults[index] : name));

  const forms: Forms = {
    type: type && type[0] + angled(typeParameters),
    value: value && call(value[0], signatures, Boolean(type)),
  };
  if (lazyType) forms.lazyType = `lazy.${type[0]}${angled(operands(typeParameters))}`;
  if (lazyValue) {
    const names = signatures.length > 0 ? parametersOf(signatures) : defaults;
    const isOwnLazyForm = signaturesOf(checker, lazyValue).length > 0;
    forms.lazyValue = `lazy.${isOwnLazyForm ? forms.value : `${value[0]}(${operands(names).join(', ')})`}`;
  }
  return forms;
}
