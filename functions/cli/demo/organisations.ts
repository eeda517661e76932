/** A neighbour that shares a community with the demo town, and an application that waits. */
import sharp from 'sharp';
import { SYSTEM } from '../../../src/domain/accounts/roles';
import type { Action } from '../../../src/domain/actions/action';
import type { ActionKind, PayloadOf } from '../../../src/domain/actions/action-kind';
import { DAY_MS, HOUR_MS } from '../../../src/domain/actions/clock';
import { derivedId, entryId } from '../../../src/domain/actions/derived-id';
import { createReport } from '../../../src/domain/cases/report-actions';
import { changeStatus } from '../../../src/domain/cases/work-actions';
import { APPLICATIONS } from '../../../src/domain/organisations/application';
import { OWN_TOWN } from '../../../src/domain/organisations/community';
import {
  saveCommunity,
  setCategoryOwner,
} from '../../../src/domain/organisations/community-actions';
import { DEFAULT_CATEGORIES } from '../../../src/domain/reports/default-categories';
import { saveCategory } from '../../../src/domain/town/category-actions';
import { importZones, saveOrganisation } from '../../../src/domain/town/town-actions';
import { fileApplication } from '../../modules/organisations/file-application';
import { documentFrom } from '../../modules/organisations/papers';
import type { Services } from '../../modules/services';
import { ownAction } from '../../modules/timed-work';
import { whenSettled } from '../../workers/settled';
import { ADMIN, TOWNSFOLK } from './cast';
import { inTurn } from './dice';
import { bend, positionOf } from './map/ground';
import { shapeOf } from './map/town-map';
import { WORDING } from './wording';

const NEIGHBOUR = { id: 'upper-wendle', name: 'Upper Wendle', kind: 'municipality' } as const;
const COMMUNITY = {
  id: 'wendle-valley',
  name: 'Wendle Valley',
  memberIds: [OWN_TOWN, NEIGHBOUR.id],
};
const RIVERBANK = {
  id: 'riverbank',
  name: 'Riverbank',
  hint: 'A fallen bank or a blocked towpath',
  order: 19,
};
const CASE_COUNT = 24;

const PARTICULARS = {
  name: 'Towpath Trust',
  kind: 'charity',
  purpose: 'We clear litter along the river twice a month, and would like to find volunteers here.',
} as const;

export async function seedDemoOrganisations(services: Services): Promise<void> {
  const key = { id: 'demo-application', applicantId: inTurn(TOWNSFOLK, 2).actor.id };
  if (await services.read((records) => records.get(APPLICATIONS, key.id))) return;

  await formCommunity(services);
  const progress = await (
    await services.store.open('records')
  ).readState<{ startedAt: number }>('demo');
  const courses = neighboursCases(progress?.startedAt ?? services.now());
  for (const step of [0, 1]) {
    await services.actions.append(courses.flatMap((course) => course[step] ?? []));
    await whenSettled(services);
  }

  const document = await documentFrom(await drawCertificate());
  await fileApplication(services, key, PARTICULARS, document, { id: key.id });
}

async function formCommunity({ actions }: Services): Promise<void> {
  const once = <Kind extends ActionKind>(kind: Kind, payload: PayloadOf<Kind>) =>
    actions.perform(SYSTEM, kind, payload, { id: derivedId('demo-community', kind.name) });
  const zones = [{ name: NEIGHBOUR.name, shape: shapeOf([-1_700, -400, -1_000, 400]) }];

  await once(saveOrganisation, NEIGHBOUR);
  await once(importZones, { zones, organisationId: NEIGHBOUR.id });
  await once(saveCommunity, COMMUNITY);
  const base = DEFAULT_CATEGORIES.find(({ id }) => id === 'greenery');
  if (!base) return;
  await once(saveCategory, { ...base, ...RIVERBANK });
  const owner = { kind: 'community', id: COMMUNITY.id } as const;
  await once(setCategoryOwner, { categoryId: RIVERBANK.id, owner });
}

/** One every twelve days. The latest three are still open. */
function neighboursCases(today: number): Action[][] {
  return Array.from({ length: CASE_COUNT }, (_, turn) => {
    const id = `demo-neighbour-${turn}`;
    const author = inTurn(TOWNSFOLK, turn).actor;
    const at = today - (2 + 12 * turn) * DAY_MS;
    const position = positionOf(bend([-1_600 + 90 * (turn % 6), 60 + 70 * Math.floor(turn / 6)]));
    const description = inTurn(WORDING.rubbish.reports, turn);
    const report = ownAction(
      id,
      createReport,
      { categoryId: 'rubbish', position, description },
      at,
    );
    if (turn < 3) return [{ ...report, author }];

    const caseId = entryId(author.id, id);
    const done = { caseId, status: 'CLOSED', note: WORDING.rubbish.done } as const;
    const closing = ownAction(`${id}-done`, changeStatus, done, at + (12 + 3 * turn) * HOUR_MS);
    return [
      { ...report, author },
      { ...closing, author: ADMIN.actor },
    ];
  });
}

function drawCertificate(): Promise<Buffer> {
  const lines = [0, 1, 2, 3, 4].map((row) => `M90 ${330 + 45 * row}h420`).join('');
  const page = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="850" text-anchor="middle" font-family="serif">
    <rect width="600" height="850" fill="#fdfbf4"/>
    <rect x="30" y="30" width="540" height="790" fill="none" stroke="#27524a" stroke-width="4"/>
    <text x="300" y="150" font-size="32">Certificate of registration</text>
    <text x="300" y="240" font-size="44">${PARTICULARS.name}</text>
    <path d="${lines}" stroke="#c9c4b5" stroke-width="10"/>
    <circle cx="440" cy="680" r="60" fill="#27524a"/>
  </svg>`;
  return sharp(Buffer.from(page)).png().toBuffer();
}
