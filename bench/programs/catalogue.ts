// Translations. A word of a message that starts with a colon is a blank, which the caller must fill.
import { _1, lazy, record, type Apply, type union } from 'typefold';

const words = lazy.text.split(_1, ' ');
export const blanks = lazy.transform(
  lazy.filter(words, lazy.text.startsWith(_1, ':')),
  lazy.text.slice(_1, 1),
);

type MessageId<Messages> = union.RemoveIf<
  record.Paths<Messages>[number],
  lazy.Extends<lazy.record.Get<Messages, _1>, object>
>;

type Fillings<Message> = record.Record<union.FromSequence<Apply<typeof blanks, Message>>, string>;

export function translator<const Messages extends object>(messages: Messages) {
  return <Id extends MessageId<Messages> & string>(id: Id, fillings: Fillings<record.Get<Messages, Id>>) => {
    const message = String(record.get(messages, id));
    const text = message.replace(
      /(?<=^| ):(\S+)/g,
      (_, name: string) => (fillings as Record<string, string>)[name],
    );
    return { text, fillings };
  };
}
