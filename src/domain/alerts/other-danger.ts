import { t } from '../language/translate';
import { EVENT_LABELS } from './vocabulary';
import type { OtherDanger, Warning } from './warning';

/** The first real alert in force that may concern the person. Give the nearest and worst first. */
export function otherDangerAmong(warnings: readonly Warning[]): OtherDanger | undefined {
  return warnings.flatMap(({ alert, where, timing, isLocated }): OtherDanger | [] => {
    const isDanger = alert.phase !== 'over' && !alert.isExercise && timing !== 'upcoming';
    if (!isDanger || where === 'elsewhere') return [];
    return { alertId: alert.id, event: alert.event, where: isLocated ? where : 'unknown' };
  })[0];
}

export function describeOtherDanger({ event, where }: OtherDanger): string {
  const values = { event: t(EVENT_LABELS[event]) };
  return {
    here: t('Another alert still applies here: {event}', values),
    place: t('Another alert still applies at a saved place: {event}', values),
    unknown: t('Another alert may still apply here: {event}', values),
  }[where];
}
