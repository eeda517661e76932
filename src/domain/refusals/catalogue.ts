import { ACCOUNT_REFUSALS } from './accounts';
import { ACTION_REFUSALS } from './actions';
import { ALERT_REFUSALS } from './alerts';
import { AREA_REFUSALS } from './areas';
import { CALLOUT_REFUSALS } from './callouts';
import { CAP_REFUSALS } from './cap';
import { CASE_REFUSALS } from './cases';
import { DEVICE_REFUSALS } from './device';
import { FILE_REFUSALS } from './files';
import { FOLLOWING_REFUSALS } from './following';
import { HOURS_REFUSALS } from './hours';
import { PHOTO_REFUSALS } from './photos';
import { PUSH_REFUSALS } from './push';
import { ROSTER_REFUSALS } from './roster';
import { TABLE_REFUSALS } from './tables';
import { OPEN311_REFUSALS } from './open311';
import { SETUP_REFUSALS } from './setup';
import { DASHBOARD_REFUSALS } from './dashboard';
import { CONSENT_REFUSALS } from './consent';
import { ORGANISATION_REFUSALS } from './organisations';
import { PERSONAL_DATA_REFUSALS } from './personal-data';
import { LIMIT_REFUSALS } from './limits';
import { UPLOAD_REFUSALS } from './uploads';
import { WORK_REFUSALS } from './work';

/** Every refusal, by its code. Codes are public and never change their meaning. */
export const REFUSALS = {
  ...ACCOUNT_REFUSALS,
  ...ACTION_REFUSALS,
  ...ALERT_REFUSALS,
  ...AREA_REFUSALS,
  ...CALLOUT_REFUSALS,
  ...CAP_REFUSALS,
  ...CASE_REFUSALS,
  ...DEVICE_REFUSALS,
  ...FILE_REFUSALS,
  ...FOLLOWING_REFUSALS,
  ...HOURS_REFUSALS,
  ...PHOTO_REFUSALS,
  ...PUSH_REFUSALS,
  ...ROSTER_REFUSALS,
  ...TABLE_REFUSALS,
  ...OPEN311_REFUSALS,
  ...SETUP_REFUSALS,
  ...DASHBOARD_REFUSALS,
  ...CONSENT_REFUSALS,
  ...ORGANISATION_REFUSALS,
  ...PERSONAL_DATA_REFUSALS,
  ...LIMIT_REFUSALS,
  ...UPLOAD_REFUSALS,
  ...WORK_REFUSALS,
} satisfies Record<string, { status: number; message: string }>;

export type RefusalCode = keyof typeof REFUSALS;
