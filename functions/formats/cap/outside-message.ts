/** Turns a CAP message into the town's terms. */
import { derivedId } from '../../../src/domain/actions/derived-id';
import {
  hasExpired,
  type Nature,
  type OutsideMessage,
} from '../../../src/domain/alerts/incoming/incoming';
import { t } from '../../../src/domain/language/translate';
import { Refused } from '../../../src/domain/refusals/refusal';
import { CAP_LIMITS, EXTRAS, type CapMessage } from './cap-message';
import { warningOf, type Arrival } from './content';
import { liesElsewhere } from './elsewhere';
import { refuseBrokenAreas } from './place-area';
import { leadOf, oneLine, shorten } from './texts';
import { capTime, parseTime } from './times';

const TYPES = new Map<string, OutsideMessage['type']>([
  ['Alert', 'alert'],
  ['Update', 'update'],
  ['Cancel', 'cancel'],
  ['Ack', 'note'],
  ['Error', 'note'],
]);

const MAX_GEOCODES = 100;

export interface Reference {
  sender: string;
  identifier: string;
}

/** Refuses only what cannot be understood. A broken area is a gap, and an old alert is expired. */
export function outsideMessageOf(cap: CapMessage, arrival: Arrival): OutsideMessage {
  const heading = headingOf(cap, arrival.now);
  const [info] = cap.infos;
  const issuer = cap.infos.map(({ senderName }) => senderName).find(Boolean) ?? cap.sender;

  const areas = cap.infos.flatMap((each) => each.areas);
  const geocodes = areas.flatMap((area) => area.geocodes.map(({ value }) => shorten(value, 40)));
  const isWarning = info && (heading.type === 'alert' || heading.type === 'update');
  if (!info && heading.type === 'alert' && heading.nature === 'public') {
    throw new Refused('cap_missing', { element: 'info block' });
  }

  return {
    ...heading,
    issuer: leadOf(issuer?.split('\n')[0] ?? t('An outside authority')),
    title: leadOf(info?.headline ?? info?.event ?? cap.note ?? ''),
    ownIncidentIds: [],
    isEncodingGuessed: cap.isEncodingGuessed ?? false,
    geocodes: [...new Set(geocodes)].slice(0, MAX_GEOCODES),
    ...(isWarning
      ? warningOf(cap.infos, heading, arrival)
      : { content: null, gaps: [], isElsewhere: liesElsewhere(areas, arrival.gazetteer.bounds) }),
  };
}

/** For a message that a person sends in, and can mend. One from a feed is kept regardless. */
export function refuseFaults(message: OutsideMessage, now: number): void {
  refuseBrokenAreas(message.gaps);
  if (hasExpired(message, now)) throw new Refused('alert_expired');
}

type Heading = Pick<
  OutsideMessage,
  'id' | 'citation' | 'sentAt' | 'type' | 'nature' | 'references' | 'rendition'
>;

export function headingOf(cap: CapMessage, now: number): Heading {
  const { identifier, msgType, sent } = cap;
  const sender = cap.sender ?? '';
  if (identifier === null) throw new Refused('cap_missing', { element: 'identifier' });
  if (Math.max(identifier.length, sender.length) > CAP_LIMITS.nameCharacters) {
    const things = 'characters in its identifier or sender';
    throw new Refused('cap_too_many', { limit: CAP_LIMITS.nameCharacters, things });
  }

  const type = TYPES.get(msgType ?? 'Alert');
  if (!type) throw new Refused('cap_value', { element: 'msgType', value: leadOf(msgType ?? '') });
  const sentAt = parseTime(sent, 'time of sending') ?? now;
  const nature = natureOf(cap);

  const isFollowUp = type === 'update' || type === 'cancel';
  const references = (isFollowUp ? referencesOf(cap) : []).map((reference) =>
    idOf(nature, reference),
  );
  // Some senders keep an alert's identifier for its updates and its cancel, and may not name it.
  const plainId = idOf(nature, { sender, identifier });
  if (isFollowUp && references.length === 0) references.push(plainId);
  const id = references.includes(plainId) ? derivedId(plainId, type, sent ?? '') : plainId;

  const citation = originOf(cap) ?? `${sender},${identifier},${capTime(sentAt)}`;
  const rendition = {
    digest: derivedId(type, sent === null ? '' : String(sentAt), ...references, gistOf(cap)),
    containerIds: cap.containerIds ?? [],
    isDated: sent !== null,
  };
  return { id, citation, sentAt, type, nature, references: [...new Set(references)], rendition };
}

/** The same for copies that differ only in spaces, capitals or how they write a time. */
function gistOf({ infos }: CapMessage): string {
  return JSON.stringify(infos, (key, value: unknown) => {
    if (typeof value !== 'string') return value;
    const isTime = key === 'effective' || key === 'expires';
    return (isTime && Date.parse(value)) || oneLine(value).toLowerCase();
  });
}

export function referencesOf({ references, sender }: CapMessage): Reference[] {
  // A message without a sender can only mean others without one.
  return references
    .map((text) => parseReference(text, sender ?? ''))
    .map((reference) => (sender === null ? { ...reference, sender: '' } : reference));
}

/** The citation of the message that another Hereabouts passes on with this one. */
export function originOf({ codes }: CapMessage): string | undefined {
  const code = codes.find((each) => each.startsWith(EXTRAS.origin));
  return code?.slice(EXTRAS.origin.length, 3 * CAP_LIMITS.nameCharacters);
}

export function parseReference(text: string, defaultSender = ''): Reference {
  const [first = '', ...rest] = text.replace(/,\d{4}-\d\d-\d\dT[^,]*$/, '').split(',');
  const identifier = rest.join(',').replace(/,$/, '');
  return identifier ? { sender: first, identifier } : { sender: defaultSender, identifier: first };
}

export function idOf(nature: Nature, { sender, identifier }: Reference): string {
  return derivedId('cap-message', nature, sender.toLowerCase(), identifier);
}

/** Whatever is not plainly real and public is kept from the public. */
function natureOf({ status, scope }: CapMessage): Nature {
  if (status === null) throw new Refused('cap_missing', { element: 'status' });
  if (status === 'Exercise') return 'exercise';
  if (status !== 'Actual') return 'test';
  return (scope ?? 'Public') === 'Public' ? 'public' : 'restricted';
}
