package org.hereabouts.app;

import android.os.Bundle;
import com.getcapacitor.BridgeActivity;

public class MainActivity extends BridgeActivity {

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        // Unlike registerPlugin, this comes after the installed plugins, and so replaces its namesake.
        initialPlugins.add(RunnerPlugin.class);
        super.onCreate(savedInstanceState);
        Notifier.createChannels(this);
        CheckWorker.schedule(this);
    }
}
