import { DAY_MS, HOUR_MS } from '../../../domain/actions/clock';
import {
  evidenceFailures,
  STRICT,
  type EvidenceChecks,
} from '../../../domain/cases/evidence-policy';
import { t } from '../../../domain/language/translate';
import type { RefusalCode } from '../../../domain/refusals/catalogue';
import { formatAccuracy, formatDistance } from '../../../ui/wording';

export interface CheckLine {
  text: string;
  isPassed: boolean;
}

type Failed = (code: RefusalCode) => boolean;

const passed = (text: string): CheckLine => ({ text, isPassed: true });
const notPassed = (text: string): CheckLine => ({ text, isPassed: false });

/** For staff, who weigh a report. A refusal's own words tell its author how to mend it. */
export function describeChecks(checks: EvidenceChecks): CheckLine[] {
  const codes = evidenceFailures(checks).map(({ code }) => code);
  const failed: Failed = (code) => codes.includes(code);
  return [locationLine(checks, failed), photoLine(checks, failed), timeLine(checks, failed)];
}

/** Rounded up, so that a distance past the limit never reads as the limit itself. */
function distanceText(meters: number | null): string {
  return formatDistance(Math.ceil(meters ?? 0));
}

function locationLine(checks: EvidenceChecks, failed: Failed): CheckLine {
  if (failed('location_required')) return notPassed(t('The pin was placed without GPS.'));

  const values = {
    accuracy: formatAccuracy(checks.accuracyMeters ?? 0),
    distance: distanceText(checks.pinOffsetMeters),
    limit: distanceText(STRICT.meters),
  };
  if (failed('accuracy_too_low')) {
    return notPassed(t('GPS was accurate to only {accuracy}, against {limit}.', values));
  }
  if (failed('pin_too_far')) {
    return notPassed(t('The pin is {distance} from where the reporter stood.', values));
  }
  return passed(t('The reporter stood at the pin, by GPS accurate to {accuracy}.', values));
}

function photoLine(checks: EvidenceChecks, failed: Failed): CheckLine {
  if (failed('photo_required')) return notPassed(t('There is no photo.'));
  if (failed('exif_missing')) {
    return notPassed(t('The photo does not say when and where it was taken.'));
  }
  if (failed('photo_too_old')) {
    return notPassed(t('The photo was not taken within {days} days of the report.', STRICT));
  }
  if (failed('photo_too_far')) {
    const distance = distanceText(checks.photoOffsetMeters);
    return notPassed(t('The photo was taken {distance} away.', { distance }));
  }
  return checks.photoSource === 'shutter'
    ? passed(t('The photo was taken on the spot, with the camera in the app.'))
    : passed(t('The photo says that it was taken on the spot.'));
}

function timeLine({ delayMs, clockJumped }: EvidenceChecks, failed: Failed): CheckLine {
  if (clockJumped) return notPassed(t('The phone’s clock jumped, so the time is a guess.'));
  if (delayMs < HOUR_MS) return passed(t('It arrived within the hour.'));

  const text =
    delayMs < DAY_MS
      ? t('It arrived {count, plural, one {# hour} other {# hours}} after it was made.', {
          count: Math.floor(delayMs / HOUR_MS),
        })
      : t('It arrived over {count, plural, one {# day} other {# days}} after it was made.', {
          count: Math.floor(delayMs / DAY_MS),
        });
  return { text, isPassed: !failed('report_too_late') };
}
