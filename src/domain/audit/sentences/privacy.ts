import { message } from '../../language/translate';

export const PRIVACY_SENTENCES = {
  'look.own-data': message('{who} downloaded their own data'),
  'account.delete': message('{who} deleted an account'),
  'account.delete/own': message('Someone deleted their own account'),
  'retention.run': message('{who} ran the retention rules'),
  'retention.run/own': message('The retention rules ran by themselves'),
  'look.audit-export': message(
    '{who} exported {amount, plural, one {# entry} other {# entries}} of the audit log',
  ),
};
