import { ACCOUNT_REFUSALS } from './accounts';
import { ACTION_REFUSALS } from './actions';
import { CASE_REFUSALS } from './cases';
import { FILE_REFUSALS } from './files';
import { PHOTO_REFUSALS } from './photos';

/** Every refusal, by its code. Codes are public and never change their meaning. */
export const REFUSALS = {
  ...ACCOUNT_REFUSALS,
  ...ACTION_REFUSALS,
  ...CASE_REFUSALS,
  ...FILE_REFUSALS,
  ...PHOTO_REFUSALS,
} satisfies Record<string, { status: number; message: string }>;

export type RefusalCode = keyof typeof REFUSALS;
