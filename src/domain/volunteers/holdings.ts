/** What volunteering holds of people. Times worked stay, without a name, in organisations' totals. */
import type { Action } from '../actions/action';
import { MINUTE_MS } from '../actions/clock';
import { message } from '../language/translate';
import { holding, onBehalfOf, ownRecord, type Holding } from '../personal-data/holding';
import { overlay } from '../records/overlay';
import { put, remove, type Records, type Write } from '../records/records';
import { ORGANISATIONS } from '../town/town';
import { ANSWERS, type Answer } from './callouts/answer';
import { CALLOUTS } from './callouts/callout';
import { isOver } from './callouts/places';
import { releaseVolunteer, replyToHelp } from './callouts/team-actions';
import { leaveCallout } from './callouts/volunteer-actions';
import { HOURS, type Hours } from './hours/hours';
import { HOURS_KINDS, withdrawHours } from './hours/hours-actions';
import { NEWS } from './notices/news';
import { NOTICE_PREFERENCES } from './notices/preferences';
import { QUALIFICATIONS, type Qualification } from './roster/qualification';
import { QUALIFICATION_KINDS } from './roster/qualification-actions';
import { ROSTER, type RosterEntry } from './roster/roster';
import { volunteerSettingsOf } from './settings';
import { OPPORTUNITIES } from './work/opportunity';
import { signUpOf } from './work/queue';
import { isOpenAt, SHIFTS } from './work/shift';
import { withdraw } from './work/sign-up-actions';

const isVolunteer = ({ volunteerId }: { volunteerId: string }, accountId: string): boolean =>
  volunteerId === accountId;

const shifts = holding({
  type: SHIFTS,
  heading: message('Shifts'),
  isTheirs: (shift, accountId) => signUpOf(shift, accountId) !== undefined,
  describe(records, shift, accountId) {
    const { startsAt, endsAt } = shift;
    const title = records.get(OPPORTUNITIES, shift.opportunityId)?.title;
    return [{ title, startsAt, endsAt, state: signUpOf(shift, accountId)?.state }];
  },
  forget: (records, shift, accountId, action) =>
    isOpenAt(shift, action.arrivedAt)
      ? withdraw.rule(records, onBehalfOf(accountId, action, { shiftId: shift.id })).writes
      : [],
});

const hours = holding<Hours>({
  type: HOURS,
  heading: message('Hours'),
  quotedBy: HOURS_KINDS,
  isTheirs: isVolunteer,
  describe: (records, { title, organisationId, startsAt, endsAt, status, comment, trail }) => [
    {
      title,
      organisation: records.get(ORGANISATIONS, organisationId)?.name,
      ...{ startsAt, endsAt, status, comment },
      minutes: endsAt && Math.round((endsAt - startsAt) / MINUTE_MS),
      notes: trail.map(({ note }) => note).filter(Boolean),
    },
  ],
  forget(stored, { id, status }, accountId, action) {
    const records = overlay(stored);
    const withdrawal = onBehalfOf(accountId, action, withdrawHours.schema.parse({ hoursId: id }));
    const ending = status === 'open' ? withdrawHours.rule(records, withdrawal).writes : [];
    records.apply(ending);

    const ended = records.get(HOURS, id);
    const trail = ended?.trail.map((step) => ({ ...step, note: '' })) ?? [];
    return ended ? [...ending, put(HOURS, { ...ended, comment: '', trail })] : [];
  },
});

const answers = holding<Answer>({
  type: ANSWERS,
  heading: message('Call-outs'),
  quotedBy: [replyToHelp, releaseVolunteer],
  isTheirs: isVolunteer,
  describe: (records, { calloutId, answeredAt, state, progress, results, feedback }) => [
    {
      title: records.get(CALLOUTS, calloutId)?.title,
      answeredAt,
      state,
      progress,
      results,
      feedback,
    },
  ],
  forget(stored, answer, _accountId, action) {
    const records = overlay(stored);
    const leaving = leaveIfCalled(records, answer, action);
    records.apply(leaving);
    return [...leaving, put(ANSWERS, blankAnswer(records.get(ANSWERS, answer.id) ?? answer))];
  },
  ageing: {
    rule: 'callouts',
    endedAt: ({ answeredAt, progress }) => Math.max(answeredAt, ...progress.map(({ at }) => at)),
    clear: (_records, answer) => [put(ANSWERS, blankAnswer(answer))],
    photosOf: ({ results }) => results.flatMap(({ photos }) => photos),
  },
});

const qualifications = holding<Qualification>({
  type: QUALIFICATIONS,
  heading: message('Qualifications'),
  quotedBy: QUALIFICATION_KINDS,
  isTheirs: isVolunteer,
  describe: (records, { skillId, isRequested, confirmation, note }) => [
    {
      skill: volunteerSettingsOf(records).skills.find(({ id }) => id === skillId)?.name,
      isRequested,
      confirmedAt: confirmation?.at,
      validUntil: confirmation?.validUntil,
      note,
    },
  ],
  forget: (_records, { decision, ...qualification }) => [
    put(QUALIFICATIONS, { ...qualification, isRequested: false, confirmation: null, note: '' }),
  ],
});

const rosters = holding<RosterEntry>({
  type: ROSTER,
  heading: message('Rosters'),
  isTheirs: isVolunteer,
  describe: (records, { organisationId, since, leftAt }) => [
    { organisation: records.get(ORGANISATIONS, organisationId)?.name, joinedAt: since, leftAt },
  ],
  forget: (_records, entry, _accountId, { arrivedAt }) => [
    put(ROSTER, { ...entry, leftAt: entry.leftAt ?? arrivedAt }),
  ],
});

/** It repeats what a coordinator wrote to them. Its notices have gone out, so it is not missed. */
const news = holding({
  type: NEWS,
  isTheirs: ({ items }, accountId) =>
    items.some(
      ({ to, subject }) =>
        /^(hours|qualification)-/.test(subject) &&
        'accountIds' in to &&
        to.accountIds.includes(accountId),
    ),
  forget: (_records, { id }) => [remove(NEWS, id)],
});

export const VOLUNTEER_HOLDINGS: readonly Holding[] = [
  shifts,
  answers,
  hours,
  qualifications,
  rosters,
  news,
  ownRecord(NOTICE_PREFERENCES, message('Choices of volunteering news')),
];

function leaveIfCalled(records: Records, answer: Answer, action: Action): Write[] {
  const { calloutId, volunteerId, state } = answer;
  const callout = records.get(CALLOUTS, calloutId);
  const hasPlace = state === 'confirmed' || state === 'standby';
  if (!callout || !hasPlace || isOver(callout, action.arrivedAt)) return [];

  const payload = { calloutId, isFinished: false, note: '' };
  return leaveCallout.rule(records, onBehalfOf(volunteerId, action, payload)).writes;
}

function blankAnswer(answer: Answer): Answer {
  const { progress, results, feedback } = answer;
  return {
    ...answer,
    progress: progress.map((step) => ({ ...step, note: '', position: null })),
    results: results.map((result) => ({ ...result, replies: {}, photos: [], note: '' })),
    feedback: feedback && { ...feedback, comment: '' },
  };
}
