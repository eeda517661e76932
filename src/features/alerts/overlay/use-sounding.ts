import { useEffect, useRef } from 'react';
import type { Raised } from '../../../device/alerts/alert-watch';
import { useAlarm } from '../use-alarm';

/** Twenty seconds: enough to find a phone in a bag, and then the crowd can hear its stewards. */
const ROUNDS = 5;

/** Sounds each piece of news once, until it is acknowledged or withdrawn. */
export function useSounding(alarms: readonly Raised[]): void {
  const alarm = useAlarm();
  const sounded = useRef(new Set<string>());
  const causes = useRef<string[]>([]);

  useEffect(() => {
    const keys = alarms.flatMap(({ key, isSounding }) => (isSounding ? key : []));
    const fresh = keys.filter((key) => !sounded.current.has(key));

    if (fresh.length > 0) {
      for (const key of fresh) sounded.current.add(key);
      causes.current = keys;
      alarm.sound(ROUNDS);
    } else if (causes.current.length > 0 && !causes.current.some((key) => keys.includes(key))) {
      causes.current = [];
      alarm.silence();
    }
  }, [alarm, alarms]);
}
