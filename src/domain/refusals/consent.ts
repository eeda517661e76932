import { message } from '../language/translate';

// None is a 401, which would tell a guest's device that its anonymous account is gone.
export const CONSENT_REFUSALS = {
  account_needed: { status: 403, message: message('A guest cannot do this. Sign in first.') },
  category_needs_account: {
    status: 403,
    message: message('"{category}" cannot be reported anonymously. Sign in, and send it again.'),
  },
  anonymous_off: {
    status: 403,
    message: message('This town takes no anonymous reports. Sign in to send one.'),
  },
  guest_reports_used: {
    status: 429,
    message: message('A guest can send {limit, number} reports a day. Sign in to send more.'),
  },
  guest_unknown: {
    status: 410,
    message: message('This token belongs to no anonymous account.'),
  },
  guest_linked_elsewhere: {
    status: 410,
    message: message('These reports already belong to another account.'),
  },
  terms_unchanged: {
    status: 422,
    message: message('This text is the same as the version that is published.'),
  },
  terms_unknown: {
    status: 422,
    message: message('The town has published no version {version, number} of "{document}".'),
  },
};
