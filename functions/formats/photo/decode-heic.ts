import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';

export interface RgbaPixels {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

// The decoder is WebAssembly that runs for seconds without yielding, never gives memory back and
// prints its complaints. A thread that ends with the picture contains all three.
const DECODER = `
  import('node:worker_threads').then(async ({ parentPort, workerData }) => {
    const { createRequire } = await import('node:module');
    const decode = createRequire(workerData.library)(workerData.library);
    const pixels = await decode({ buffer: workerData.bytes });
    parentPort.postMessage(pixels, [pixels.data.buffer]);
  });
`;

/** Gives the picture upright. Pictures take turns, because each holds hundreds of megabytes. */
export const decodeHeic = oneAtATime(async (bytes: Uint8Array): Promise<RgbaPixels> => {
  const library = createRequire(import.meta.url).resolve('heic-decode');
  const worker = new Worker(DECODER, {
    eval: true,
    execArgv: [],
    workerData: { library, bytes },
    stdout: true,
    stderr: true,
  });
  try {
    const [pixels] = await once(worker, 'message', { signal: AbortSignal.timeout(120_000) });
    return pixels as RgbaPixels;
  } finally {
    await worker.terminate();
  }
});

function oneAtATime<In, Out>(work: (input: In) => Promise<Out>): (input: In) => Promise<Out> {
  let previous: Promise<unknown> = Promise.resolve();
  return (input) => {
    const result = previous.then(() => work(input));
    previous = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  };
}
