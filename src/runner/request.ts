import type { Handover } from '../device/native/handover';
import type { RunnerApi } from './runner-api';

/** iOS allows a background task about 30 seconds in all. */
const PATIENCE_MS = 8_000;

/** Resolves with `null` unless the server answered, and agreed. */
export async function request<T>(
  api: RunnerApi,
  { server }: Handover,
  path: string,
  { token, body }: { token?: string; body?: unknown } = {},
): Promise<T | null> {
  const headers: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
  const options = body
    ? {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json' },
        body: JSON.stringify(body),
      }
    : { method: 'GET', headers };

  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<null>((resolve) => {
    timer = setTimeout(() => resolve(null), PATIENCE_MS);
  });
  try {
    const response = await Promise.race([api.fetch(server + path, options), silence]);
    return response?.ok ? (JSON.parse(await response.text()) as T) : null;
  } catch {
    return null;
  } finally {
    clearTimeout(timer);
  }
}
