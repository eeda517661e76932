/** Of the push that calls operators to a waiting message. Its data is a `LocalNotification`. */
export const WAITING_SUBJECT = 'incoming-alert';
