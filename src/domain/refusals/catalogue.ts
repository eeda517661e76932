import { ACCOUNT_REFUSALS } from './accounts';
import { ACTION_REFUSALS } from './actions';
import { CASE_REFUSALS } from './cases';
import { DEVICE_REFUSALS } from './device';
import { FILE_REFUSALS } from './files';
import { PHOTO_REFUSALS } from './photos';
import { UPLOAD_REFUSALS } from './uploads';

/** Every refusal, by its code. Codes are public and never change their meaning. */
export const REFUSALS = {
  ...ACCOUNT_REFUSALS,
  ...ACTION_REFUSALS,
  ...CASE_REFUSALS,
  ...DEVICE_REFUSALS,
  ...FILE_REFUSALS,
  ...PHOTO_REFUSALS,
  ...UPLOAD_REFUSALS,
} satisfies Record<string, { status: number; message: string }>;

export type RefusalCode = keyof typeof REFUSALS;
