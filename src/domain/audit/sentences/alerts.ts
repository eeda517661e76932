import { message } from '../../language/translate';

export const ALERT_SENTENCES = {
  'alert.send': message('{who} sent the alert {incident}'),
  'alert.update': message('{who} updated the alert {incident}'),
  'alert.all-clear': message('{who} gave the all-clear for the alert {incident}'),
  'alert.cancel': message('{who} cancelled the alert {incident}'),
  'instruction.save': message('{who} saved a standard instruction'),
  'instruction.remove': message('{who} removed a standard instruction'),
  'instructions.restore': message('{who} restored the standard instructions'),
  'authority.save': message('{who} changed the authority that signs alerts'),
  'cap.receive': message('{who} posted a CAP message'),
  'cap.release': message('{who} released an incoming alert'),
  'cap.dismiss': message('{who} dismissed an incoming alert'),
  'cap.save-source': message('{who} changed the subscription to {capSource}'),
  'cap.save-source/added': message('{who} subscribed to the alerts of {capSource}'),
  'cap.remove-source': message('{who} ended the subscription to {capSource}'),
  'cap.save-geocodes': message('{who} changed the town’s geocodes'),
};
