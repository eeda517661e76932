import type { Role } from '../../domain/accounts/roles';
import { isSevere, severityOf, type Alert } from '../../domain/alerts/alert';
import { triggersOf } from '../../domain/alerts/bearings';
import { message } from '../../domain/language/translate';
import { indexTriggers, marginMeters } from '../../domain/triggers/trigger-index';
import type { Location } from '../device';

const PURPOSE = message('Checking whether you are in the area of an alert');

/** Gives a function to call with the alerts in force. Location runs only while there are some. */
export function locateFor(
  location: Location,
): (alerts: readonly Alert[], role: Role | null) => void {
  let watched = '';
  let stop: (() => void) | undefined;

  return (alerts, role) => {
    const triggers = triggersOf(alerts, role);
    const isEmergency = alerts.some(
      (alert) => !alert.isExercise && alert.parts.some((part) => isSevere(severityOf(alert, part))),
    );
    const wanted = JSON.stringify([isEmergency, triggers.map(({ id, version }) => [id, version])]);
    if (wanted === watched) return;

    const stopEarlier = stop;
    const index = indexTriggers(triggers);
    watched = wanted;
    stop =
      triggers.length === 0
        ? undefined
        : location.need({
            purpose: PURPOSE,
            isEmergency,
            inBackground: isEmergency,
            marginMeters: (fix) => marginMeters(index, fix),
          });
    stopEarlier?.();
  };
}
