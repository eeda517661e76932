import { kml } from '@tmcw/togeojson';
import type { Document } from '@xmldom/xmldom';
import { Refused } from '../../../src/domain/refusals/refusal';
import { parseXml } from '../xml';
import { isObject, type Layer, type Properties } from './layer';

const DRAWING_PROPERTY = /^(style[A-Z]|(stroke|fill|icon|label)(-|$)|visibility$|open$)/;

export function readKml(name: string, text: string): Layer {
  if (!/<(\w+:)?(kml|Placemark)[\s>]/.test(text)) throw new Refused('zones_format');

  const document = parseXml(withoutKmlPrefix(text), 'KML');
  tidyCoordinates(document);

  // Picture overlays and links come back as polygons too, marked by their "@geometry-type".
  const placemarks = kml(document).features.filter((each) => !each.properties?.['@geometry-type']);
  if (placemarks.length === 0 && text.includes('<NetworkLink')) throw new Refused('kml_only_links');

  const rows = placemarks.map(({ geometry, properties }) => ({
    geometry,
    properties: columnsOf(properties ?? {}),
  }));
  return { name, rows };
}

function withoutKmlPrefix(text: string): string {
  const prefix = /<(\w+):Placemark[\s>]/.exec(text)?.[1];
  return prefix ? text.replace(new RegExp(`(</?)${prefix}:`, 'g'), '$1') : text;
}

/** The converter silently leaves out any corner that it cannot read, even one written "1, 2". */
function tidyCoordinates(document: Document): void {
  for (const element of document.getElementsByTagName('coordinates')) {
    const text = (element.textContent ?? '').replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').trim();
    const unreadable = text.split(' ').find((corner) => corner !== '' && !isCorner(corner));
    if (unreadable) {
      throw new Refused('kml_coordinates', {
        line: element.lineNumber ?? 1,
        value: unreadable.slice(0, 60),
      });
    }
    element.textContent = text;
  }
}

function isCorner(text: string): boolean {
  const numbers = text.replace(/,$/, '').split(',').map(Number.parseFloat);
  return [2, 3].includes(numbers.length) && numbers.slice(0, 2).every(Number.isFinite);
}

function columnsOf({ description, ...properties }: Properties): Properties {
  const data = Object.entries(properties).filter(([key]) => !DRAWING_PROPERTY.test(key));
  const text = isObject(description) ? description.value : description;
  const described = typeof text === 'string' ? columnsOfDescription(text) : {};
  return { ...described, ...Object.fromEntries(data) };
}

/** ArcGIS exports a layer's columns only as an HTML table in the description. */
function columnsOfDescription(description: string): Properties {
  const rows = [
    ...description.matchAll(/<t[dh][^<>]*>([^<]+)<\/t[dh]>\s*<td[^<>]*>([^<]*)<\/td>/gi),
  ];
  if (rows.length === 0) return { description };
  return Object.fromEntries(
    rows.map(([, key = '', value = '']) => [cellText(key), cellText(value)]),
  );
}

function cellText(html: string): string {
  return html.replace('&lt;Null&gt;', '').replaceAll('&amp;', '&').trim();
}
