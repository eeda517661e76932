import { message } from '../language/translate';

export const ORGANISATION_REFUSALS = {
  document_format: {
    status: 415,
    message: message(
      'This is neither a PDF nor a photo (JPEG, PNG, HEIC or WebP). Save the document as a PDF, or take a photo of it.',
    ),
  },
  application_needs_email: {
    status: 403,
    message: message('Add your email under Me first, so that the town can answer you.'),
  },
  application_waiting: {
    status: 409,
    message: message('You already have an application that waits. Withdraw it to send another.'),
  },
  applications_too_many: {
    status: 429,
    message: message('You can apply {limit, number} times a day. Try again tomorrow.'),
  },
  application_settled: {
    status: 409,
    message: message('This application has already been verified, declined or withdrawn.'),
  },
  unknown_application: { status: 404, message: message('There is no such application.') },
  organisation_name_taken: {
    status: 409,
    message: message('There is already an organisation called “{name}”.'),
  },
  unknown_community: { status: 404, message: message('There is no such community.') },
  not_a_municipality: {
    status: 422,
    message: message('“{name}” is not a municipality.'),
  },
  municipality_in_community: {
    status: 409,
    message: message('“{name}” belongs to “{community}”. It must leave that community first.'),
  },
  municipality_has_categories: {
    status: 409,
    message: message('“{name}” has categories of its own. Give them another owner first.'),
  },
  category_not_here: {
    status: 422,
    message: message(
      '“{category}” can be reported only in {places}. Choose another category, or another place.',
    ),
  },
};
