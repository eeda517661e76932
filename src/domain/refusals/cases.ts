import { message } from '../language/translate';
import { CATEGORY_REFUSALS } from './categories';

export const CASE_REFUSALS = {
  ...CATEGORY_REFUSALS,
  unknown_category: { status: 422, message: message('There is no category "{category}".') },
  unknown_case: { status: 404, message: message('There is no such case.') },
  accuracy_too_low: {
    status: 422,
    message: message(
      'The location is accurate to {meters, number} m, and this category needs {limit} m or better.',
    ),
  },
  location_required: {
    status: 422,
    message: message('This category needs a GPS location and its accuracy.'),
  },
  pin_too_far: {
    status: 422,
    message: message(
      'The pin is {meters, number} m from the GPS location. Keep it within {limit} m.',
    ),
  },
  photo_required: { status: 422, message: message('This category needs at least one photo.') },
  too_many_photos: { status: 422, message: message('Send at most {limit} photos.') },
  exif_missing: {
    status: 422,
    message: message(
      'The photo does not say when and where it was taken (EXIF). Take a new photo in the app.',
    ),
  },
  photo_too_old: {
    status: 422,
    message: message('The photo was not taken within {days} days of the report. Take a new photo.'),
  },
  photo_too_far: {
    status: 422,
    message: message(
      'The photo was taken {meters, number} m away, and must be within {limit} m. Take a new photo.',
    ),
  },
  report_too_late: {
    status: 422,
    message: message('This report is more than {days} days old. Make a new one at the spot.'),
  },
  evidence_empty: { status: 422, message: message('Add a photo or a description.') },
  after_photo_required: {
    status: 422,
    message: message('A photo of the finished work is needed to resolve a case.'),
  },
  reason_required: { status: 422, message: message('Give a reason. The reporter will see it.') },
  status_not_allowed: {
    status: 409,
    message: message('A case cannot go from "{from}" to "{to}".'),
  },
  not_your_case: { status: 403, message: message('Another organisation handles this case.') },
  not_your_job: { status: 403, message: message('This job is not assigned to you.') },
  assignee_not_member: {
    status: 422,
    message: message('That person does not work for the organisation that handles this case.'),
  },
  case_finished: { status: 409, message: message('This case is finished. Reopen it first.') },
  case_full: {
    status: 409,
    message: message('This case has reached its limit of {limit, number} entries.'),
  },
  vote_too_early: {
    status: 409,
    message: message('You can rate a case once it is resolved or closed.'),
  },
  merge_same_case: { status: 409, message: message('These are one case already.') },
  merge_visibility: {
    status: 409,
    message: message('A private case and a public one cannot be merged.'),
  },
  step_left_out: { status: 409, message: message('Cases of this category do not use "{status}".') },
  step_needs_photo: { status: 422, message: message('"{status}" needs a photo.') },
  step_needs_note: { status: 422, message: message('"{status}" needs a note.') },
  unknown_step: {
    status: 404,
    message: message('This category has no such step within "{status}".'),
  },
  step_name_repeated: {
    status: 422,
    message: message('Two steps are called "{step}". Rename one.'),
  },
  step_id_repeated: { status: 422, message: message('"{step}" has the id of an earlier step.') },
  first_step_renamed: { status: 422, message: message('"Report Sent" cannot be renamed.') },
  unknown_entry: { status: 404, message: message('The case has no such report or update.') },
  office_list_full: {
    status: 409,
    message: message('This list has reached its limit of {limit, number}. Remove something first.'),
  },
  not_merged: { status: 409, message: message('This case is not merged into another.') },
};
