import { once } from 'node:events';
import { pino } from 'pino';
import { offerFirstAdminLink } from '../gateway/accounts/first-admin';
import { readEnvironment, type Environment } from './environment';
import { openTown, type RunningTown } from './open-town';
import { leaveNote, removeNote } from './server-note';

/** Serves a town until the process is told to stop. */
export async function start(flags: { demo?: boolean }): Promise<void> {
  const env = readEnvironment(process.env);
  const log = pino({ level: env.LOG_LEVEL, base: null }, process.stdout);
  const town = await openTown(env, { log, mode: flags.demo ? 'demo' : 'real' }).catch(
    (error: NodeJS.ErrnoException) => {
      throw explained(error, env);
    },
  );

  try {
    const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    await leaveNote(env.DATA_DIR, town);
    console.log((await greeting(town)).join('\n'));
    await stopped;
  } finally {
    await removeNote(env.DATA_DIR);
    await town.close();
  }
}

function explained(error: NodeJS.ErrnoException, { HOST, PORT }: Environment): Error {
  if (error.code === 'EADDRINUSE') return new Error(`Port ${PORT} is in use. Set PORT to another.`);
  const isAboutHost = error.syscall === 'listen' || error.syscall === 'getaddrinfo';
  return isAboutHost
    ? new Error(`Cannot listen on ${HOST}:${PORT} (${error.code}). Check HOST and PORT.`)
    : error;
}

async function greeting({ services }: RunningTown): Promise<string[]> {
  const { publicUrl, isDemo, smtp } = services.settings;
  const link = isDemo ? null : await offerFirstAdminLink(services);
  const { protocol, hostname } = new URL(publicUrl);
  const isSecure = protocol === 'https:' || ['127.0.0.1', 'localhost', '[::1]'].includes(hostname);

  return [
    `Hereabouts is serving ${isDemo ? 'the demo town' : 'your town'} at ${publicUrl}`,
    ...(smtp ? [] : ['SMTP_URL is not set, so sign-in codes go to this log instead of by email.']),
    ...(isSecure ? [] : ['Browsers allow location, the camera and offline use only over HTTPS.']),
    ...(link ? [`Open this one-time link to become the first admin: ${link}`] : []),
  ];
}
