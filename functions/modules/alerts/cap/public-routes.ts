import { createHash } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod';
import type { Alert } from '../../../../src/domain/alerts/alert';
import { authorityOf } from '../../../../src/domain/alerts/authority';
import { Refused } from '../../../../src/domain/refusals/refusal';
import { writeAlert } from '../../../formats/cap/write-alert';
import { writeContainers } from '../../../formats/cap/write-container';
import { CAP_TYPE, writeFeed } from '../../../formats/cap/write-feed';
import type { Api } from '../../api';
import type { Services } from '../../services';
import { capUrlOf, readBulletin, readLiveAlerts } from './bulletins';

const tags = ['alerts'];
const MAX_WRITTEN = 50;
const FILE_NAME = /^([\w-]{1,64})\.([1-9]\d{0,8})\.(xml|json)$/;

const FEEDS = [
  {
    path: '/cap/feed.atom',
    summary: 'The current public alerts, each linking to its CAP 1.2 document',
    lists: (alert: Alert, now: number) => !alert.isCancelled && alert.expiresAt > now,
  },
  {
    path: '/cap/messages.atom',
    summary: 'The same with cancellations, for a system that keeps the alerts that it has read',
    lists: (alert: Alert, now: number) => alert.keptUntil > now,
  },
];

export function addPublicRoutes(api: Api, services: Services): void {
  const { settings } = services;
  // A version never changes, and cutting a large area into plain polygons takes a while.
  const written = new Map<string, string>();

  for (const { path, summary, lists } of FEEDS) {
    api.get(path, { schema: { tags, summary } }, async (request, reply) => {
      const alerts = await readLiveAlerts(services);
      const listed = alerts.filter((alert) => lists(alert, services.now()));
      const feed = writeFeed({
        url: settings.publicUrl + path,
        authorityName: await services.read((records) => authorityOf(records).name),
        updatedAt: alerts[0]?.sentAt ?? services.now(),
        entries: listed.map((alert) => ({ alert, capUrl: capUrlOf(settings, alert) })),
      });
      return sendDocument(request, reply, 'application/atom+xml', feed);
    });
  }

  const file = z.string().describe('ID.VERSION.xml for CAP 1.2, ID.VERSION.json for its container');
  api.get(
    '/cap/alerts/:file',
    { schema: { tags, summary: 'One public version of an alert', params: z.object({ file }) } },
    async (request, reply) => {
      const [, id, version, extension] = FILE_NAME.exec(request.params.file) ?? [];
      const bulletin = id && (await readBulletin(services, id, Number(version)));
      if (!bulletin) throw new Refused('unknown_alert');

      const key = JSON.stringify([request.params.file, bulletin.authorityName]);
      const isXml = extension === 'xml';
      const text =
        written.get(key) ??
        (isXml ? writeAlert(bulletin) : JSON.stringify(writeContainers(bulletin)));
      if (written.size >= MAX_WRITTEN) written.clear();
      written.set(key, text);
      return sendDocument(request, reply, isXml ? CAP_TYPE : 'application/json', text);
    },
  );
}

function sendDocument(
  request: FastifyRequest,
  reply: FastifyReply,
  type: string,
  text: string,
): FastifyReply {
  const etag = `W/"${createHash('sha256').update(text).digest('base64url')}"`;
  reply.headers({ etag, 'cache-control': 'no-cache', 'access-control-allow-origin': '*' });
  if (request.headers['if-none-match'] === etag) return reply.status(304).send();
  return reply.type(`${type}; charset=utf-8`).send(text);
}
