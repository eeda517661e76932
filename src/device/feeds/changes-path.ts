const PAGE_SIZE = 2_000;

export function changesPath(feed: string, since = '0'): string {
  const query = `include_docs=true&since=${encodeURIComponent(since)}&limit=${PAGE_SIZE}`;
  return `/sync/${feed}/_changes?${query}`;
}
