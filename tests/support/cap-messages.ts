/** CAP as an outside authority would write it, and a feed of it on loopback. */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { HOUR_MS, MINUTE_MS } from '../../src/domain/actions/clock';

export const SENDER = 'warnings@weather.example';

/** Around the samples' `CENTRE`. */
export const SQUARE = '48.09,11.49 48.09,11.51 48.11,11.51 48.11,11.49 48.09,11.49';
export const BOW_TIE = '48.09,11.49 48.11,11.51 48.09,11.51 48.11,11.49 48.09,11.49';
export const FAR_SQUARE = '53,9 53,10 54,10 54,9 53,9';

export const polygon = (points: string) => `<polygon>${points}</polygon>`;
export const geocode = (name: string, value: string) =>
  `<geocode><valueName>${name}</valueName><value>${value}</value></geocode>`;
export const areaXml = (shapes: string, name = 'By the river') =>
  `<area><areaDesc>${name}</areaDesc>${shapes}</area>`;

const LOADED_AT = Date.now();
const time = (at: number) => `${new Date(at).toISOString().slice(0, 19)}+00:00`;
const elements = (fields: Record<string, string | null>) =>
  Object.entries(fields)
    .map(([name, text]) => (text === null ? '' : `<${name}>${text}</${name}>`))
    .join('\n');

export const hoursFromNow = (hours: number) => time(LOADED_AT + hours * HOUR_MS);

/** A field that is `null` is left out. */
export function infoXml({
  areas = areaXml(polygon(SQUARE)),
  ...fields
}: Record<string, string | null> = {}) {
  const all = {
    language: 'en',
    category: 'Met',
    event: 'Flood warning',
    urgency: 'Immediate',
    severity: 'Severe',
    certainty: 'Observed',
    expires: hoursFromNow(5),
    senderName: 'Weather Service',
    headline: 'The river is flooding',
    instruction: 'Go to higher ground',
    ...fields,
  };
  return `<info>${elements(all)}${areas ?? ''}</info>`;
}

export interface CapOptions {
  /** Orders the messages of a test: a higher one was sent later. */
  minute?: number;
  /** Identifiers. With these the message is an update. */
  replaces?: string[];
  infos?: string[];
  fields?: Record<string, string | null>;
}

export function capXml(identifier: string, options: CapOptions = {}) {
  const { minute = 0, replaces = [], infos = [infoXml()], fields } = options;
  const all = {
    identifier,
    sender: SENDER,
    sent: time(LOADED_AT - HOUR_MS + minute * MINUTE_MS),
    status: 'Actual',
    msgType: replaces.length > 0 ? 'Update' : 'Alert',
    scope: 'Public',
    references: replaces.map((each) => `${SENDER},${each},${hoursFromNow(-1)}`).join(' ') || null,
    ...fields,
  };
  const start = '<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">';
  return `${start}\n${elements(all)}\n${infos.join('\n')}</alert>`;
}

export function cancelXml(identifier: string, replaces: string[], options: CapOptions = {}) {
  const fields = { msgType: 'Cancel', ...options.fields };
  return capXml(identifier, { minute: 30, infos: [], replaces, ...options, fields });
}

/** Each entry is a message, or the address of one. */
export function atomXml(...entries: string[]) {
  const entryXml = (entry: string, at: number) => {
    const id = /<identifier>(.*?)</.exec(entry)?.[1] ?? entry;
    const body = entry.startsWith('<') ? `<content>${entry}</content>` : `<link href="${entry}"/>`;
    const heading = elements({ id, title: `Entry ${at + 1}`, updated: hoursFromNow(-1) });
    return `<entry>${heading}${body}</entry>`;
  };
  return `<feed xmlns="http://www.w3.org/2005/Atom">${entries.map(entryXml).join('')}</feed>`;
}

export async function postCap(
  { url }: { url: string },
  token: string | undefined,
  body: string | Uint8Array,
  type = 'application/xml',
) {
  const headers = { 'content-type': type, ...(token && { authorization: `Bearer ${token}` }) };
  const reply = await fetch(`${url}/api/alerts`, { method: 'POST', headers, body });
  return { status: reply.status, body: await reply.json() };
}

type Page = string | ((response: ServerResponse, request: IncomingMessage) => unknown);

/** Serves whatever is put into `pages`, by its path. */
export async function startFeedServer() {
  const pages: Record<string, Page> = {};
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url!);
    const page = pages[request.url!];
    if (typeof page === 'function') page(response, request);
    else response.writeHead(page === undefined ? 404 : 200).end(page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  return {
    pages,
    requests,
    port,
    host: `127.0.0.1:${port}`,
    url: `http://127.0.0.1:${port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
