import { message, t } from '../../../domain/language/translate';
import type { SetupStep } from '../../../domain/town/setup-steps';
import { languageOf, timeZoneOf } from '../../../domain/town/town';
import { BOUNDARY_ID } from '../../../domain/zones/zone';
import { languageName } from '../../alerts/settings/language-names';
import { timeZoneName } from '../../town/time-zone-choices';
import type { Setup } from '../use-setup';

export const CHECKLIST_PATH = '/staff/town';

export function stepPath(step: SetupStep | undefined): string {
  return step ? `${CHECKLIST_PATH}/${step}` : CHECKLIST_PATH;
}

/** `lack` says what leaving the step out means. */
export const STEP_WORDING: Record<SetupStep, { title: string; lack: string }> = {
  name: { title: message('Name'), lack: message('Residents see only “Hereabouts”') },
  logo: { title: message('Logo'), lack: message('Screens and alerts show no logo') },
  colour: { title: message('Colour'), lack: message('The app has its own teal') },
  language: { title: message('Language'), lack: message('New alerts start in English') },
  'time-zone': {
    title: message('Time zone'),
    lack: message('Check that the town’s clocks are right'),
  },
  'emergency-number': {
    title: message('Emergency number'),
    lack: message('The app offers no number to call'),
  },
  boundary: {
    title: message('Boundary'),
    lack: message('A report outside every zone waits for an admin'),
  },
  streets: {
    title: message('Streets'),
    lack: message('There is no map without a signal, and no address search'),
  },
  zones: { title: message('Zones'), lack: message('Cases cannot be told apart by district') },
  organisations: { title: message('Organisations'), lack: message('Say who handles cases') },
  routing: { title: message('Routing'), lack: message('Check who gets which reports') },
  categories: { title: message('Categories'), lack: message('Check what residents can report') },
  modules: {
    title: message('Modules'),
    lack: message('Choose whether to have alerts and volunteering'),
  },
  email: {
    title: message('Test email'),
    lack: message('Without email, nobody gets a code to sign in'),
  },
};

/** What came of a step that is done. */
export function describeOutcome(step: SetupStep, setup: Setup): string {
  const { town, zones, organisations, routes, categories } = setup;
  const soFar = ({ length: count }: readonly unknown[]): string =>
    t('{count, plural, =0 {None} other {# so far}}', { count });

  const outcomes: Record<SetupStep, string> = {
    name: town.name,
    logo: town.logo ? t('On every screen') : t('None'),
    colour: town.palette ? t('The town’s own') : t('The app’s own teal'),
    language: languageName(languageOf(town)),
    'time-zone': timeZoneName(timeZoneOf(town)),
    'emergency-number': town.emergencyNumber ?? '',
    boundary: t('On the map'),
    streets: t('On the map'),
    zones: soFar(zones.filter(({ id }) => id !== BOUNDARY_ID)),
    organisations: soFar(organisations),
    routing: soFar(routes),
    categories: soFar(categories),
    modules: t('{count, plural, =0 {All are on} one {# is off} other {# are off}}', {
      count: town.modulesOff?.length ?? 0,
    }),
    email: t('The mail server took it'),
  };
  return outcomes[step];
}
