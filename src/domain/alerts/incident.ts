/** An incident is a chain of messages, each of which replaces the one before. */
import { put, recordType, type Write } from '../records/records';
import {
  SEVERITIES,
  severityOf,
  type Alert,
  type AlertContent,
  type AlertPart,
  type PartContent,
} from './alert';

export interface Incident {
  id: string;
  /** With the parts of every audience. */
  alert: Alert;
  /** What the public sees. `null` where no version had a part for them. */
  publicAlert: Alert | null;
  /** The versions that changed what the public sees, oldest first. */
  publicVersions: { version: number; sentAt: number }[];
  /** Whether any version had a part for staff alone. */
  wasForStaff: boolean;
}

export interface Sender {
  /** The account of the person who sent or released it. `null` for a trusted authority's feed. */
  accountId: string | null;
  issuer: string | null;
  at: number;
}

/** One line of the history. In the operations feed. */
export interface AlertMessage {
  id: string;
  type: 'alert' | 'update' | 'all-clear' | 'cancel';
  senderId: string | null;
  alert: Alert;
}

export const INCIDENTS = recordType<Incident>('incident');
export const ALERT_MESSAGES = recordType<AlertMessage>('alert-message');

export function messageId(incidentId: string, version: number): string {
  return `${incidentId}.${version}`;
}

export function openIncident(id: string, content: AlertContent, sender: Sender): Write[] {
  const alert: Alert = {
    ...content,
    id,
    version: 1,
    isCancelled: false,
    sentAt: sender.at,
    keptUntil: content.expiresAt,
    issuer: sender.issuer,
    parts: content.parts.map((part) => ({ ...part, soundVersion: 1 })),
  };
  return record(undefined, alert, 'alert', sender);
}

/**
 * The event stays the first one, so that the look does, and an exercise stays an exercise. The
 * issuer is whoever wrote this version: an operator never speaks in another authority's name.
 */
export function reviseIncident(incident: Incident, content: AlertContent, sender: Sender): Write[] {
  const before = incident.alert;
  const version = before.version + 1;
  const alert: Alert = {
    ...before,
    ...content,
    event: before.event,
    isExercise: before.isExercise,
    version,
    isCancelled: false,
    sentAt: sender.at,
    issuer: sender.issuer,
    keptUntil: Math.max(before.keptUntil, content.expiresAt),
    parts: content.parts.map((part) => {
      const earlier = before.parts.find(({ id }) => id === part.id);
      const isOldNews =
        earlier && before.expiresAt > sender.at && !isNews(before, earlier, content, part);
      return { ...part, soundVersion: isOldNews ? earlier.soundVersion : version };
    }),
  };
  return record(incident, alert, content.phase === 'over' ? 'all-clear' : 'update', sender);
}

export function cancelIncident(incident: Incident, sender: Sender): Write[] {
  const version = incident.alert.version + 1;
  const alert = { ...incident.alert, version, isCancelled: true, sentAt: sender.at, parts: [] };
  return record(incident, alert, 'cancel', sender);
}

/** Built field by field. Without a public part it is a cancellation, and tells nothing new. */
export function publicView(alert: Alert): Alert {
  const parts = alert.parts.filter(isPublic).map((part): AlertPart => ({
    id: part.id,
    audiences: ['public'],
    areaName: part.areaName,
    area: part.area,
    sign: part.sign,
    texts: part.texts,
    soundVersion: part.soundVersion,
    ...(part.severity && { severity: part.severity }),
  }));
  const isCancelled = parts.length === 0;

  return {
    id: alert.id,
    version: alert.version,
    isCancelled,
    sentAt: alert.sentAt,
    keptUntil: alert.keptUntil,
    issuer: alert.issuer,
    event: alert.event,
    isExercise: alert.isExercise,
    phase: isCancelled ? 'over' : alert.phase,
    severity: isCancelled ? 'unknown' : alert.severity,
    urgency: isCancelled ? 'past' : alert.urgency,
    certainty: isCancelled ? 'unknown' : alert.certainty,
    startsAt: isCancelled ? alert.sentAt : alert.startsAt,
    expiresAt: isCancelled ? alert.sentAt : alert.expiresAt,
    webUrl: isCancelled ? null : alert.webUrl,
    parts,
  };
}

function isPublic({ audiences }: PartContent): boolean {
  return audiences.includes('public');
}

function isNews(before: Alert, earlier: AlertPart, now: AlertContent, part: PartContent): boolean {
  const rank = (alert: AlertContent, each: PartContent): number =>
    SEVERITIES.indexOf(severityOf(alert, each));
  // One more translation is no new instruction.
  const shared = part.texts.flatMap(({ language, instruction }) => {
    const was = earlier.texts.find((text) => text.language === language);
    return was ? [was.instruction === instruction] : [];
  });
  const isSameInstruction = shared.length > 0 && shared.every(Boolean);

  return (
    rank(now, part) > rank(before, earlier) ||
    !isSameInstruction ||
    JSON.stringify(part.area) !== JSON.stringify(earlier.area)
  );
}

function record(
  before: Incident | undefined,
  alert: Alert,
  type: AlertMessage['type'],
  { accountId }: Sender,
): Write[] {
  const { id, version, sentAt } = alert;
  const earlier = before?.publicVersions ?? [];
  const isPublicNews = publicGist(alert) !== publicGist(before?.alert);

  return [
    put(INCIDENTS, {
      id,
      alert,
      publicAlert: isPublicNews ? publicView(alert) : (before?.publicAlert ?? null),
      publicVersions: isPublicNews ? [...earlier, { version, sentAt }] : earlier,
      wasForStaff:
        Boolean(before?.wasForStaff) ||
        alert.parts.some(({ audiences }) => audiences.some((each) => each !== 'public')),
    }),
    put(ALERT_MESSAGES, { id: messageId(id, version), type, senderId: accountId, alert }),
  ];
}

function publicGist(alert: Alert | undefined): string | null {
  if (!alert?.parts.some(isPublic)) return null;
  const { version, sentAt, keptUntil, ...gist } = publicView(alert);
  return JSON.stringify(gist);
}
