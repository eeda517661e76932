import { setupI18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';

export type MessageValues = Record<string, string | number>;

const catalogue = setupI18n({ locale: 'en', messages: { en: {} } });
catalogue.setMessagesCompiler(compileMessage);

/** Looks a message up in the catalogue. Its id is its English text, in ICU MessageFormat. */
export function t(message: string, values?: MessageValues): string {
  // Parsed at its first use, and not again for every row of a list.
  if (!Object.hasOwn(catalogue.messages, message)) {
    catalogue.messages[message] = /[{']/.test(message) ? compileMessage(message) : [message];
  }
  return catalogue._(message, values);
}

/** Marks a message that is kept in a table and passed to `t` later. */
export function message(text: string): string {
  return text;
}
