import type { Alert } from '../../../src/domain/alerts/alert';
import { t } from '../../../src/domain/language/translate';
import { writeXml, type XmlNode } from './write-xml';

export const CAP_TYPE = 'application/cap+xml';

export interface FeedListing {
  url: string;
  authorityName: string;
  updatedAt: number;
  entries: { alert: Alert; capUrl: string }[];
}

export function writeFeed({ url, authorityName, updatedAt, entries }: FeedListing): string {
  const elements: XmlNode[] = [
    ['id', url],
    ['title', t('Alerts from {authority}', { authority: authorityName })],
    ['updated', new Date(updatedAt).toISOString()],
    ['author', [['name', authorityName]]],
    ['link', [], { rel: 'self', type: 'application/atom+xml', href: url }],
    ...entries.map(({ alert, capUrl }) => entryOf(alert, capUrl)),
  ];
  return writeXml(['feed', elements, { xmlns: 'http://www.w3.org/2005/Atom' }]);
}

function entryOf({ parts, sentAt, issuer, isExercise }: Alert, capUrl: string): XmlNode {
  const text = parts[0]?.texts[0];
  const headline = text?.headline ?? t('An alert has been cancelled');
  return [
    'entry',
    [
      ['id', capUrl],
      ['title', isExercise ? t('Exercise: {headline}', { headline }) : headline],
      ['updated', new Date(sentAt).toISOString()],
      ['author', issuer && [['name', issuer]]],
      ['summary', text?.instruction],
      ['link', [], { rel: 'alternate', type: CAP_TYPE, href: capUrl }],
    ],
  ];
}
