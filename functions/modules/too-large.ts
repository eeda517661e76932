import { Refused } from '../../src/domain/refusals/refusal';

/** Names the limit in the unit that it was set in, decimal or binary. */
export function tooLarge(maxBytes: number): Refused {
  const kilo = maxBytes % 1_000 === 0 ? 1_000 : 1_024;
  const kilobytes = Math.floor(maxBytes / kilo);
  const limit = kilobytes % kilo === 0 ? `${kilobytes / kilo} MB` : `${kilobytes} KB`;
  return new Refused('too_large', { limit: kilobytes === 0 ? `${maxBytes} bytes` : limit });
}
