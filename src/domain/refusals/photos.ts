import { message } from '../language/translate';

export const PHOTO_REFUSALS = {
  not_an_image: {
    status: 415,
    message: message('This file is not a photo. Use a JPEG, HEIC, PNG or WebP image.'),
  },
  photo_empty: { status: 400, message: message('The photo file is empty. Choose it again.') },
  photo_truncated: {
    status: 422,
    message: message(
      'The photo is truncated: the end of the image file is missing. Choose it again.',
    ),
  },
  photo_damaged: {
    status: 422,
    message: message('The photo is damaged, and the image cannot be decoded. Choose another.'),
  },
  photo_too_large: {
    status: 413,
    message: message(
      'The photo is too large: {width, number} × {height, number} pixels. The limit is {megapixels, number} megapixels.',
    ),
  },
  photo_file_too_large: {
    status: 413,
    message: message('The photo file is too large. The limit is {megabytes, number} MB.'),
  },
};
