import { worksFor, type Actor } from '../accounts/roles';
import { MAX_PHOTOS } from '../photos/photo';
import { reportsOf, type Case, type CaseEvent, type Evidence, type Vote } from './case';
import { maySee } from './find-case';
import { shownPhotosOf, shownText, type Blur, type ShownPhoto } from './moderation';
import type { MyReport, PublicCase, PublicEvent } from './view-types';

// Every view names its fields one by one, so that a new field of a case is private by default.

export function isSaidInPublic({ type }: CaseEvent): boolean {
  return type === 'status' || type === 'update';
}

export function isPublicEvent(event: CaseEvent): boolean {
  return isSaidInPublic(event) || event.status !== undefined;
}

export function publicEvent(event: CaseEvent): PublicEvent {
  const { statusName } = event;
  const step = isSaidInPublic(event) && !event.isStepWithheld && event.step;
  return {
    id: event.id,
    at: event.at,
    status: event.status ?? null,
    ...(statusName && { statusName }),
    ...(step && { step: { id: step.id, name: step.name } }),
    note: isSaidInPublic(event) ? shownText(event.note, event.moderation) : '',
    photos: isSaidInPublic(event) ? shownPhotosOf(event).map(({ copy }) => copy) : [],
  };
}

/** Rejecting a case is how staff take down what should never have been posted. */
function publicEvidence(kase: Case): Evidence[] {
  const isShown = kase.visibility === 'public' && kase.status !== 'DISMISSED';
  return isShown ? reportsOf(kase).filter(({ isPrivate }) => !isPrivate) : [];
}

function shownPhotos(kase: Case): ShownPhoto[] {
  return publicEvidence(kase).flatMap(shownPhotosOf).slice(0, MAX_PHOTOS);
}

export function publicView(kase: Case): PublicCase {
  const timeline = kase.events.filter(isPublicEvent).map(publicEvent);
  const changes = [...kase.evidence.map((each) => each.arrivedAt), ...timeline.map(({ at }) => at)];
  return {
    id: kase.id,
    categoryId: kase.categoryId,
    position: kase.position,
    address: kase.address,
    zoneName: kase.zoneName,
    organisationId: kase.organisationId,
    status: kase.status,
    createdAt: kase.createdAt,
    updatedAt: Math.max(kase.createdAt, ...changes),
    description:
      publicEvidence(kase)
        .map(({ description, moderation }) => shownText(description, moderation))
        .find(Boolean) ?? '',
    photos: shownPhotos(kase).map(({ copy }) => copy),
    timeline,
    reportCount: reportsOf(kase).length,
  };
}

export function reporterView(kase: Case, report: Evidence, myVote: Vote | null): MyReport {
  const timeline = kase.events.filter(isPublicEvent).map(publicEvent);
  return {
    id: report.id,
    // A private case's id would tell its reporter that someone else had reported it first.
    caseId: kase.visibility === 'private' ? report.id : kase.id,
    categoryId: kase.categoryId,
    position: report.position,
    address: kase.address,
    zoneName: kase.zoneName,
    organisationId: kase.organisationId,
    status: kase.status,
    createdAt: report.madeAt,
    updatedAt: Math.max(report.madeAt, ...timeline.map(({ at }) => at)),
    description: report.description,
    photos: report.photos,
    timeline,
    isPrivate: report.isPrivate || kase.visibility === 'private',
    myVote,
    ...(report.replies && { replies: report.replies }),
    ...(report.askedAt !== undefined && { isAsked: !hasReplied(kase, report, report.askedAt) }),
  };
}

function hasReplied({ events }: Case, { authorId, saysFixed }: Evidence, askedAt: number): boolean {
  const disputes = events.filter(
    (event) => event.type === 'disputed' && event.authorId === authorId,
  );
  return saysFixed === true || disputes.some(({ at }) => at >= askedAt);
}

/** A case as someone who may see it does. A private one shows its reporter only their own part. */
export function viewFor(kase: Case, viewer: Actor | null): PublicCase {
  const own = reportsOf(kase).filter(({ authorId }) => authorId === viewer?.id);
  const [first] = own;
  const isWhole = kase.visibility === 'public' || (viewer && worksFor(viewer, kase.organisationId));
  if (isWhole || !first) return publicView(kase);

  const { caseId, isPrivate, myVote, replies, isAsked, ...view } = reporterView(kase, first, null);
  return { ...view, reportCount: own.length };
}

export interface PhotoAccess {
  /** The id under which it was uploaded. */
  photoId: string;
  /** The viewer gets a re-encoded copy, not the upload. */
  isCopy: boolean;
  blurs?: Blur[];
}

/** Finds a photo that the case cites, if this viewer may now see it under this id. */
export function photoAccess(kase: Case, id: string, viewer: Actor | null): PhotoAccess | null {
  const isStaff = viewer !== null && worksFor(viewer, kase.organisationId);
  const isUpload = [...kase.evidence, ...kase.events].some(
    ({ authorId, photos }) =>
      (isStaff || authorId === viewer?.id) && photos.some((photo) => photo.id === id),
  );
  if (isUpload) return { photoId: id, isCopy: false };
  if (!maySee(viewer, kase)) return null;

  const fromStaff = kase.events.filter(isSaidInPublic).flatMap(shownPhotosOf);
  const shown = [...shownPhotos(kase), ...fromStaff].find(({ copy }) => copy.id === id);
  if (!shown) return null;

  const { uploadId: photoId, blurs } = shown;
  return { photoId, isCopy: true, ...(blurs.length > 0 && { blurs }) };
}
