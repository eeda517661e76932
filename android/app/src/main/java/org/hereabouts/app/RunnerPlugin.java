package org.hereabouts.app;

import com.getcapacitor.JSObject;
import com.getcapacitor.Plugin;
import com.getcapacitor.PluginCall;
import com.getcapacitor.PluginMethod;
import com.getcapacitor.annotation.CapacitorPlugin;
import com.getcapacitor.annotation.Permission;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.json.JSONObject;

/**
 * Takes the place of the runner's own Capacitor plugin, which refuses events while the app is out
 * of sight, and schedules a check that CheckWorker does better.
 */
@CapacitorPlugin(
    name = "CapacitorBackgroundRunner",
    permissions = @Permission(alias = "geolocation", strings = { "android.permission.ACCESS_BACKGROUND_LOCATION" })
)
public class RunnerPlugin extends Plugin {

    private final ExecutorService events = Executors.newSingleThreadExecutor();

    @PluginMethod
    public void dispatchEvent(PluginCall call) {
        events.execute(() -> {
            try {
                JSONObject result = RunnerHost.dispatch(getContext(), call.getString("event"), call.getObject("details"));
                call.resolve(JSObject.fromJSONObject(result));
            } catch (Exception | LinkageError failure) {
                call.reject(failure.toString());
            }
        });
    }

    @Override
    protected void handleOnDestroy() {
        events.shutdown();
    }
}
