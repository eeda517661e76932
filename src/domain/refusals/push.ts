import { message } from '../language/translate';

export const PUSH_REFUSALS = {
  push_service_unknown: {
    status: 422,
    message: message('This town does not send through the push service at {host}.'),
  },
  push_service_not_set_up: {
    status: 422,
    message: message('This town has not set up notifications for this kind of device.'),
  },
  push_not_subscribed: {
    status: 404,
    message: message('The town does not know this device. Turn notifications off and on again.'),
  },
  push_not_delivered: {
    status: 424,
    message: message('The push service did not take the notification ({reason}). Try again later.'),
  },
  push_unavailable: {
    status: 424,
    message: message(
      'This device could not reach its push service. Private windows and some browsers block it.',
    ),
  },
};
