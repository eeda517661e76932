/** Reads CAP 1.0, 1.1 and 1.2 alike. A signature is passed over, not checked. */
import type { Element } from '@xmldom/xmldom';
import { Refused } from '../../../src/domain/refusals/refusal';
import {
  CAP_LIMITS,
  oneOf,
  type CapArea,
  type CapInfo,
  type CapMessage,
  type NamedValue,
} from './cap-message';
import { childrenOf, contentOf, findAll, textOf, textsOf } from './elements';

const STATUSES = ['Actual', 'Exercise', 'System', 'Test', 'Draft'];
const MESSAGE_TYPES = ['Alert', 'Update', 'Cancel', 'Ack', 'Error'];
const SCOPES = ['Public', 'Restricted', 'Private'];

/** The messages in an element, also inside an envelope such as EDXL or SOAP. */
export function readAlerts(element: Element): CapMessage[] {
  return findAll(element, 'alert').map(readAlert);
}

function readAlert(alert: Element): CapMessage {
  const word = (words: string[], name: string): string | null =>
    oneOf(words, textOf(alert, name)) ?? textOf(alert, name);
  const isAddressed = textOf(alert, 'restriction') ?? textOf(alert, 'addresses');

  const message = {
    capVersion: /cap[:/](\d\.\d)/i.exec(alert.namespaceURI ?? '')?.[1] ?? null,
    identifier: textOf(alert, 'identifier'),
    sender: textOf(alert, 'sender'),
    sent: textOf(alert, 'sent'),
    status: word(STATUSES, 'status'),
    msgType: word(MESSAGE_TYPES, 'msgType'),
    scope: word(SCOPES, 'scope') ?? (isAddressed ? 'Restricted' : null),
    codes: textsOf(alert, 'code'),
    note: textOf(alert, 'note'),
    references: textsOf(alert, 'references').flatMap(splitReferences),
    infos: childrenOf(alert, 'info').map(readInfo),
  };

  const areas = message.infos.flatMap((info) => info.areas);
  checkCount(message.infos, CAP_LIMITS.infos, 'info blocks');
  checkCount(areas, CAP_LIMITS.areas, 'areas');
  checkCount(message.references, CAP_LIMITS.references, 'references');
  return message;
}

function readInfo(info: Element): CapInfo {
  return {
    language: textOf(info, 'language'),
    categories: textsOf(info, 'category'),
    event: textOf(info, 'event'),
    responseTypes: textsOf(info, 'responseType'),
    urgency: textOf(info, 'urgency'),
    severity: textOf(info, 'severity'),
    certainty: textOf(info, 'certainty'),
    eventCodes: namedValuesOf(info, 'eventCode'),
    effective: textOf(info, 'effective'),
    expires: textOf(info, 'expires'),
    senderName: textOf(info, 'senderName'),
    headline: textOf(info, 'headline'),
    description: textOf(info, 'description'),
    instruction: textOf(info, 'instruction'),
    web: textOf(info, 'web'),
    parameters: namedValuesOf(info, 'parameter'),
    areas: childrenOf(info, 'area').map(readArea),
  };
}

function readArea(area: Element): CapArea {
  const polygons = textsOf(area, 'polygon');
  const circles = textsOf(area, 'circle');
  const shapeCount = childrenOf(area, 'polygon').length + childrenOf(area, 'circle').length;

  // The German weather service writes a polygon's holes as geocodes.
  const geocodes = namedValuesOf(area, 'geocode');
  const isHole = ({ name }: NamedValue): boolean => name.toUpperCase() === 'EXCLUDE_POLYGON';

  return {
    description: textOf(area, 'areaDesc'),
    polygons,
    circles,
    exclusions: geocodes.filter(isHole).map(({ value }) => value),
    emptyShapeCount: shapeCount - polygons.length - circles.length,
    geocodes: geocodes.filter((geocode) => !isHole(geocode)),
  };
}

/** CAP 1.0 writes them as `name=value`. */
function namedValuesOf(parent: Element, name: string): NamedValue[] {
  return childrenOf(parent, name).map((pair) => {
    if (childrenOf(pair).length > 0) {
      return { name: textOf(pair, 'valueName') ?? '', value: textOf(pair, 'value') ?? '' };
    }
    const text = contentOf(pair);
    const at = text.indexOf('=');
    return { name: text.slice(0, Math.max(0, at)).trim(), value: text.slice(at + 1).trim() };
  });
}

/** Senders put spaces where CAP forbids them, so a reference ends at its time where it has one. */
function splitReferences(text: string): string[] {
  const tidy = text.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',');
  const hasTimes = /,\d{4}-\d\d-\d\dT/.test(tidy);
  return tidy.split(hasTimes ? /(?<=,\d{4}-\d\d-\d\dT[\d:.Z+-]{5,30})[ ,;]+/ : ' ').filter(Boolean);
}

function checkCount(items: readonly unknown[], limit: number, things: string): void {
  if (items.length > limit) throw new Refused('cap_too_many', { limit, things });
}
