/** Builds the demo town by real actions. Their ids are fixed, so a start cut short just goes on. */
import { SYSTEM } from '../../../src/domain/accounts/roles';
import type { Action } from '../../../src/domain/actions/action';
import { derivedId } from '../../../src/domain/actions/derived-id';
import { saveAuthority } from '../../../src/domain/alerts/settings-actions';
import { createAddressBook } from '../../../src/domain/streets/addresses';
import { setRole } from '../../../src/domain/people/role-actions';
import {
  importZones,
  nameTown,
  saveOrganisation,
  setRoute,
} from '../../../src/domain/town/town-actions';
import { destinationOf } from '../../../src/domain/zones/routing';
import { createAccount } from '../../modules/accounts/accounts';
import { storeBasemap } from '../../modules/media/basemap-store';
import type { ActionLog, Services } from '../../modules/services';
import { whenSettled } from '../../workers/settled';
import { openAlbum, type Album } from './album';
import { seedDemoAlerts } from './alerts';
import { DEMO_ORGANISATIONS, DEMO_ROUTES, EVERYONE, STAFF } from './cast';
import { playHistory, type Stage } from './history';
import { seedLimitedMember } from './limited-member';
import { seedDemoLooks } from './looks';
import { buildHouses } from './map/houses';
import { TOWN_NAME } from './map/plan';
import { spotFinder } from './map/spots';
import { drawBasemap, drawZones } from './map/town-map';
import { furnishOffice } from './office';
import { seedDemoOrganisations } from './organisations';
import { drawCrest } from './pictures/crest';
import { actionAt, type Scene } from './steps';
import { STORIES } from './stories';
import { publishDemoTerms } from './terms';
import { seedDemoVolunteers } from './volunteers/season';

interface Progress {
  v: 1;
  startedAt: number;
  isDone: boolean;
}

export async function seedDemoTown(services: Services): Promise<void> {
  await buildTown(services);
  await seedLimitedMember(services);
  await seedDemoAlerts(services);
  await seedDemoVolunteers(services);
  await seedDemoOrganisations(services);
  await seedDemoLooks(services);
}

async function buildTown(services: Services): Promise<void> {
  const records = await services.store.open('records');
  const { startedAt = services.now(), isDone } = (await records.readState<Progress>('demo')) ?? {};
  if (isDone) return;
  const note = (progress: Progress) => records.writeState('demo', progress, { flush: true });
  await note({ v: 1, startedAt, isDone: false });

  const houses = buildHouses();
  const basemap = drawBasemap(houses);
  await Promise.all([
    storeBasemap(services, basemap),
    organise(services),
    ...EVERYONE.map(({ actor, name, email }) =>
      createAccount(services, { id: actor.id, name, email }),
    ),
  ]);
  const addressBook = createAddressBook(basemap);
  const stage = { houses, addressBook, album: openAlbum(services), today: startedAt };
  await playHistory(services, stage);
  await play(services, await placeStories(services, stage), stage.album);
  await furnishOffice(services);
  await publishDemoTerms(services);

  await note({ v: 1, startedAt, isDone: true });
}

async function organise({ actions }: Services): Promise<void> {
  const once: ActionLog['perform'] = (author, kind, payload) =>
    actions.perform(author, kind, payload, {
      id: derivedId('demo', kind.name, JSON.stringify(payload)),
    });

  const authority = {
    name: TOWN_NAME,
    webUrl: 'https://example.org/',
    logo: await drawCrest(),
    languages: ['en'],
  };

  await Promise.all([
    once(SYSTEM, nameTown, { name: TOWN_NAME }),
    once(SYSTEM, saveAuthority, authority),
    once(SYSTEM, importZones, { zones: drawZones() }),
    ...DEMO_ORGANISATIONS.map((organisation) => once(SYSTEM, saveOrganisation, organisation)),
  ]);
  await Promise.all([
    ...DEMO_ROUTES.map((route) => once(SYSTEM, setRoute, route)),
    ...STAFF.map(({ actor: { id, ...post } }) => once(SYSTEM, setRole, { accountId: id, ...post })),
  ]);
}

function placeStories(services: Services, { houses, addressBook, today }: Stage): Promise<Scene[]> {
  const findSpot = spotFinder(houses);
  const placed = STORIES.map((story, number) => {
    const position = findSpot(story.where);
    const earlier = STORIES.slice(0, number).filter(
      ({ categoryId }) => categoryId === story.categoryId,
    );
    return {
      ...story,
      number,
      today,
      position,
      turn: earlier.length,
      address: addressBook.addressAt(position) ?? '',
    };
  });

  return services.read((records) =>
    placed.map((scene) => {
      const { organisationId } = destinationOf(records, scene.position, scene.categoryId);
      return { ...scene, organisationId };
    }),
  );
}

/** In rounds of one step from each story, since an action can only follow one by the same person. */
async function play(services: Services, scenes: Scene[], album: Album): Promise<void> {
  const roundCount = Math.max(...scenes.map(({ steps }) => steps.length));

  for (let index = 0; index < roundCount; index++) {
    const unfinished = scenes.filter(({ steps }) => index < steps.length);
    const round = await Promise.all(unfinished.map((scene) => actionAt(scene, index, album)));
    await services.actions.append(round.sort(byArrival));
    await whenSettled(services);
  }
}

function byArrival(a: Action, b: Action): number {
  return a.arrivedAt - b.arrivedAt;
}
