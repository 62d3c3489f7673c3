package dev.streamfuse.plugin.trial;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import dev.streamfuse.plugin.StreamFusePlugin;

/**
 * StreamFuse, started by every javac in a JVM. As a Java agent, its jar joins the system class
 * path, where javac finds plugins whatever processor path a build gives it. It has the plugin's own
 * name, so a build that already asks for StreamFuse gets it once.
 */
public final class TrialPlugin implements Plugin {
  private final Plugin plugin = new StreamFusePlugin();

  @Override
  public String getName() {
    return plugin.getName();
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... options) {
    plugin.init(task, options);
  }

  /** An agent must have this method. It stands apart, as a JVM may have no javac to link to. */
  public static final class Agent {
    private Agent() {}

    public static void premain(String unused) {}
  }
}
