import { message } from '../language/translate';

export const ACTION_REFUSALS = {
  refused: { status: 400, message: message('The server did not accept this.') },
  invalid: { status: 400, message: message('{field} is not valid: {reason}') },
  not_found: { status: 404, message: message('There is nothing at this address.') },
  too_large: { status: 413, message: message('This is too large. The limit is {limit}.') },
  rate_limited: {
    status: 429,
    message: message('Too many requests. Try again in {seconds, number} seconds.'),
  },
  offline: { status: 503, message: message('There is no connection. Try again when there is.') },
  server_fault: { status: 500, message: message('The server has a problem. Try again soon.') },
  still_deciding: {
    status: 503,
    message: message('The server has this safely, but has not dealt with it yet. Ask again soon.'),
  },
  unknown_kind: { status: 400, message: message('This town does not take "{kind}" actions.') },
  newer_format: {
    status: 400,
    message: message('This was made by a newer version of the app than the server runs.'),
  },
  id_reused: {
    status: 422,
    message: message('This Idempotency-Key has already been used for a different request.'),
  },
  too_deep: { status: 400, message: message('This is nested more than {limit} levels deep.') },
  forged_author: {
    status: 403,
    message: message('The author comes from the sign-in, and cannot be someone else.'),
  },
  feed_forbidden: { status: 403, message: message('This feed is not yours to read.') },
  feed_read_only: { status: 403, message: message('Feeds are read-only. Send an action instead.') },
  earlier_step_refused: {
    status: 409,
    message: message('This follows an earlier step, which was refused.'),
  },
  earlier_step_missing: {
    status: 409,
    message: message('This needs an earlier step or a photo that did not arrive in 30 days.'),
  },
  unknown_organisation: { status: 422, message: message('There is no such organisation.') },
  unknown_zone: { status: 422, message: message('There is no such zone.') },
  zone_shape_broken: {
    status: 422,
    message: message('The zone "{name}" has an outline that is not closed, or not on the earth.'),
  },
  last_admin: {
    status: 409,
    message: message('The town needs an admin. Make someone else an admin first.'),
  },
};
