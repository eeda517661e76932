package org.hereabouts.app;

import android.util.Log;
import com.capacitorjs.plugins.pushnotifications.MessagingService;
import com.google.firebase.messaging.RemoteMessage;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.json.JSONObject;

/** Has the runner judge each push, whether or not the app is open. A failure sounds the alarm. */
public class PushService extends MessagingService {

    /** Android allows about ten seconds for a message. */
    private static final int PATIENCE_SECONDS = 6;

    @Override
    public void onMessageReceived(RemoteMessage message) {
        FutureTask<JSONObject> judging = new FutureTask<>(() -> {
            JSONObject input = new JSONObject().put("payload", message.getData().get("payload")).put("fix", Fixes.newest(this));
            return RunnerHost.ask(this, "push", input);
        });
        new Thread(judging).start();

        try {
            Notifier.showAll(this, judging.get(PATIENCE_SECONDS, TimeUnit.SECONDS));
        } catch (Exception failure) {
            Log.e("Hereabouts", "A push could not be judged.", failure);
            Notifier.showUnread(this);
        }
        // An open page now takes over what the runner has learned.
        super.onMessageReceived(message);
    }
}
