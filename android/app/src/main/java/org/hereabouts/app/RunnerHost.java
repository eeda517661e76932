package org.hereabouts.app;

import android.content.Context;
import io.ionic.backgroundrunner.plugin.BackgroundRunner;
import io.ionic.backgroundrunner.plugin.RunnerConfig;
import kotlin.coroutines.EmptyCoroutineContext;
import kotlinx.coroutines.BuildersKt;
import org.json.JSONObject;

/** Runs one event of the background runner's script (src/runner) on the calling thread. */
final class RunnerHost {

    private RunnerHost() {}

    static JSONObject ask(Context context, String event, JSONObject input) throws Exception {
        JSONObject details = new JSONObject().put("json", input.toString());
        return new JSONObject(dispatch(context, event, details).getString("json"));
    }

    static JSONObject dispatch(Context context, String event, JSONObject details) throws Exception {
        BackgroundRunner runner = new BackgroundRunner(context);
        RunnerConfig config = runner.getConfig();
        config.setEvent(event);
        runner.start();
        try {
            return BuildersKt.<JSONObject>runBlocking(EmptyCoroutineContext.INSTANCE, (scope, continuation) ->
                runner.execute(context, config, details, null, continuation)
            );
        } finally {
            runner.shutdown();
        }
    }
}
