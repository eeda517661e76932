import type { Identified, Records, RecordType } from '../../../src/domain/records/records';
import type { ActionLog } from '../services';

export interface MailContext {
  records: Records;
  now: number;
  /** Whose inbox the document is in. */
  ownerId: string;
}

/** What a module sends by email, from documents of people's inboxes. Each gives at most one. */
export interface Mailer<T extends Identified = Identified> {
  type: RecordType<T>;
  /** The kinds of email that can be stopped one by one: a `message()` by an id without dots. */
  lists: Record<string, string>;
  /** The path in the app at which people choose what they get. */
  settingsHref: string;
  /**
   * Pure. It is asked when the document is published and again before each try, so `null` also
   * drops a waiting email that is no longer true, or no longer wanted.
   */
  letterFor(data: T, context: MailContext): Letter | null;
  /** Stops one of its lists for someone, or with `null` all of them. */
  stop(actions: ActionLog, accountId: string, listId: string | null): Promise<unknown>;
}

/** All of it is plain text. */
export interface Letter {
  listId: string;
  /** It is not sent from then on. */
  expiresAt: number;
  subject: string;
  heading: string;
  paragraphs: string[];
  /** With `signsIn`, it goes by way of the sign-in form, with the reader's address filled in. */
  link: { label: string; href: string; signsIn?: boolean };
  calendar?(addressing: Addressing): { method: string; content: string };
}

export interface Sender {
  name: string;
  address: string;
}

export interface Addressing {
  from: Sender;
  to: string;
  /** The letter's link, whole. */
  url: string;
}
