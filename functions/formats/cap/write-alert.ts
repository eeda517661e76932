import {
  severityOf,
  type Alert,
  type AlertPart,
  type AlertText,
} from '../../../src/domain/alerts/alert';
import { EVENT_LABELS } from '../../../src/domain/alerts/vocabulary';
import { plainRings } from '../../../src/domain/geo/plain-rings';
import { EXTRAS } from './cap-message';
import { CATEGORIES, RESPONSE_TYPES } from './codes';
import { circleText, polygonText } from './shapes';
import { capTime } from './times';
import { writeXml, type XmlNode } from './write-xml';

const CAP_NAMESPACE = 'urn:oasis:names:tc:emergency:cap:1.2';
const IDENTIFIER_PREFIX = 'hereabouts.';

/** One public version of an incident, with all that its CAP message says. */
export interface Bulletin {
  /** As the public sees it. */
  alert: Alert;
  sender: string;
  authorityName: string;
  /** The public versions before it. */
  earlier: readonly { version: number; sentAt: number }[];
  /** The citation of the outside message that it passes on. */
  origin: string | null;
}

export function identifierOf(incidentId: string, version: number): string {
  return `${IDENTIFIER_PREFIX}${incidentId}.${version}`;
}

/** The incident that an identifier would belong to, if a Hereabouts wrote it. */
export function incidentIdIn(identifier: string): string | undefined {
  if (!identifier.startsWith(IDENTIFIER_PREFIX)) return undefined;
  return /^([\w-]{1,64})\.\d+$/.exec(identifier.slice(IDENTIFIER_PREFIX.length))?.[1];
}

/** CAP 1.2, with an info block for each language of each part. */
export function writeAlert(bulletin: Bulletin): string {
  const { alert, sender, earlier, origin } = bulletin;
  const references = earlier.map(
    ({ version, sentAt }) => `${sender},${identifierOf(alert.id, version)},${capTime(sentAt)}`,
  );
  const followUp = alert.isCancelled ? 'Cancel' : 'Update';

  const infos = alert.parts.flatMap((part) => {
    const area = areaOf(part);
    return part.texts.map((text): XmlNode => ['info', [...infoOf(bulletin, part, text), area]]);
  });
  const elements: XmlNode[] = [
    ['identifier', identifierOf(alert.id, alert.version)],
    ['sender', sender],
    ['sent', capTime(alert.sentAt)],
    ['status', alert.isExercise ? 'Exercise' : 'Actual'],
    ['msgType', earlier.length === 0 ? 'Alert' : followUp],
    ['source', alert.issuer],
    ['scope', 'Public'],
    ['code', origin && EXTRAS.origin + origin],
    ['references', references.join(' ') || null],
    ['incidents', alert.id],
    ...infos,
  ];
  return writeXml(['alert', elements, { xmlns: CAP_NAMESPACE }]);
}

function infoOf({ alert, authorityName }: Bulletin, part: AlertPart, text: AlertText): XmlNode[] {
  return [
    ['language', text.language],
    ['category', CATEGORIES[alert.event]],
    ['event', EVENT_LABELS[alert.event]],
    ['responseType', RESPONSE_TYPES[part.sign]],
    ['urgency', capitalised(alert.urgency)],
    ['severity', capitalised(severityOf(alert, part))],
    ['certainty', capitalised(alert.certainty)],
    ['effective', capTime(alert.startsAt)],
    ['expires', capTime(alert.expiresAt)],
    ['senderName', alert.issuer ?? authorityName],
    ['headline', text.headline],
    ['description', text.details || null],
    ['instruction', text.instruction],
    ['web', alert.webUrl && asUri(alert.webUrl)],
    parameter(EXTRAS.event, alert.event),
    parameter(EXTRAS.phase, alert.phase),
    parameter(EXTRAS.sign, part.sign),
  ];
}

function areaOf({ areaName, area }: AlertPart): XmlNode {
  const polygons = plainRings(area).map((ring): XmlNode => ['polygon', polygonText(ring)]);
  const circles = area.circles.map((circle): XmlNode => ['circle', circleText(circle)]);
  return ['area', [['areaDesc', areaName], ...polygons, ...circles]];
}

function parameter(name: string, value: string): XmlNode {
  return [
    'parameter',
    [
      ['valueName', name],
      ['value', value],
    ],
  ];
}

/** Browsers leave characters in an address that the schema's `anyURI` refuses. */
function asUri(address: string): string {
  const { origin, pathname, search, hash } = new URL(address);
  const escape = (text: string): string =>
    text.replace(/%(?![\da-f]{2})|[[\]#]/gi, encodeURIComponent);
  return origin + escape(pathname + search) + (hash && `#${escape(hash.slice(1))}`);
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
