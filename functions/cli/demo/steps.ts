/** Turns a step of a story into the action that its person would have sent. */
import { FORMAT_VERSION, type Action } from '../../../src/domain/actions/action';
import type { ActionKind, PayloadOf } from '../../../src/domain/actions/action-kind';
import { DAY_MS, HOUR_MS } from '../../../src/domain/actions/clock';
import { entryId } from '../../../src/domain/actions/derived-id';
import { disputeCase, voteOnCase } from '../../../src/domain/cases/feedback-actions';
import { mergeCases } from '../../../src/domain/cases/office-actions';
import { createReport } from '../../../src/domain/cases/report-actions';
import { assignCase, changeStatus, commentOnCase } from '../../../src/domain/cases/work-actions';
import { offsetBy, type Position } from '../../../src/domain/geo/position';
import type { CitedPhoto } from '../../../src/domain/photos/photo';
import type { Album } from './album';
import { ADMIN, STAFF, TOWNSFOLK, type Person } from './cast';
import { diceFor, inTurn } from './dice';
import type { PictureState } from './pictures/draw-picture';
import type { Story } from './stories';
import { REMARKS, WORDING } from './wording';

/** A story with its place in the town. */
export interface Scene extends Story {
  number: number;
  /** How many stories of its category come before it, which varies words and pictures. */
  turn: number;
  position: Position;
  address: string;
  organisationId: string | null;
  /** The moment that `daysAgo` counts back from. */
  today: number;
}

const PICTURES_PER_CATEGORY = 3;

export async function actionAt(scene: Scene, index: number, album: Album): Promise<Action> {
  const { categoryId, steps, turn } = scene;
  const { reporter, passerBy, office, worker } = peopleOf(scene, index);
  const at = timeOf(scene, index);
  const caseId = entryId(reporter.actor.id, actionId(scene, 0));
  const wording = WORDING[categoryId];

  function by<Kind extends ActionKind>(
    { actor }: Person,
    kind: Kind,
    payload: PayloadOf<Kind>,
  ): Action {
    const times = { createdAt: at, sentAt: at, arrivedAt: at };
    return {
      id: actionId(scene, index),
      kind: kind.name,
      v: FORMAT_VERSION,
      author: actor,
      payload,
      ...times,
    };
  }

  async function photosBy(
    { actor }: Person,
    state: PictureState,
    place = scene.position,
  ): Promise<CitedPhoto[]> {
    // The repair shows the same view as the first report, and later reports other views.
    const view = (turn + (state === 'before' ? index : 0)) % PICTURES_PER_CATEGORY;
    const photo = await album(actor.id, { categoryId, state, seed: String(view) });
    const takenAt = new Date(at).toISOString().slice(0, 19);
    return [{ ...photo, claims: { ...place, takenAt, offset: '+00:00', source: 'shutter' } }];
  }

  async function report(author: Person, metersOff: number, description: string): Promise<Action> {
    const position = offsetBy(scene.position, metersOff, 0);
    return by(author, createReport, {
      categoryId,
      position,
      description,
      address: scene.address,
      fix: { ...position, accuracyMeters: 3 + ((turn + index) % 3) },
      photos: await photosBy(author, 'before', position),
      isPrivate: scene.isPrivate === true || index >= PICTURES_PER_CATEGORY,
    });
  }

  const step = inTurn(steps, index);
  switch (step) {
    case 'report':
      return report(reporter, 0, inTurn(wording.reports, turn));
    case 'join':
      return report(passerBy, index, inTurn(REMARKS.joined, index - 1));
    case 'twin':
      return report(passerBy, 12, inTurn(wording.reports, turn + 1));
    case 'merge': {
      const twin = steps.indexOf('twin');
      const twinId = entryId(peopleOf(scene, twin).passerBy.actor.id, actionId(scene, twin));
      return by(office, mergeCases, { caseId: twinId, intoId: caseId });
    }
    case 'assign':
      return by(office, assignCase, { caseId, assigneeId: worker.actor.id });
    case 'note':
      return by(office, commentOnCase, {
        caseId,
        isPublic: false,
        note: inTurn(REMARKS.notes, scene.number),
      });
    case 'update':
      return by(office, commentOnCase, { caseId, isPublic: true, note: wording.update });
    case 'start':
      return by(worker, changeStatus, { caseId, status: 'IN_PROGRESS' });
    case 'resolve': {
      const work = { note: wording.done, photos: await photosBy(worker, 'after') };
      return by(worker, changeStatus, { caseId, status: 'RESOLVED', seen: 'IN_PROGRESS', ...work });
    }
    case 'close':
      return by(office, changeStatus, { caseId, status: 'CLOSED', note: REMARKS.closed });
    case 'close-early':
      return by(office, changeStatus, { caseId, status: 'CLOSED', note: REMARKS.closedEarly });
    case 'reject':
      return by(office, changeStatus, {
        caseId,
        status: 'DISMISSED',
        note: inTurn(REMARKS.rejections, turn),
      });
    case 'like':
    case 'dislike':
      return by(passerBy, voteOnCase, { caseId, vote: step === 'like' ? 'LIKE' : 'DISLIKE' });
    case 'dispute':
      return by(reporter, disputeCase, { caseId, note: REMARKS.disputed });
  }
}

function peopleOf(scene: Scene, index: number) {
  const staff = STAFF.filter(({ actor }) => actor.organisationId === scene.organisationId);
  const workers = staff.filter(({ actor }) => actor.role === 'field_worker');
  return {
    reporter: scene.reporter ?? inTurn(TOWNSFOLK, scene.number),
    passerBy: inTurn(TOWNSFOLK, scene.number + index),
    office: staff.find(({ actor }) => actor.role === 'office_staff') ?? ADMIN,
    worker: workers[scene.isColleagues ? 1 : 0] ?? ADMIN,
  };
}

/** Steps are spread unevenly over the story's age, and the last is still in the past. */
function timeOf({ number, today, daysAgo, steps }: Scene, index: number): number {
  const ageMs = daysAgo * DAY_MS;
  const gapMs = Math.min(ageMs / steps.length, 40 * HOUR_MS);
  return Math.round(
    today - ageMs + gapMs * (index + diceFor('time', number, index).between(0, 0.4)),
  );
}

function actionId({ number }: Scene, index: number): string {
  return `demo-${number}-${index}`;
}
