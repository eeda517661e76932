import {
  alertCircleOutline,
  fileTrayFullOutline,
  hammerOutline,
  helpBuoyOutline,
} from 'ionicons/icons';
import { CASE_ROLES, OFFICE_ROLES } from '../../domain/accounts/roles';
import { isOpen } from '../../domain/cases/status';
import { openJobsOf } from '../../domain/cases/triage';
import { message } from '../../domain/language/translate';
import type { Workplace } from './workplace/workplace';

export interface MenuEntry {
  href: string;
  label: string;
  icon: string;
  count?: number;
  useCount?: () => number;
  isMenuOnly?: boolean;
  isUrgent?: boolean;
}

/** Beside the button for the whole menu. */
const BAR_PLACES = 4;

/** What fits a phone's bar, in the menu's order: the urgent entries, and then the first. */
export function barEntries(entries: readonly MenuEntry[]): MenuEntry[] {
  const wanted = entries.filter(({ isMenuOnly }) => !isMenuOnly);
  const urgent = wanted.filter(({ isUrgent }) => isUrgent);
  const placed = [...new Set([...urgent, ...wanted])].slice(0, BAR_PLACES);
  return wanted.filter((entry) => placed.includes(entry));
}

/** Each role's own work, with how much of it is open. */
export function workEntries({ profile, cases, shortlist, setbacks }: Workplace): MenuEntry[] {
  const isWorker = profile.role === 'field_worker';
  const open = cases.filter(({ status }) => isOpen(status));
  const jobCount = openJobsOf(cases, profile.id).length;

  return [
    OFFICE_ROLES.includes(profile.role) && {
      href: '/staff/cases',
      label: message('Cases'),
      icon: fileTrayFullOutline,
      count: open.length,
    },
    profile.role === 'admin' && {
      href: '/staff/unrouted',
      label: message('Unrouted'),
      icon: helpBuoyOutline,
      count: open.filter(({ organisationId }) => organisationId === null).length,
    },
    CASE_ROLES.includes(profile.role) && {
      href: '/staff/jobs',
      label: message('Jobs'),
      icon: hammerOutline,
      count: jobCount,
      isMenuOnly: !isWorker && jobCount === 0 && shortlist.length === 0,
    },
    setbacks.length > 0 && {
      href: '/staff/changes',
      label: message('Not applied'),
      icon: alertCircleOutline,
      count: setbacks.length,
      isUrgent: true,
    },
  ].filter((entry) => entry !== false);
}
