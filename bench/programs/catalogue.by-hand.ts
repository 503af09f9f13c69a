// catalogue.ts in plain TypeScript.
type MessageId<Messages> =
  keyof Messages extends infer K extends keyof Messages & string ?
    K extends unknown ?
      Messages[K] extends object ?
        `${K}.${MessageId<Messages[K]>}`
      : K
    : never
  : never;

type MessageAt<Messages, Id> =
  Id extends `${infer Group extends keyof Messages & string}.${infer Rest}` ? MessageAt<Messages[Group], Rest>
  : Messages[Id & keyof Messages];

type Blanks<Message> =
  Message extends `${infer Word} ${infer Rest}` ? Blanks<Word> | Blanks<Rest>
  : Message extends `:${infer Name}` ? Name
  : never;

type Fillings<Message> = Record<Blanks<Message>, string>;

const memberOf = (group: unknown, key: string) => (group as Record<string, unknown>)[key];

export function translator<const Messages extends object>(messages: Messages) {
  return <Id extends MessageId<Messages> & string>(id: Id, fillings: Fillings<MessageAt<Messages, Id>>) => {
    const message = String(id.split('.').reduce(memberOf, messages));
    const text = message.replace(
      /(?<=^| ):(\S+)/g,
      (_, name: string) => (fillings as Record<string, string>)[name],
    );
    return { text, fillings };
  };
}
