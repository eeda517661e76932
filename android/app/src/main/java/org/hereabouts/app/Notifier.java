package org.hereabouts.app;

import android.app.Notification;
import android.app.PendingIntent;
import android.content.Context;
import android.content.Intent;
import android.media.AudioAttributes;
import android.media.AudioManager;
import android.net.Uri;
import android.service.notification.StatusBarNotification;
import android.text.TextUtils;
import androidx.core.app.NotificationChannelCompat;
import androidx.core.app.NotificationCompat;
import androidx.core.app.NotificationManagerCompat;
import java.util.Arrays;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/** A channel for each loudness, and the runner's notifications on them. */
final class Notifier {

    private static final String ALARM = "alarm";
    private static final String NOTICE = "notice";
    private static final String QUIET = "quiet";

    private Notifier() {}

    /** Android keeps a channel's sound and vibration as they were first set. */
    static void createChannels(Context context) {
        // The alarm volume, which silencing the ringer leaves alone.
        AudioAttributes asAlarm = new AudioAttributes.Builder()
            .setUsage(AudioAttributes.USAGE_ALARM)
            .setContentType(AudioAttributes.CONTENT_TYPE_SONIFICATION)
            .build();

        NotificationManagerCompat.from(context).createNotificationChannelsCompat(
            Arrays.asList(
                new NotificationChannelCompat.Builder(ALARM, NotificationManagerCompat.IMPORTANCE_HIGH)
                    .setName(context.getString(R.string.channel_alarm))
                    .setSound(tone(context), asAlarm)
                    .setVibrationPattern(vibration(context))
                    .build(),
                new NotificationChannelCompat.Builder(NOTICE, NotificationManagerCompat.IMPORTANCE_DEFAULT)
                    .setName(context.getString(R.string.channel_notice))
                    .build(),
                new NotificationChannelCompat.Builder(QUIET, NotificationManagerCompat.IMPORTANCE_LOW)
                    .setName(context.getString(R.string.channel_quiet))
                    .build()
            )
        );
    }

    static void showAll(Context context, JSONObject answer) throws JSONException {
        JSONArray notifications = answer.getJSONArray("notifications");
        for (int at = 0; at < notifications.length(); at++) {
            JSONObject each = notifications.getJSONObject(at);
            show(context, each.getInt("id"), each.getString("loudness"), each.getString("title"), each.getString("body"), each.getString("href"));
        }
    }

    static void showUnread(Context context) {
        show(context, 0, ALARM, context.getString(R.string.unread_push_title), context.getString(R.string.unread_push_body), "/alerts");
    }

    private static void show(Context context, int id, String channel, String title, String body, String href) {
        createChannels(context);
        Intent open = new Intent(Intent.ACTION_VIEW, Uri.parse(context.getPackageName() + "://app" + href), context, MainActivity.class);
        NotificationCompat.Builder builder = new NotificationCompat.Builder(context, channel)
            .setSmallIcon(R.drawable.ic_notification)
            .setColor(context.getColor(R.color.accent))
            .setContentTitle(title)
            .setContentText(body)
            .setStyle(new NotificationCompat.BigTextStyle().bigText(body))
            .setAutoCancel(true)
            .setContentIntent(PendingIntent.getActivity(context, id, open, PendingIntent.FLAG_IMMUTABLE));

        // Android 7 has no channels.
        if (channel.equals(NOTICE)) builder.setDefaults(NotificationCompat.DEFAULT_ALL);
        if (channel.equals(ALARM)) {
            builder
                .setCategory(NotificationCompat.CATEGORY_ALARM)
                .setPriority(NotificationCompat.PRIORITY_MAX)
                .setSound(tone(context), AudioManager.STREAM_ALARM)
                .setVibrate(vibration(context));
        }
        // A quiet repeat of a notification would cut its tone short.
        NotificationManagerCompat manager = NotificationManagerCompat.from(context);
        if (channel.equals(QUIET) && isShowing(manager, id, title, body)) return;
        if (manager.areNotificationsEnabled()) manager.notify(id, builder.build());
    }

    private static boolean isShowing(NotificationManagerCompat manager, int id, String title, String body) {
        for (StatusBarNotification each : manager.getActiveNotifications()) {
            if (each.getId() != id) continue;
            Notification shown = each.getNotification();
            return TextUtils.equals(title, NotificationCompat.getContentTitle(shown)) && TextUtils.equals(body, NotificationCompat.getContentText(shown));
        }
        return false;
    }

    /** By name: a resource's number can change with a release, and the channel cannot. */
    private static Uri tone(Context context) {
        return Uri.parse("android.resource://" + context.getPackageName() + "/raw/alarm");
    }

    private static long[] vibration(Context context) {
        return Arrays.stream(context.getResources().getIntArray(R.array.alarm_vibration)).asLongStream().toArray();
    }
}
