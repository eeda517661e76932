/** What sending a draft will do, for its author to read first. */
import type { Alert, AlertContent, AlertPart, AlertText } from './alert';
import { textIn } from './draft';
import { openIncident, reviseIncident, type Incident } from './incident';

export interface Outlook {
  /** The ids of the parts that phones will take as news. */
  soundingIds: string[];
  /** The earlier parts that will leave people's phones. */
  dropped: AlertPart[];
}

/** The alert that the server's own rule will make, as a new one or from the one before. */
export function alertAfter(content: AlertContent, at: number, before?: Alert): Alert {
  const sender = { accountId: null, issuer: null, at };
  const [write] = before
    ? reviseIncident(incidentOf(before), content, sender)
    : openIncident('preview', content, sender);
  return (write?.value as Incident).alert;
}

export function outlookOf(content: AlertContent, at: number, before?: Alert): Outlook {
  const { version, parts } = alertAfter(content, at, before);
  const earlierParts = before?.parts ?? [];

  return {
    soundingIds: parts.filter(({ soundVersion }) => soundVersion === version).map(({ id }) => id),
    dropped: earlierParts.filter((earlier) => !parts.some(({ id }) => id === earlier.id)),
  };
}

/** The languages that lack an instruction or a headline of their own, once any has an instruction. */
export function untranslated(texts: readonly AlertText[], languages: readonly string[]): string[] {
  const all = languages.map((language) => textIn({ texts }, language));
  const lead = all.find(({ instruction }) => instruction.trim());
  if (!lead) return [];
  return all
    .filter((text) => text !== lead && !(text.instruction.trim() && text.headline.trim()))
    .map(({ language }) => language);
}

function incidentOf(alert: Alert): Incident {
  return { id: alert.id, alert, publicAlert: null, publicVersions: [], wasForStaff: false };
}
