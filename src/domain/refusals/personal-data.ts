import { message } from '../language/translate';

export const PERSONAL_DATA_REFUSALS = {
  account_deleted: { status: 410, message: message('This account has been deleted.') },
  too_many_downloads: {
    status: 429,
    message: message(
      'You have downloaded data {limit, number} times in a short while. Try again in {minutes, plural, one {# minute} other {# minutes}}.',
    ),
  },
};
