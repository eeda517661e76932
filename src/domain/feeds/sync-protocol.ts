import type { DeviceAction, Receipt } from '../actions/action';
import type { Refusal } from '../refusals/refusal';
import type { FeedDoc } from './feed-doc';

/** `GET /sync/<feed>/_changes?include_docs=true&since=&limit=`: CouchDB's reply, and a bit more. */
export interface ChangesReply {
  results: FeedChange[];
  last_seq: string;
  /** `since` was of another epoch, so this starts from the beginning: swap in a fresh copy. */
  reset: boolean;
  /** Ask again from `last_seq`. */
  more: boolean;
  serverTime: number;
}

export interface FeedChange {
  id: string;
  seq: string;
  changes: { rev: string }[];
  deleted?: true;
  doc?: FeedDoc;
}

/** A document of `POST /sync/actions/_bulk_docs`. `sentAt` is the device's clock at this try. */
export type SentAction = Omit<DeviceAction, 'id'> & { _id: string; sentAt: number };

/**
 * One for each document sent. `ok` says only that it is in the log: a receipt says what became of
 * it, and comes along here when an action that is already decided is sent again.
 */
export type SendResult =
  | { id: string; ok: true; receipt?: Receipt }
  | { id: string; error: 'forbidden'; reason: string; refusal: Refusal };

/** The data of a `nudge` event on `GET /sync/events`. */
export interface Nudge {
  feeds: string[];
}

/** The data of an `urgent` event: a feed's document, ahead of the pull that brings it too. */
export interface UrgentDoc<T = unknown> {
  feed: string;
  /** Its `_id` in the feed. */
  key: string;
  data: T;
  serverTime: number;
}

/** The body of every 4xx and 5xx reply. */
export interface ErrorReply extends Refusal {
  message: string;
}
