import { message } from '../language/translate';

/** What a phone refuses by itself, before the server hears of it. */
export const DEVICE_REFUSALS = {
  outbox_full: {
    status: 507,
    message: message(
      'Too much is waiting on this device. Connect so that it can be sent, or discard some of it.',
    ),
  },
  storage_full: {
    status: 507,
    message: message('This device has no storage left. Free some space, and try again.'),
  },
  photo_missing: {
    status: 410,
    message: message('A photo is no longer on this device. Remove it, and add it again.'),
  },
  already_sent: {
    status: 409,
    message: message('The town already has this, so it can no longer be discarded.'),
  },
  too_many_areas: {
    status: 413,
    message: message('A device keeps about {limit, number} cases at most. Choose fewer areas.'),
  },
  sign_in_not_begun_here: {
    status: 400,
    message: message('This sign-in was not begun in this browser. Sign in again.'),
  },
  camera_unavailable: {
    status: 403,
    message: message('The camera cannot be opened. Allow it in the settings of this device.'),
  },
};
