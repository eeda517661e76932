import { randomUUID } from 'node:crypto';
import { MINUTE_MS } from '../../../../src/domain/actions/clock';
import { entryId } from '../../../../src/domain/actions/derived-id';
import { roughly } from '../../../../src/domain/volunteers/callouts/roughly';
import { sendCallout } from '../../../../src/domain/volunteers/callouts/sender-actions';
import { answerCallout } from '../../../../src/domain/volunteers/callouts/volunteer-actions';
import { sandbags } from '../../../../src/domain/volunteers/templates/weather-templates';
import type { Services } from '../../../modules/services';
import { CHARITY_ID, COORDINATOR, TOWNSFOLK } from '../cast';
import { inTurn } from '../dice';
import { bend, positionOf } from '../map/ground';
import { DISTRICTS } from '../map/plan';
import { presentActor } from '../present-actor';

/** Sandbags for two, a short walk from where a visitor starts. One place is taken at once. */
export async function sendDemoCallout(services: Services): Promise<void> {
  const { actions, now } = services;
  const sender = await presentActor(services, COORDINATOR);
  const { title, summary, topicId, briefing, tasks, durationMinutes } = sandbags();
  const position = positionOf(bend([-180, 50]));
  const id = randomUUID();

  await actions.perform(
    sender,
    sendCallout,
    {
      organisationId: CHARITY_ID,
      title,
      summary,
      topicId,
      skillIds: [],
      equipmentIds: [],
      fitness: 'moderate',
      neededCount: 2,
      standbyCount: 1,
      durationMinutes,
      area: { shape: [], circles: [{ centre: roughly(position), radiusMeters: 1_000 }] },
      placeName: DISTRICTS.oldTown.name,
      startsAt: now() + 20 * MINUTE_MS,
      orders: {
        address: 'The ferryman’s cottage, North Quay',
        position,
        directions: `Come through the yard, and ask for ${COORDINATOR.name}.`,
        phone: '01632 960 214',
        briefing,
        tasks,
      },
    },
    { id },
  );

  const calloutId = entryId(sender.id, id);
  await actions.perform(await presentActor(services, inTurn(TOWNSFOLK, 0)), answerCallout, {
    calloutId,
    accepts: true,
  });
}
