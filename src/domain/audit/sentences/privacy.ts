import { message } from '../../language/translate';

export const PRIVACY_SENTENCES = {
  'look.own-data': message('{who} downloaded the data of {person}'),
  'account.delete': message('{who} deleted an account'),
  'account.delete/own': message('Someone deleted their own account'),
  'retention.run': message('{who} ran the retention rules'),
  'retention.run/own': message('The retention rules ran on the server'),
  'look.audit-export': message(
    '{who} exported {amount, plural, one {# entry} other {# entries}} of the audit log',
  ),
  'look.own-data/own': message('{who} downloaded their own data'),
  'report.erase': message('{who} erased what a reporter sent to {case}'),
  'retention.save': message('{who} changed the retention rules'),
  'terms.publish': message('{who} published a new version of the terms of use'),
  'terms.publish/privacy': message('{who} published a new version of the privacy notice'),
};
