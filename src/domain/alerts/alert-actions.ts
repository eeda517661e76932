import * as z from 'zod';
import { OPERATOR_ROLES } from '../accounts/roles';
import type { Action } from '../actions/action';
import { actionKind } from '../actions/action-kind';
import { DAY_MS, HOUR_MS } from '../actions/clock';
import { entryId } from '../actions/derived-id';
import { idSchema } from '../actions/schemas';
import type { Records } from '../records/records';
import { Refused } from '../refusals/refusal';
import { ALERT_LIMITS } from './alert';
import { alertContentSchema, checkContent, textsSchema } from './content';
import {
  cancelIncident,
  INCIDENTS,
  openIncident,
  reviseIncident,
  type Incident,
  type Sender,
} from './incident';

/** How long an all-clear stays on people's phones. */
export const ALL_CLEAR_MS = 2 * HOUR_MS;

const urgently = { roles: OPERATOR_ROLES, isUrgent: true };

/** The incident's id is the action's `entryId`. */
export const sendAlert = actionKind({
  name: 'alert.send',
  ...urgently,
  schema: alertContentSchema,
  rule(_records, action) {
    checkTimes(action.payload, action.arrivedAt);
    checkContent(action.payload);
    const id = entryId(action.author.id, action.id);
    return { writes: openIncident(id, action.payload, senderOf(action)) };
  },
});

/** `seenVersion` keeps one operator from undoing, unawares, what another has just sent. */
export const updateAlert = actionKind({
  name: 'alert.update',
  ...urgently,
  schema: z.object({ id: idSchema, seenVersion: z.int().min(1), content: alertContentSchema }),
  rule(records, action) {
    const { id, seenVersion, content } = action.payload;
    const incident = standingIncident(records, id, seenVersion);
    checkTimes(content, action.arrivedAt);
    checkContent(content);
    return { writes: reviseIncident(incident, content, senderOf(action)) };
  },
});

/** Tells everyone who was warned, in the same areas, that the danger is over. */
export const sendAllClear = actionKind({
  name: 'alert.all-clear',
  ...urgently,
  schema: z.object({ id: idSchema, seenVersion: z.int().min(1), texts: textsSchema }),
  rule(records, action) {
    const { id, seenVersion, texts } = action.payload;
    const incident = standingIncident(records, id, seenVersion);
    const { event, certainty, isExercise, webUrl, parts } = incident.alert;

    const writes = reviseIncident(
      incident,
      {
        event,
        certainty,
        isExercise,
        webUrl,
        phase: 'over',
        severity: 'minor',
        urgency: 'past',
        startsAt: action.arrivedAt,
        expiresAt: action.arrivedAt + ALL_CLEAR_MS,
        parts: parts.map(({ id, audiences, areaName, area }) => ({
          id,
          audiences,
          areaName,
          area,
          sign: 'all-clear',
          texts,
        })),
      },
      senderOf(action),
    );
    return { writes };
  },
});

/** Withdraws an alert, whatever its version: a false alarm must never be hard to stop. */
export const cancelAlert = actionKind({
  name: 'alert.cancel',
  ...urgently,
  schema: z.object({ id: idSchema }),
  rule(records, action) {
    const incident = knownIncident(records, action.payload.id);
    return { writes: incident.alert.isCancelled ? [] : cancelIncident(incident, senderOf(action)) };
  },
});

export const ALERT_KINDS = [sendAlert, updateAlert, sendAllClear, cancelAlert];

export function checkTimes(times: { startsAt: number; expiresAt: number }, now: number): void {
  if (times.expiresAt <= now) throw new Refused('alert_expired');
  if (times.expiresAt <= times.startsAt) throw new Refused('alert_ends_before_start');
  if (times.expiresAt > now + ALERT_LIMITS.days * DAY_MS) {
    throw new Refused('alert_too_long', { days: ALERT_LIMITS.days });
  }
}

function senderOf({ author, arrivedAt }: Action): Sender {
  return { accountId: author.id, issuer: null, at: arrivedAt };
}

function knownIncident(records: Records, id: string): Incident {
  const incident = records.get(INCIDENTS, id);
  if (!incident) throw new Refused('unknown_alert');
  return incident;
}

function standingIncident(records: Records, id: string, seenVersion: number): Incident {
  const incident = knownIncident(records, id);
  if (incident.alert.isCancelled) throw new Refused('alert_cancelled');
  if (incident.alert.version !== seenVersion) throw new Refused('alert_changed');
  return incident;
}
