import { message } from '../language/translate';

export const CAP_REFUSALS = {
  cap_format: {
    status: 415,
    message: message('This is not a CAP message, an Atom or RSS feed, or a JSON container of CAP.'),
  },
  cap_damaged: {
    status: 422,
    message: message('The {format} is damaged or truncated ({detail}).'),
  },
  cap_doctype: {
    status: 422,
    message: message(
      'The XML has a DOCTYPE. DTDs and entities are not allowed in CAP messages or feeds.',
    ),
  },
  cap_entity: {
    status: 422,
    message: message('The XML uses the entity {entity}, which is not allowed. Write out its text.'),
  },
  cap_missing: { status: 422, message: message('The CAP message has no {element}.') },
  cap_value: {
    status: 422,
    message: message('The {element} of the CAP message cannot be read: "{value}".'),
  },
  cap_position: {
    status: 422,
    message: message('An area has "{value}" where a latitude and a longitude belong.'),
  },
  cap_too_many: {
    status: 413,
    message: message('The CAP message has more than the limit of {limit, number} {things}.'),
  },
  cap_not_one: {
    status: 422,
    message: message(
      'This holds {count, plural, =0 {no whole CAP message} other {# CAP messages}}. Send one at a time, or subscribe to the feed.',
    ),
  },
  cap_area_unplaced: {
    status: 422,
    message: message('The area has no outline, and matches no zone of the town.'),
  },
  cap_area_is_point: { status: 422, message: message('The area is only a point or a line.') },
  cap_already_decided: {
    status: 409,
    message: message('This message no longer waits. Someone has decided, or a newer one has come.'),
  },
  feed_format: {
    status: 415,
    message: message('This address gives no Atom or RSS feed, and no CAP message.'),
  },
  feed_address: {
    status: 422,
    message: message('"{address}" is not an http:// or https:// address.'),
  },
  feed_inward: {
    status: 422,
    message: message(
      '{host} is not on the public internet, so it was not asked. Whoever runs the server can allow it with FEED_ALLOWED_HOSTS.',
    ),
  },
  feed_timeout: {
    status: 504,
    message: message('{host} did not answer in full within {seconds, number} seconds.'),
  },
  feed_unreachable: { status: 502, message: message('{host} could not be reached ({detail}).') },
  feed_status: { status: 502, message: message('{host} answered with the error {status}.') },
  feed_redirects: {
    status: 502,
    message: message('{host} redirected more than {limit, number} times.'),
  },
  feed_too_long: {
    status: 413,
    message: message('The feed has over {limit, number} entries. Only the newest were read.'),
  },
  feed_entry_empty: {
    status: 422,
    message: message('The entry holds no CAP message, and links to none.'),
  },
  unknown_source: { status: 404, message: message('There is no such source.') },
  source_twice: { status: 409, message: message('“{name}” already has this address.') },
  too_many_sources: {
    status: 409,
    message: message('A town can subscribe to at most {limit, number} sources.'),
  },
};
