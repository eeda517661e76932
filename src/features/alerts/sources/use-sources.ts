import { useEffect, useEffectEvent } from 'react';
import type { SourcesReply } from '../../../domain/alerts/incoming/sources';
import { useRequest, type Request } from '../../admin/use-request';

const REFRESH_MS = 5_000;

/** A source's last check is in no feed, so this asks again while it is shown. */
export function useSources(): Request<SourcesReply> {
  const request = useRequest<SourcesReply>('/api/cap/sources');
  const refresh = useEffectEvent(() => document.hidden || request.reload());

  useEffect(() => {
    const timer = setInterval(() => refresh(), REFRESH_MS);
    return () => clearInterval(timer);
  }, []);

  return request;
}
