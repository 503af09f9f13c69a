/**
 * The choices that a command line names, singly or with commas, or all of them when it names none.
 * An unknown name ends the process with a list of the known ones.
 */
export function select<Choice>(
  choices: readonly Choice[],
  nameOf: (choice: Choice) => string,
  requested: readonly string[] = [],
): Choice[] {
  const known = choices.map(nameOf);
  const names = requested.flatMap((list) => list.split(','));
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`"${unknown}" is not one of: ${known.join(', ')}`);
    process.exit(2);
  }
  return choices.filter((choice) => names.length === 0 || names.includes(nameOf(choice)));
}
