import { message } from '../../language/translate';

export const CASE_SENTENCES = {
  'report.create': message('{who} reported {case} for a caller'),
  'caller.save': message('{who} noted who called about {case}'),
  'case.change-status': message('{who} set {case} to {choice}'),
  'case.change-status/overtaken': message(
    '{who} tried to set the status of {case}, which had changed meanwhile',
  ),
  'case.assign': message('{who} assigned {case} to {person}'),
  'case.assign/nobody': message('{who} left {case} assigned to nobody'),
  'case.assign/overtaken': message('{who} tried to assign {case}, which had changed meanwhile'),
  'case.comment': message('{who} added an internal note to {case}'),
  'case.comment/public': message('{who} posted a public update on {case}'),
  'case.clear-flag': message('{who} cleared the flag on {case}'),
  'case.merge': message('{who} merged {case} into another case'),
  'case.unmerge': message('{who} undid the merge of {case}'),
  'case.transfer': message('{who} transferred {case} to {organisation}'),
  'case.plan': message('{who} planned {case}'),
  'case.correct': message('{who} corrected {case}'),
  'case.moderate': message('{who} changed what the public sees of {case}'),
  'case.acknowledge': message('{who} acknowledged the urgent case {case}'),
  'cases.reroute': message(
    '{who} re-routed {amount, plural, one {# open case} other {# open cases}}',
  ),
  'forward.retry': message('{who} tried again to forward {case}'),
  'forward.resend': message('{who} forwarded {case} a second time'),
  'forward.confirm': message('{who} confirmed that {case} arrived where it was forwarded'),
  'forward.stop': message('{who} stopped forwarding {case}'),
  'look.caller': message('{who} read the caller’s details of {case}'),
  'look.case': message('{who} fetched the case {case} from the server'),
  'look.original-photo': message('{who} saw the original of a hidden or blurred photo of {case}'),
  'look.case-export': message('{who} exported {amount, plural, one {# case} other {# cases}}'),
  'look.cases-copy': message(
    '{who} copied the open and recent cases of {organisation} to a device',
  ),
  'look.cases-copy/town': message('{who} copied the town’s open and recent cases to a device'),
  'look.cases-copy/limited': message(
    '{who} copied the cases of {organisation} within their limits to a device',
  ),
};
