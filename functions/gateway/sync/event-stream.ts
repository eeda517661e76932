/** One device's stream of server-sent events. An event is encoded once, for all who get it. */
import type { OutgoingHttpHeaders } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyReply } from 'fastify';
import type { Actor } from '../../../src/domain/accounts/roles';

/** A device that has this much unread, urgent events aside, will catch up when it reconnects. */
const MAX_UNREAD_BYTES = 64 * 1024;
/** A device that has this much unread gets no more urgent events, only their nudges. */
const MAX_UNREAD_URGENT_BYTES = 1024 * 1024;

export interface EventStream {
  socket: Socket;
  /** Who listens, as of when they connected. `null` for a guest. */
  reader: { actor: Actor; token: string } | null;
  /** Of urgent events, since the device last had nothing unread. */
  urgentBytes: number;
}

/** The body runs until the connection closes, so it needs no framing and goes straight out. */
export function openStream(
  reply: FastifyReply,
  reader: EventStream['reader'],
): EventStream | undefined {
  const response = reply.hijack().raw;
  const { socket } = response;
  if (!socket || socket.destroyed) return void response.destroy();

  response.removeHeader('transfer-encoding');
  response.writeHead(200, {
    ...(reply.getHeaders() as OutgoingHttpHeaders),
    'content-type': 'text/event-stream',
    'cache-control': 'no-store',
    'x-accel-buffering': 'no',
    connection: 'close',
  });
  response.flushHeaders();
  return { socket, reader, urgentBytes: 0 };
}

export function encodeEvent(name: string, data: object): Buffer {
  return Buffer.from(`event: ${name}\ndata: ${JSON.stringify(data)}\n\n`);
}

export function writeEvent(stream: EventStream, bytes: Buffer): void {
  if (unreadBytes(stream) > MAX_UNREAD_BYTES + stream.urgentBytes) stream.socket.destroy();
  else if (stream.socket.writable) stream.socket.write(bytes);
}

export function writeUrgentEvent(stream: EventStream, bytes: Buffer): void {
  if (unreadBytes(stream) > MAX_UNREAD_URGENT_BYTES || !stream.socket.writable) return;
  stream.urgentBytes += bytes.length;
  stream.socket.write(bytes);
}

function unreadBytes(stream: EventStream): number {
  const { writableLength } = stream.socket;
  if (writableLength === 0) stream.urgentBytes = 0;
  return writableLength;
}
