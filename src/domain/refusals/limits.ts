import { message } from '../language/translate';

export const LIMIT_REFUSALS = {
  outside_limits: {
    status: 403,
    message: message('This case lies outside the categories or zones that your role covers.'),
  },
  assignee_outside_limits: {
    status: 422,
    message: message('That person’s role does not cover this case’s category or zone.'),
  },
  role_not_limitable: {
    status: 422,
    message: message('Only field workers and office staff can be limited to categories or zones.'),
  },
};
