import { serverUrl } from '../../device/browser/server-url';

export interface DrawnSubject {
  categoryId: string;
  state: 'before' | 'after';
}

const ANYTHING: DrawnSubject = { categoryId: 'other', state: 'before' };
const PATIENCE_MS = 4_000;

/** The demo's stand-in for a camera: the server's drawing, or without a signal a plainer one. */
export async function drawnPhoto({ categoryId, state } = ANYTHING): Promise<Blob> {
  const seed = Math.floor(Math.random() * 1_000_000);
  const query = new URLSearchParams({ category: categoryId, state, seed: String(seed) });
  const reply = await fetch(serverUrl(`/api/demo/photo?${query}`), {
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).catch(() => null);
  return reply?.ok ? reply.blob() : drawStreet(state, seed);
}

function drawStreet(state: DrawnSubject['state'], seed: number): Promise<Blob> {
  const canvas = new OffscreenCanvas(960, 720);
  const pen = canvas.getContext('2d');
  const paint = (colour: string, path: string): void => {
    if (!pen) return;
    pen.fillStyle = colour;
    pen.fill(new Path2D(path));
  };

  paint('#cfe6f2', 'M0 0H960V720H0Z');
  paint('#93b884', 'M0 220H960V720H0Z');
  paint('#c9c6bd', 'M370 220H590L1120 720H-160Z');
  paint('#62676c', 'M400 220H560L960 720H0Z');
  paint('#eeeadb', 'M478 230h4l3 60h-10ZM474 330h12l4 90h-20Z');

  const [x, y] = [250 + (seed % 200), 520 + (seed % 61)];
  if (state === 'after') paint('#41464b', `M${x} ${y - 45}h250l30 130h-310Z`);
  else paint('#26282b', `M${x} ${y}l60-40 90 8 80-10 45 50-50 55-110 15-95-25Z`);
  return canvas.convertToBlob({ type: 'image/jpeg' });
}
