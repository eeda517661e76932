package org.hereabouts.app;

import android.content.Context;
import android.location.Location;
import android.location.LocationManager;
import android.os.CancellationSignal;
import android.os.SystemClock;
import androidx.core.location.LocationManagerCompat;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.json.JSONException;
import org.json.JSONObject;

/** The phone's position for the runner. Without permission there is none, and never a prompt. */
final class Fixes {

    private static final int PATIENCE_SECONDS = 20;

    private Fixes() {}

    /** A `TimedFix`, or null. It starts no sensor. */
    static JSONObject newest(Context context) throws JSONException {
        LocationManager manager = context.getSystemService(LocationManager.class);
        Location newest = null;
        for (String provider : manager.getProviders(true)) {
            Location known = lastKnown(manager, provider);
            if (known == null || !known.hasAccuracy()) continue;
            if (newest == null || known.getElapsedRealtimeNanos() > newest.getElapsedRealtimeNanos()) newest = known;
        }
        if (newest == null) return null;

        long ageMs = (SystemClock.elapsedRealtimeNanos() - newest.getElapsedRealtimeNanos()) / 1_000_000;
        return new JSONObject()
            .put("lat", newest.getLatitude())
            .put("lon", newest.getLongitude())
            .put("accuracyMeters", newest.getAccuracy())
            .put("at", System.currentTimeMillis() - ageMs);
    }

    /** Waits for one new reading, which `newest` then finds. */
    static void refresh(Context context) throws InterruptedException {
        LocationManager manager = context.getSystemService(LocationManager.class);
        CountDownLatch found = new CountDownLatch(1);
        CancellationSignal enough = new CancellationSignal();
        try {
            for (String provider : manager.getProviders(true)) {
                if (provider.equals(LocationManager.PASSIVE_PROVIDER)) continue;
                LocationManagerCompat.getCurrentLocation(manager, provider, enough, Runnable::run, (location) -> {
                    if (location != null) found.countDown();
                });
            }
            found.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (SecurityException notAllowed) {
            // The runner then goes by the last fix that the app gave it.
        } finally {
            enough.cancel();
        }
    }

    private static Location lastKnown(LocationManager manager, String provider) {
        try {
            return manager.getLastKnownLocation(provider);
        } catch (SecurityException notAllowed) {
            return null;
        }
    }
}
