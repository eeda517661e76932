package org.hereabouts.app;

import android.content.Context;
import android.util.Log;
import androidx.work.ExistingPeriodicWorkPolicy;
import androidx.work.PeriodicWorkRequest;
import androidx.work.WorkManager;
import androidx.work.Worker;
import androidx.work.WorkerParameters;
import java.util.concurrent.TimeUnit;
import org.json.JSONObject;

/**
 * The runner's periodic check. The runner's own worker waits for a network, hands over the oldest
 * position that it can find, and posts every notification on one ordinary channel.
 */
public class CheckWorker extends Worker {

    public CheckWorker(Context context, WorkerParameters parameters) {
        super(context, parameters);
    }

    static void schedule(Context context) {
        PeriodicWorkRequest check = new PeriodicWorkRequest.Builder(CheckWorker.class, 15, TimeUnit.MINUTES)
            .setInitialDelay(15, TimeUnit.MINUTES)
            .build();
        WorkManager.getInstance(context).enqueueUniquePeriodicWork("check", ExistingPeriodicWorkPolicy.KEEP, check);
    }

    @Override
    public Result doWork() {
        Context context = getApplicationContext();
        try {
            JSONObject pulled = RunnerHost.ask(context, "pull", new JSONObject());
            if (pulled.getBoolean("needsFix")) Fixes.refresh(context);
            Notifier.showAll(context, RunnerHost.ask(context, "judge", pulled.put("fix", Fixes.newest(context))));
            RunnerHost.ask(context, "send", new JSONObject());
            return Result.success();
        } catch (Exception failure) {
            Log.e("Hereabouts", "The background check failed.", failure);
            return Result.retry();
        }
    }
}
