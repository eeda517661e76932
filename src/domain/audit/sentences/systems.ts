import { message } from '../../language/translate';

export const SYSTEM_SENTENCES = {
  'reports.import': message('{who} imported {amount, plural, one {# report} other {# reports}}'),
  'places.import': message(
    '{who} imported {amount, plural, one {# place} other {# places}} into {placeLayer}',
  ),
  'places.remove-layer': message('{who} removed the layer of places {placeLayer}'),
  'zones.import': message('{who} imported {amount, plural, one {# zone} other {# zones}}'),
  'key.create': message('{who} made the Open311 key {key}'),
  'key.revoke': message('{who} revoked the Open311 key {key}'),
  'connection.create': message('{who} added the connection {connection}'),
  'connection.save': message('{who} changed the connection {connection}'),
  'connection.remove': message('{who} removed the connection {connection}'),
  'forward-rule.save': message('{who} set {category} to be forwarded to {connection}'),
  'forward-rule.remove': message('{who} stopped forwarding {category}'),
};
