import { message } from '../../language/translate';

export const PEOPLE_SENTENCES = {
  'member.set-role': message('{who} gave {person} the role {choice} at {organisation}'),
  'member.set-role/limited-field': message(
    '{who} made {person} a field worker at {organisation}, for some categories or zones',
  ),
  'member.set-role/limited-office': message(
    '{who} made {person} office staff at {organisation}, for some categories or zones',
  ),
  'member.set-role/admin': message('{who} made {person} an admin'),
  'member.set-role/citizen': message('{who} removed {person} from the staff'),
  'member.set-role/nominated': message('{who} nominated {person} as an admin'),
  'member.decide-nomination': message('{who} approved {person} as an admin'),
  'member.decide-nomination/off': message('{who} turned down {person} as an admin'),
  'member.set-active': message('{who} reactivated {person}'),
  'member.set-active/off': message('{who} deactivated {person}'),
  'member.set-active/nominated': message('{who} asked to reactivate {person} as an admin'),
  'person.ban': message('{who} banned {person}'),
  'person.ban/reporter': message('{who} banned a reporter of {case}'),
  'person.lift-ban': message('{who} lifted a ban'),
  'token.create': message('{who} made a token for a new account with the role {choice}'),
  'look.people': message('{who} fetched the list of people, with their emails'),
};
