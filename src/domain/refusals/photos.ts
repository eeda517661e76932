import { message } from '../language/translate';

export const PHOTO_REFUSALS = {
  not_an_image: {
    status: 415,
    message: message('This file is not a photo. Use a JPEG, HEIC, PNG or WebP image.'),
  },
};
