import { message } from '../language/translate';

export const ACCOUNT_REFUSALS = {
  sign_in_required: { status: 401, message: message('Sign in to do this.') },
  sign_in_expired: { status: 401, message: message('Your sign-in has expired. Sign in again.') },
  forbidden: { status: 403, message: message('Your role does not allow this.') },
};
