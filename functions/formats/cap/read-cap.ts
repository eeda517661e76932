import { Refused } from '../../../src/domain/refusals/refusal';
import { checkFileLength } from '../input-file';
import { decodeText, type TextOptions } from '../text';
import { CAP_LIMITS, type CapDocument, type CapMessage } from './cap-message';
import { nameOf, parseRoot } from './elements';
import { readAlerts } from './read-alert';
import { readContainers } from './read-container';
import { readEntries } from './read-feed';

/** Reads a CAP message, an Atom or RSS feed of them, or the JSON container, told by its content. */
export function readCap(bytes: Uint8Array, options: Partial<TextOptions> = {}): CapDocument {
  checkFileLength(bytes.length, CAP_LIMITS.feedBytes);
  const warnings: string[] = [];
  const document = readText(decodeText(bytes, { ...options, warn: (text) => warnings.push(text) }));
  warnings.forEach((text) => options.warn?.(text));
  return warnings.length > 0 ? withGuessedEncoding(document) : document;
}

function withGuessedEncoding(document: CapDocument): CapDocument {
  const marked = (messages: CapMessage[]): CapMessage[] =>
    messages.map((message) => ({ ...message, isEncodingGuessed: true }));
  if ('messages' in document) return { ...document, messages: marked(document.messages) };

  const entries = document.entries.map((entry) => ({
    ...entry,
    readMessages: () => marked(entry.readMessages()),
  }));
  return { ...document, entries };
}

function readText(text: string): CapDocument {
  if (text === '') throw new Refused('file_empty');
  if (/^[{[]/.test(text)) return { kind: 'container', messages: readContainers(text) };
  if (!text.startsWith('<')) throw new Refused('cap_format');

  const root = parseRoot(text);
  const name = nameOf(root);
  if (name === 'feed') return { kind: 'atom', entries: readEntries(root, 'entry') };
  if (name === 'rss' || name === 'rdf') return { kind: 'rss', entries: readEntries(root, 'item') };

  const messages = readAlerts(root);
  if (messages.length === 0) throw new Refused('cap_format');
  return { kind: 'alert', messages };
}

export function messagesIn(document: CapDocument): CapMessage[] {
  if ('messages' in document) return document.messages;
  return document.entries.flatMap((entry) => entry.readMessages());
}

export function onlyMessageIn(document: CapDocument): CapMessage {
  const messages = messagesIn(document);
  const [message] = messages;
  if (!message || messages.length > 1) throw new Refused('cap_not_one', { count: messages.length });
  return message;
}
