/** The devices, as bare sockets, so that reading costs as little as it can beside the sending. */
import { connect, type Socket } from 'node:net';
import { clockMs, serve } from './child';

const CONNECTING_AT_ONCE = 200;
const PATIENCE_MS = 60_000;

export interface Arrival {
  lastAt: number;
  /** The event, as the last device read it. */
  event: string;
}

function openDevices() {
  const buffer = Buffer.alloc(256 * 1024);
  const sockets: Socket[] = [];
  let onEvent: (socket: Socket, event: string) => void = () => undefined;
  let arrival: Promise<Arrival> | undefined;

  function listen(url: URL): Promise<void> {
    return new Promise((resolve, reject) => {
      let unfinished = '';

      function callback(length: number): boolean {
        const events = (unfinished + buffer.toString('latin1', 0, length)).split('\n\n');
        unfinished = events.pop() ?? '';
        for (const event of events) {
          if (event.includes('event: hello')) resolve();
          else onEvent(socket, event);
        }
        return true;
      }

      const socket = connect({ host: url.hostname, port: +url.port, onread: { buffer, callback } });
      socket.on('error', (error) => reject(new Error(`${error.message}. See \`ulimit -n\`.`)));
      socket.on('close', () => reject(new Error(`A stream was refused: ${unfinished}`)));
      socket.write(`GET ${url.pathname} HTTP/1.1\r\nhost: ${url.host}\r\n\r\n`);
      sockets.push(socket);
    });
  }

  return {
    async connect(url: string, count: number) {
      while (sockets.length < count) {
        const length = Math.min(CONNECTING_AT_ONCE, count - sockets.length);
        await Promise.all(Array.from({ length }, () => listen(new URL(url))));
      }
    },

    /** From now on, waits for every device to hold a whole urgent event with this text. */
    async expect(text: string) {
      const waiting = new Set(sockets);
      arrival = new Promise((resolve, reject) => {
        const giveUp = () => reject(new Error(`${waiting.size} devices never got the alert.`));
        const timer = setTimeout(giveUp, PATIENCE_MS);
        onEvent = (socket, event) => {
          const start = event.indexOf('event: urgent');
          if (start === -1 || !event.includes(text)) return;
          if (!waiting.delete(socket) || waiting.size > 0) return;
          resolve({ lastAt: clockMs(), event: `${event.slice(start)}\n\n` });
          clearTimeout(timer);
        };
      });
    },

    arrival: () => arrival ?? Promise.reject(new Error('Nothing is expected.')),
  };
}

export type DeviceCalls = ReturnType<typeof openDevices>;

await serve(openDevices());
process.exit();
