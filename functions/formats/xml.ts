import { DOMParser, type Document } from '@xmldom/xmldom';
import { Refused } from '../../src/domain/refusals/refusal';

/**
 * Forgives what published files get wrong (an undeclared prefix, a bare ampersand), but no broken
 * structure. `format` names the kind of file in a refusal.
 */
export function parseXml(
  text: string,
  format: string,
  ifBroken: 'file_damaged' | 'cap_damaged' = 'file_damaged',
): Document {
  if (text.includes('<!ENTITY')) throw new Refused('xml_entities');

  const prefixes = new Set(text.match(/(?<=[<\s])[A-Za-z][\w.-]{0,30}(?=:[A-Za-z])/g));
  const xmlns = Object.fromEntries(
    [...prefixes].filter((name) => !/^xml/.test(name)).map((name) => [name, `urn:prefix:${name}`]),
  );
  try {
    return new DOMParser({ xmlns, onError: () => undefined }).parseFromString(text, 'text/xml');
  } catch (error) {
    const detail = (error as Error).message.replace(/\s+/g, ' ').slice(0, 120);
    throw new Refused(ifBroken, { format, detail });
  }
}
