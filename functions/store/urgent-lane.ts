/**
 * Pointers to urgent work, so that it is found without reading through a backlog: after a restart,
 * and from another process. All that they point to also comes up in its ordinary turn.
 */
import { randomUUID } from 'node:crypto';
import { FORMAT_VERSION } from '../../src/domain/actions/action';
import type { Database } from './store';

export const URGENT_LANE = 'urgent';

/** These actions, by their ids in the log, have come so far. */
export interface Progress {
  stage: 'arrived' | 'decided';
  ids: string[];
}

/** For the gateways of other processes, which no nudge reaches. */
export interface Published {
  stage: 'published';
  processId: string;
  changed: { feed: string; accountId?: string }[];
  urgent: { feed: string; accountId?: string; key: string }[];
}

export type Pointer = Progress | Published;

/** Not flushed: a power cut can take a pointer, and with it nothing but a head start. */
export async function point(lane: Database, pointer: Pointer): Promise<void> {
  await lane.write([{ _id: randomUUID(), v: FORMAT_VERSION, ...pointer }]);
}

export function idsAt(stage: Progress['stage'], pointers: readonly Pointer[]): string[] {
  return [...new Set(pointers.flatMap((each) => (each.stage === stage ? each.ids : [])))];
}
