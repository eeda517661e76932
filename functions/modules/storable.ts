import { ACTION_LIMITS } from '../../src/domain/actions/action';
import { Refused } from '../../src/domain/refusals/refusal';
import { tooLarge } from './too-large';

/**
 * A copy of parsed JSON that every store takes, or a refusal. Half a surrogate pair, as a phone
 * leaves when it cuts text short inside an emoji, would make CouchDB refuse the whole batch.
 */
export function storable(value: unknown, maxBytes: number): unknown {
  const copy = wellFormed(value, 0);
  if (Buffer.byteLength(JSON.stringify(copy ?? null)) > maxBytes) {
    throw tooLarge(maxBytes);
  }
  return copy;
}

function wellFormed(value: unknown, depth: number): unknown {
  if (typeof value === 'string') return wellFormedText(value);
  if (typeof value !== 'object' || value === null) return value;
  if (depth >= ACTION_LIMITS.nesting)
    throw new Refused('too_deep', { limit: ACTION_LIMITS.nesting });

  if (Array.isArray(value)) return value.map((item) => wellFormed(item, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [wellFormedText(key), wellFormed(item, depth + 1)]),
  );
}

function wellFormedText(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\uFFFD');
}
