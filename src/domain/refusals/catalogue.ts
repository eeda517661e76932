import { ACCOUNT_REFUSALS } from './accounts';
import { ACTION_REFUSALS } from './actions';
import { ALERT_REFUSALS } from './alerts';
import { AREA_REFUSALS } from './areas';
import { CAP_REFUSALS } from './cap';
import { CASE_REFUSALS } from './cases';
import { DEVICE_REFUSALS } from './device';
import { FILE_REFUSALS } from './files';
import { PHOTO_REFUSALS } from './photos';
import { PUSH_REFUSALS } from './push';
import { UPLOAD_REFUSALS } from './uploads';

/** Every refusal, by its code. Codes are public and never change their meaning. */
export const REFUSALS = {
  ...ACCOUNT_REFUSALS,
  ...ACTION_REFUSALS,
  ...ALERT_REFUSALS,
  ...AREA_REFUSALS,
  ...CAP_REFUSALS,
  ...CASE_REFUSALS,
  ...DEVICE_REFUSALS,
  ...FILE_REFUSALS,
  ...PHOTO_REFUSALS,
  ...PUSH_REFUSALS,
  ...UPLOAD_REFUSALS,
} satisfies Record<string, { status: number; message: string }>;

export type RefusalCode = keyof typeof REFUSALS;
