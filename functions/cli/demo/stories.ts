/** What has happened in the demo town: each story is one report and what followed. */
import { NEIGHBOUR, RESIDENT, type Person } from './cast';
import type { Whereabouts } from './map/spots';
import type { DemoCategory } from './wording';

export type Step =
  | 'report'
  /** Someone else reports the same spot. */
  | 'join'
  /** Someone reports it from too far away to join, and `merge` mends that. */
  | 'twin'
  | 'merge'
  | 'assign'
  | 'note'
  | 'update'
  | 'start'
  | 'resolve'
  | 'close'
  /** The office closes a job, and `resolve` then comes from a worker who had no signal. */
  | 'close-early'
  | 'reject'
  | 'like'
  | 'dislike'
  | 'dispute';

export interface Story {
  categoryId: DemoCategory;
  daysAgo: number;
  steps: Step[];
  where: Whereabouts;
  reporter?: Person;
  isPrivate?: boolean;
  /** The organisation's second field worker gets the job. */
  isColleagues?: boolean;
}

const SENT: Step[] = [];
const ASSIGNED: Step[] = ['assign'];
const STARTED: Step[] = ['assign', 'update', 'start'];
const FIXED: Step[] = ['assign', 'start', 'resolve'];
const CLOSED: Step[] = [...FIXED, 'like', 'close'];

function story(
  categoryId: DemoCategory,
  daysAgo: number,
  steps: Step[],
  more: Partial<Story> = {},
): Story {
  return { categoryId, daysAgo, steps: ['report', ...steps], where: 'town', ...more };
}

const near = { where: 'near' } as const;
const residents = { ...near, reporter: RESIDENT };
const colleagues = { isColleagues: true };

export const STORIES: Story[] = [
  story('pothole', 6, ['join', 'join', ...STARTED, 'resolve'], residents),
  story('street-light', 3, STARTED, residents),
  story('drain', 1.5, ASSIGNED, residents),
  story('rubbish', 0.2, SENT, residents),
  story('graffiti', 17, CLOSED, residents),
  story('abandoned-vehicle', 11, ['reject'], { reporter: RESIDENT }),
  story('nuisance', 4, ['assign', 'update'], residents),
  story('pavement', 2, ['join', 'assign', 'note'], { ...near, reporter: NEIGHBOUR }),
  story('greenery', 9, [...FIXED, 'like'], { where: 'park', reporter: NEIGHBOUR }),

  story('pothole', 2.5, ['join', 'join', 'join', 'assign', 'note'], near),
  story('pothole', 5, ['twin', 'merge', ...STARTED], near),
  story('pothole', 0.05, SENT, near),
  story('pothole', 0.6, ['join']),
  story('pothole', 1.2, SENT),
  story('pothole', 4, ASSIGNED),
  story('pothole', 7, STARTED, colleagues),
  story('pothole', 12, [...FIXED, 'dislike', 'dispute']),
  story('pothole', 8, ['assign', 'start', 'close-early', 'resolve']),
  story('pothole', 10, ['join', ...FIXED, 'like', 'like', 'like'], near),
  story('pothole', 21, CLOSED, colleagues),
  story('pothole', 14, ['note', 'reject']),
  story('pothole', 2, SENT, { where: 'outside' }),

  story('pavement', 0.9, SENT, near),
  story('pavement', 6, STARTED, colleagues),
  story('pavement', 13, [...FIXED, 'like']),
  story('pavement', 23, CLOSED),
  story('pavement', 3.5, ASSIGNED, { where: 'park' }),
  story('street-light', 0.4, SENT),
  story('street-light', 1.8, ['join'], near),
  story('street-light', 4.5, ASSIGNED),
  story('street-light', 9, [...FIXED, 'like', 'like'], colleagues),
  story('street-light', 19, CLOSED),
  story('drain', 0.3, ['join', 'join']),
  story('drain', 5.5, ['note', ...ASSIGNED], colleagues),
  story('drain', 8, FIXED, near),
  story('drain', 20, [...FIXED, 'dislike', 'close']),
  story('sign', 1.1, SENT),
  story('sign', 3.2, ASSIGNED, near),
  story('sign', 15, CLOSED, colleagues),

  story('rubbish', 0.1, SENT),
  story('rubbish', 0.8, SENT, { isPrivate: true }),
  story('rubbish', 1.4, ['join', ...ASSIGNED], near),
  story('rubbish', 2.2, STARTED),
  story('rubbish', 5, [...FIXED, 'like', 'like']),
  story('rubbish', 16, CLOSED),
  story('rubbish', 0.7, SENT, { where: 'park' }),
  story('rubbish', 3, ['join'], { where: 'outside' }),
  story('abandoned-vehicle', 6.5, ['assign', 'update']),
  story('abandoned-vehicle', 22, [...STARTED, 'resolve', 'like']),
  story('graffiti', 1, SENT, near),
  story('graffiti', 4.2, ASSIGNED),
  story('graffiti', 7.5, [...FIXED, 'like']),
  story('graffiti', 12.5, ['reject']),

  story('greenery', 0.5, ['join'], near),
  story('greenery', 2.8, STARTED),
  story('greenery', 18, CLOSED),
  story('nuisance', 1.6, SENT),
  story('other', 2.4, SENT, near),
  story('other', 10.5, [...FIXED, 'like'], { where: 'park' }),
  story('other', 6.8, STARTED),
];
