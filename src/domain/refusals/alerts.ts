import { message } from '../language/translate';

export const ALERT_REFUSALS = {
  unknown_alert: { status: 404, message: message('There is no such alert.') },
  alert_expired: { status: 422, message: message('The expiry of this alert is in the past.') },
  alert_ends_before_start: {
    status: 422,
    message: message('This alert expires before it starts.'),
  },
  alert_too_long: {
    status: 422,
    message: message('An alert can expire at most {days, number} days from now.'),
  },
  alert_without_area: { status: 422, message: message('Each instruction needs an area.') },
  alert_cancelled: {
    status: 409,
    message: message('This alert has been cancelled. Send a new one.'),
  },
  alert_changed: {
    status: 409,
    message: message('Someone else has just changed this alert. Read their version first.'),
  },
  too_many_instructions: {
    status: 422,
    message: message('The library holds at most {limit, number} instructions. Remove one first.'),
  },
  logo_unusable: {
    status: 422,
    message: message('The logo must be a PNG, JPEG or WebP picture of at most {kilobytes} KB.'),
  },
  logo_unreadable: {
    status: 422,
    message: message(
      'This is not a picture that can be read. Use a PNG, JPEG or SVG file under {megabytes} MB.',
    ),
  },
};
