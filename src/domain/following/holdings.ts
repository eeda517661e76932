import { message } from '../language/translate';
import { holding } from '../personal-data/holding';
import { FOLLOWING } from './follow';
import { setFollows } from './followers';

export const FOLLOWING_HOLDINGS = [
  holding({
    type: FOLLOWING,
    heading: message('Followed areas and cases'),
    describe: (_records, { follows }) => follows,
    forget: (records, { id }) => setFollows(records, id, []),
  }),
];
