/** The demo's alerts: one that is over, a mild one that stands, and a fire for whoever asks. */
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../src/domain/actions/clock';
import { derivedId, entryId } from '../../../src/domain/actions/derived-id';
import type { AlertContent, AlertText, PartContent } from '../../../src/domain/alerts/alert';
import { sendAlert, sendAllClear, updateAlert } from '../../../src/domain/alerts/alert-actions';
import { INCIDENTS } from '../../../src/domain/alerts/incident';
import type { Area } from '../../../src/domain/geo/area';
import { buildArea } from '../../../src/domain/geo/build-area';
import type { Services } from '../../modules/services';
import { OPERATOR } from './cast';
import { postOutsideAlert } from './outside-alert';
import { presentActor } from './present-actor';
import { laidOut, positionOf, ringOf, type Box } from './map/ground';
import { PARKS } from './map/plan';

const RIVERSIDE: Box = [-720, -75, 740, 75];
const MARKET: Record<'north' | 'south' | 'whole' | 'church', Box> = {
  north: [-130, 220, 280, 400],
  south: [-130, 90, 280, 220],
  whole: [-130, 90, 280, 400],
  church: PARKS.churchyard.box,
};

const CERTAIN = { certainty: 'observed', isExercise: false, webUrl: null } as const;

/** At every start, since the demo's data outlasts any alert. */
export async function seedDemoAlerts(services: Services): Promise<void> {
  const incidents = await services.read((records) => records.list(INCIDENTS));
  if (incidents.length === 0) await playGasLeak(services);
  if (incidents.some(({ alert }) => alert.expiresAt > services.now())) return;

  const now = services.now();
  await postOutsideAlert(services);
  await services.actions.perform(await presentActor(services, OPERATOR), sendAlert, {
    ...CERTAIN,
    event: 'flood',
    phase: 'detected',
    severity: 'moderate',
    urgency: 'expected',
    certainty: 'likely',
    startsAt: now,
    expiresAt: now + 3 * DAY_MS,
    parts: [
      part('quays', 'Both banks of the Wendle', areaOf(RIVERSIDE), 'keep-away', {
        headline: 'The River Wendle is rising',
        instruction: 'Keep away from the quays, and move your car',
        details: 'North Quay and Tanners Wharf may flood at high water. The bridges stay open.',
      }),
    ],
  });
}

/** Two exits, a churchyard that is safe, and a word for the responders. A visitor starts inside. */
export async function raiseDemoAlarm(services: Services): Promise<void> {
  const { actions, now } = services;
  const headline = 'Fire in the Market Hall';
  const details = 'Thick smoke is drifting over the Old Town. Do not go back for belongings.';
  const [north, south] = [areaOf(MARKET.north, MARKET.church), areaOf(MARKET.south)];

  await actions.perform(await presentActor(services, OPERATOR), sendAlert, {
    ...CERTAIN,
    event: 'fire',
    phase: 'being-fought',
    severity: 'severe',
    urgency: 'immediate',
    startsAt: now(),
    expiresAt: now() + 10 * MINUTE_MS,
    parts: [
      part('north', 'Market Row and Abbey Road', north, 'go-to-gate', {
        headline,
        details,
        instruction: 'Leave by the north gate',
      }),
      part('south', 'The High Street', south, 'walk-calmly', {
        headline,
        details,
        instruction: 'Keep calm, and walk south over the bridge',
      }),
      {
        ...part('crews', 'Around the Market Hall', areaOf(MARKET.whole), 'report-for-duty', {
          headline,
          details: '',
          instruction: 'Report to the Town Hall, and close the High Street',
        }),
        audiences: ['responders'],
      },
    ],
  });
}

async function playGasLeak({ actions, now }: Services): Promise<void> {
  const startsAt = now() - 6 * DAY_MS;
  const actionId = derivedId('demo', 'gas leak');
  const id = entryId(OPERATOR.actor.id, actionId);
  const headline = 'Gas leak beside Abbey Gardens';
  const gardens = part('gardens', PARKS.abbey.name, areaOf(PARKS.abbey.box), 'evacuate', {
    headline,
    instruction: 'Leave the gardens by the east gate. Do not smoke.',
    details: '',
  });
  const content: AlertContent = {
    ...CERTAIN,
    event: 'gas-leak',
    phase: 'detected',
    severity: 'severe',
    urgency: 'immediate',
    startsAt,
    expiresAt: startsAt + 6 * HOUR_MS,
    parts: [gardens],
  };
  const allClear = { headline, instruction: 'All clear. The gardens are open.', details: '' };

  await actions.perform(OPERATOR.actor, sendAlert, content, { id: actionId, arrivedAt: startsAt });
  await actions.perform(
    OPERATOR.actor,
    updateAlert,
    { id, seenVersion: 1, content: { ...content, phase: 'under-control' } },
    { arrivedAt: startsAt + 40 * MINUTE_MS },
  );
  await actions.perform(
    OPERATOR.actor,
    sendAllClear,
    { id, seenVersion: 2, texts: [{ language: 'en', ...allClear }] },
    { arrivedAt: startsAt + 2 * HOUR_MS },
  );
}

function part(
  id: string,
  areaName: string,
  area: Area,
  sign: PartContent['sign'],
  text: Omit<AlertText, 'language'>,
): PartContent {
  return { id, audiences: ['public'], areaName, area, sign, texts: [{ language: 'en', ...text }] };
}

function areaOf(box: Box, ...excluded: Box[]): Area {
  const ring = (each: Box) => laidOut(ringOf(each), 60).map(positionOf);
  return buildArea({ polygons: [[ring(box)]], circles: [], exclusions: excluded.map(ring) });
}
